// Draws the scoreboard. Text from the data only ever becomes text nodes, never markup.
"use strict";
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const FAULTS = ["crashed", "timed out", "wrong"];
const WORST_FIRST = [...FAULTS, "unsupported", "passed", "not applicable"];
const everyCase = [...data.cases.keys()];

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const classOf = (grade) => grade.replace(" ", "-");
const key = (grade, text = grade) => element("span", { className: `key ${classOf(grade)}` }, text);
const verdictOf = (index, column) => data.verdicts[data.cases[index].results[column]];

function tally(cases, column) {
  const counts = Object.fromEntries(data.grades.map((grade) => [grade, 0]));
  for (const index of cases) counts[verdictOf(index, column).grade]++;
  const present = data.grades.filter((grade) => counts[grade] > 0);
  return { counts, present, applicable: cases.length - counts["not applicable"] };
}

function bar({ counts, present }) {
  const parts = present.filter((grade) => grade !== "not applicable").map((grade) =>
    element("span", { className: classOf(grade), style: `flex: ${counts[grade]}` }));
  return element("span", { className: "bar" }, ...parts);
}

function evidence(verdict, runtime) {
  const isDiff = verdict.evidence.startsWith("@@") && FAULTS.includes(verdict.grade);
  const classes = isDiff ? { "-": "removed", "+": "added", "@": "faint" } : {};
  const legend = isDiff ? [`-${data.reference}`, `+${runtime.name}`] : [];
  const lines = [...legend, ...verdict.evidence.split("\n")];
  return element("pre", {}, ...lines.map((line) => element("span", { className: classes[line[0]] ?? "" }, line)));
}

function showCases(title, cases, column) {
  const runtime = data.runtimes[column];
  const { counts, present } = tally(cases, column);
  const rank = (index) => WORST_FIRST.indexOf(verdictOf(index, column).grade);
  const entries = [...cases].sort((a, b) => rank(a) - rank(b)).map((index, position) => {
    const { name, about } = data.cases[index];
    const verdict = verdictOf(index, column);
    const reason = verdict.reason && `${verdict.reason[0].toUpperCase()}${verdict.reason.slice(1)}.`;
    return element("details", { open: position < 3 && verdict.grade !== "passed" },
      element("summary", {}, key(verdict.grade), " ", element("code", {}, name.replace("conformance/cases/", ""))),
      element("p", {}, about, " ", element("strong", {}, reason)),
      verdict.evidence && evidence(verdict, runtime));
  });
  byId("detail-title").textContent = `${title} on ${runtime.name}`;
  byId("detail-counts").replaceChildren(...present.map((grade) => key(grade, `${counts[grade]} ${grade}`)));
  byId("detail-cases").replaceChildren(...entries);
  byId("detail").showModal();
  byId("detail").scrollTop = 0;
}

function drawTotals() {
  const head = element("tr", {},
    element("th", { scope: "col" }, "runtime"),
    element("th", { scope: "col" }, "score"),
    ...data.grades.map((grade) => element("th", { scope: "col", className: "number" }, key(grade))));
  const rows = data.runtimes.map((runtime, column) => {
    const total = tally(everyCase, column);
    // Rounded down, so that only a full score reads as one.
    const share = Math.floor(1000 * total.counts.passed / total.applicable) / 10;
    const count = (grade) => {
      const cases = everyCase.filter((index) => verdictOf(index, column).grade === grade);
      const onclick = () => showCases("Cases", cases, column);
      const ariaLabel = `${cases.length} ${grade} on ${runtime.name}`;
      return cases.length
        ? element("td", { className: "number" }, element("button", { onclick, ariaLabel }, cases.length))
        : element("td", { className: "number faint" }, "0");
    };
    return element("tr", {},
      element("th", { scope: "row" }, runtime.name, element("small", {}, runtime.way)),
      element("td", {}, total.applicable ? `${share.toFixed(1)}% of ${total.applicable}` : "none", bar(total)),
      ...data.grades.map(count));
  });
  byId("totals").append(element("thead", {}, head), element("tbody", {}, ...rows));
}

function cell({ name, cases }, column) {
  const total = tally(cases, column);
  const runtime = data.runtimes[column];
  const instead = runtime.lacks.includes(name) ? "missing" : total.applicable ? "" : "n/a";
  const text = instead || `${total.counts.passed} / ${total.applicable}`;
  const title = total.present.map((grade) => `${total.counts[grade]} ${grade}`).join(", ");
  const button = element("button", {
    title,
    tabIndex: -1,
    className: instead && "faint",
    ariaLabel: `${name} on ${runtime.name}: ${instead} ${title}`,
    onclick: () => showCases(name, cases, column),
  }, text, bar(total));
  return element("td", {}, button);
}

const nameRows = [];

function drawBoard() {
  const heads = data.runtimes.map(({ name, way }) => element("th", { scope: "col" }, name, element("small", {}, way)));
  byId("board").style.setProperty("--runtimes", heads.length);
  byId("board").append(element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "name"), ...heads)));
  for (const { title, names } of data.sections) {
    const heading = element("th", { scope: "rowgroup", colSpan: heads.length + 1 }, title);
    const section = element("tbody", {}, element("tr", {}, heading));
    for (const entry of names) {
      const cells = data.runtimes.map((_, column) => cell(entry, column));
      const row = element("tr", {}, element("th", { scope: "row" }, element("code", {}, entry.name)), ...cells);
      const hasFault = entry.cases.some((index) =>
        data.runtimes.some((_, column) => FAULTS.includes(verdictOf(index, column).grade)));
      nameRows.push({ row, hasFault, name: entry.name.toLowerCase() });
      section.append(row);
    }
    byId("board").append(section);
  }
}

const shownRows = () => nameRows.map(({ row }) => row).filter((row) => !row.hidden);

// The whole board is one stop for the Tab key.
function makeTabStop(button) {
  byId("board").querySelector("button[tabindex='0']")?.setAttribute("tabindex", -1);
  button?.setAttribute("tabindex", 0);
}

function applyFilters() {
  const wanted = byId("search").value.trim().toLowerCase();
  for (const { row, hasFault, name } of nameRows) {
    row.hidden = !name.includes(wanted) || (byId("failing").checked && !hasFault);
  }
  for (const section of byId("board").tBodies) section.hidden = !section.querySelector("tr:not([hidden]) td");
  byId("shown").textContent = `${shownRows().length} of ${nameRows.length} names`;
  makeTabStop(shownRows()[0]?.querySelector("button"));
}

function moveFocus(event) {
  const steps = {
    ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
    PageUp: [-15, 0], PageDown: [15, 0], Home: [-Infinity, 0], End: [Infinity, 0],
  };
  if (!steps[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
  const [down, right] = steps[event.key];
  const from = event.target.closest("td");
  const rows = shownRows();
  const row = rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(from.parentNode) + down))];
  row.cells[from.cellIndex + right]?.querySelector("button")?.focus();
  event.preventDefault();
}

byId("method").textContent = `${data.cases.length} C programs from pyerr's conformance suite. A case passes when ` +
  `its output and its ending are, byte for byte, those of ${data.reference} run in the same way. ` +
  "It is unsupported when the runtime lacks a name that it needs.";
drawTotals();
drawBoard();
applyFilters();
byId("search").oninput = byId("failing").oninput = applyFilters;
byId("board").onkeydown = moveFocus;
byId("board").addEventListener("focusin", (event) => makeTabStop(event.target));
byId("detail").onclick = (event) => event.target === byId("detail") && byId("detail").close();
document.onkeydown = (event) => {
  if (event.key === "/" && event.target !== byId("search") && !byId("detail").open) {
    byId("search").focus();
    event.preventDefault();
  }
};

//! The chart: each workload's speed relative to libpython's, as bars on a logarithmic axis.

use crate::libraries::Contender::{Peer, Pyerr, Python};
use crate::measure::Row;
use crate::table::ratio;
use crate::workload::SCALES;

const WIDTH: f64 = 820.0;
const NAMES_END: f64 = 215.0;
const PLOT_START: f64 = 270.0;
const PLOT_END: f64 = 760.0;
const TOP: f64 = 72.0;
const ROW_HEIGHT: f64 = 30.0;
const BAR_HEIGHT: f64 = 11.0;
const INK: &str = "#24292f";

/// Of chains and groups it shows only the largest.
pub fn chart(rows: &[Row]) -> String {
    let series = [(Pyerr, "#c2410c"), (Peer, "#7c8a9c")];
    let smaller_scales = &SCALES[..SCALES.len() - 1];
    let rows: Vec<_> =
        rows.iter().filter(|row| !smaller_scales.contains(&row.workload.size)).collect();
    let speedups = rows.iter().flat_map(|row| series.map(|(who, _)| row.speedup(who, Python)));
    let (low, high) =
        speedups.flatten().fold((1.0, 10.0), |(low, high), x| (x.min(low), x.max(high)));
    let x = |speedup: f64| PLOT_START + (PLOT_END - PLOT_START) * (speedup / low).log(high / low);
    let bottom = TOP + ROW_HEIGHT * rows.len() as f64;
    let height = bottom + 16.0;

    let title = format!("Speed relative to libpython {} (further right is faster)", Python.label());
    let mut shapes =
        vec![rectangle(0.0, 0.0, WIDTH, height, "#fff"), text(16.0, 26.0, "start", 15, &title)];
    for (index, (contender, colour)) in series.into_iter().enumerate() {
        let left = PLOT_END - 110.0 + 75.0 * index as f64;
        shapes.push(rectangle(left, 16.0, BAR_HEIGHT, BAR_HEIGHT, colour));
        shapes.push(text(left + 16.0, 26.0, "start", 12, &contender.label()));
    }
    for power in low.log10().ceil() as i32..=high.log10().floor() as i32 {
        let (tick, colour) = (10_f64.powi(power), if power == 0 { INK } else { "#d8dee4" });
        shapes.push(rectangle(x(tick) - 0.5, TOP - 6.0, 1.0, bottom - TOP + 6.0, colour));
        shapes.push(text(x(tick), TOP - 12.0, "middle", 12, &format!("{tick}x")));
    }
    for (index, row) in rows.iter().enumerate() {
        let top = TOP + ROW_HEIGHT * index as f64;
        shapes.push(text(NAMES_END, top + 15.0, "end", 12, &row.workload.to_string()));
        for (place, (contender, colour)) in series.into_iter().enumerate() {
            let Some(speedup) = row.speedup(contender, Python) else { continue };
            let (y, start, end) = (top + BAR_HEIGHT * place as f64, x(1.0), x(speedup));
            shapes.push(rectangle(
                start.min(end),
                y,
                (end - start).abs(),
                BAR_HEIGHT - 1.0,
                colour,
            ));
            let (beside, anchor) =
                if speedup < 1.0 { (end - 4.0, "end") } else { (end + 4.0, "start") };
            shapes.push(text(beside, y + 9.0, anchor, 10, &ratio(speedup)));
        }
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         viewBox=\"0 0 {WIDTH} {height}\" font-family=\"sans-serif\" fill=\"{INK}\">\n{}\n</svg>\n",
        shapes.join("\n")
    )
}

fn rectangle(x: f64, y: f64, width: f64, height: f64, colour: &str) -> String {
    format!(r#"<rect x="{x:.1}" y="{y}" width="{width:.1}" height="{height}" fill="{colour}"/>"#)
}

fn text(x: f64, y: f64, anchor: &str, size: u8, words: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y}" text-anchor="{anchor}" font-size="{size}">{words}</text>"#)
}

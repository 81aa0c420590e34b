//! The search for leaks, at finalisation or exit.
//!
//! An object is leaked if no static variable leads to it. Of those, only one with more references than
//! the other leaked objects hold is reported: the rest would be freed along with it.

use core::cell::LazyCell;
use core::ops::Range;
use core::sync::atomic::{AtomicU64, Ordering};

use hashbrown::{HashMap, HashSet};
use pyerr_records::Kind;
use pyerr_runtime::abi::{PyObject, PyVarObject};
use pyerr_runtime::prelude::*;
use pyerr_runtime::types::Module;
use pyerr_runtime::{gc, lifecycle};

use super::heap::{Heap, words_in};
use super::ledger::{self, Entry};
use super::{count_of, describe, object_at, quarantine};
use crate::places::Event;
use crate::places::modules::{self, Owner};
use crate::report::Report;

/// A program that stops because of an error need not release what its unfinished functions hold.
pub struct Bailout {
    pub error: &'static Event,
    pub exit: &'static Event,
}

impl Bailout {
    /// Whether the reference was not taken within a call that has since returned the error.
    fn excuses(&self, obtained: &Event) -> bool {
        obtained.shared_frames(self.error) <= self.error.shared_frames(self.exit)
    }
}

struct Census {
    heap: LazyCell<Heap>,
    /// Every object in the ledger, dead or alive, and the blocks that they are in.
    objects: HashSet<usize>,
    occupied: HashSet<usize>,
}

/// A module that lasts until finalisation need not release what its state holds.
pub fn excuse_module_states() {
    let census = Census::take();
    let live = census.objects.iter().filter_map(|&address| census.live(address));
    let states = live
        .filter(|object| Module::is_instance(object))
        .flat_map(|module| census.opaque_parts(module));
    for address in census.scan(states.collect(), &mut HashSet::new()) {
        ledger::with(address, |entry| entry.is_root = true);
    }
}

/// How many objects had been made by the last audit.
static BIRTHS_AUDITED: AtomicU64 = AtomicU64::new(0);

pub fn is_up_to_date() -> bool {
    BIRTHS_AUDITED.load(Ordering::Relaxed) == ledger::open().births
}

pub fn run(bailout: Option<&Bailout>) {
    BIRTHS_AUDITED.store(ledger::open().births, Ordering::Relaxed);
    let census = Census::take();
    let live: Vec<_> =
        census.objects.iter().copied().filter(|&address| census.live(address).is_some()).collect();
    if live.is_empty() {
        return;
    }
    let reachable = census.reachable(&live);

    let (mut certain, mut possible) = (HashMap::<usize, u32>::new(), HashMap::<usize, u32>::new());
    for (address, object) in
        live.iter().filter_map(|&address| Some((address, census.live(address)?)))
    {
        if is_the_librarys(object.class()) {
            traversal(object)
                .into_iter()
                .for_each(|referent| *certain.entry(referent).or_default() += 1);
        }
        if !reachable.contains(&address) {
            let referents = census.referents(object, &mut HashSet::new());
            referents.into_iter().for_each(|referent| *possible.entry(referent).or_default() += 1);
        }
    }

    let mut findings = Vec::new();
    for (address, entry) in
        ledger::open().entries.iter_mut().filter(|(_, entry)| !entry.is_reported)
    {
        // SAFETY: this is its entry.
        let object = unsafe { object_at(*address) };
        let (count, holders) =
            (count_of(object), |tally: &HashMap<_, u32>| tally.get(address).copied().unwrap_or(0));
        let finding = match &entry.remains {
            Some(remains) if holders(&certain) > 0 => {
                quarantine::over_release(remains, entry, None)
            }
            Some(_) => continue,
            None if count == 0 || object.is_immortal() => continue,
            None if holders(&certain) > count => {
                quarantine::over_release(&describe(object), entry, None)
            }
            None if reachable.contains(address) || holders(&possible) >= count => continue,
            None => {
                let born = entry.born;
                entry.reconcile(count, || born);
                let obtained = entry.claims.last().map_or(born, |claim| claim.event);
                if bailout.is_some_and(|bailout| bailout.excuses(obtained)) {
                    continue;
                }
                leak(object, entry)
            }
        };
        entry.is_reported = true;
        findings.push((entry.serial, finding));
    }
    findings.sort_by_key(|(serial, _)| *serial);
    findings.into_iter().for_each(|(_, finding)| finding.send());
}

fn leak(object: &Object, entry: &Entry) -> Report {
    let mut report = Report::new(Kind::Leak, format!("{} is leaked", describe(object)));
    // A unit such as `y*` takes a reference that is not the caller's to count.
    let is_viewed = match entry.claims.last() {
        Some(claim) => claim.event.function == "PyObject_GetBuffer",
        None => {
            entry.handed.is_some_and(|handed| handed.role.unpacks)
                && !object.class().slots().tp_as_buffer.is_null()
        }
    };
    if let Some(claim) = entry.claims.last() {
        let label = match (claim.is_inline, claim.event.function) {
            (true, "") => "this function takes a reference with Py_INCREF, which is never released",
            (true, _) => "{} hands it over, and a later Py_INCREF is never matched",
            (false, _) => "{} gives a reference that is never released",
        };
        report = report.at(claim.event, label);
    }
    report
        .at(entry.born, "{} makes it")
        .at(entry.handed, "{} is the last to hand it over")
        .at(
            entry.used.filter(|_| entry.born.stack.is_empty() && entry.handed.is_none()),
            "{} is the last to use it",
        )
        .help(if is_viewed {
            "release its buffer view with PyBuffer_Release on every path, error paths included"
        } else {
            "release it with Py_DECREF on every path, error paths included"
        })
}

/// Whether the library alone decides what instances of the class hold.
fn is_the_librarys(class: &Type) -> bool {
    let slots = class.slots();
    slots.tp_traverse.is_some_and(|traverse| modules::is_library(traverse as usize))
        && slots.tp_dealloc.is_some_and(|deallocate| modules::is_library(deallocate as usize))
}

/// Its memory leads to tables that may hold stale pointers, so only its traversal is trusted there.
fn is_builtin_container(object: &Object) -> bool {
    let class = object.class();
    modules::is_library(class.slots().tp_name.addr())
        && is_the_librarys(class)
        && !Type::is_instance(object)
}

/// What `tp_traverse` visits, if the object is fit to be traversed.
pub fn traversal(object: &Object) -> Vec<usize> {
    unsafe extern "C" fn visit(referent: *mut PyObject, list: *mut c_void) -> c_int {
        // SAFETY: the argument is the list below.
        unsafe { (*list.cast::<Vec<usize>>()).push(referent.addr()) };
        0
    }
    let (mut referents, class) = (Vec::new(), object.class());
    let is_builtin = is_the_librarys(class) && !class.has_flag(abi::Py_TPFLAGS_HEAPTYPE);
    if let Some(traverse) =
        class.slots().tp_traverse.filter(|_| is_builtin || gc::is_tracked(object))
    {
        // SAFETY: the slot takes a live instance of its class.
        unsafe { traverse(object.as_ptr(), Some(visit), (&raw mut referents).cast()) };
    }
    referents
}

impl Census {
    fn take() -> Self {
        let ledger = ledger::open();
        Self {
            heap: LazyCell::new(Heap::survey),
            objects: ledger.entries.keys().copied().collect(),
            occupied: ledger
                .entries
                .iter()
                .map(|(address, entry)| address - entry.prefix)
                .collect(),
        }
    }

    fn live<'a>(&self, address: usize) -> Option<&'a Object> {
        // SAFETY: nothing is freed during an audit.
        let object = self.objects.contains(&address).then(|| unsafe { object_at(address) });
        object.filter(|object| !quarantine::holds(object) && object.reference_count() != 0)
    }

    /// The objects that static variables, roots and immortal objects lead to.
    fn reachable(&self, live: &[usize]) -> HashSet<usize> {
        // Once the runtime has stopped, whatever its variables still point to is stale.
        let has_roots =
            |owner| owner == Owner::User || (owner == Owner::Library && lifecycle::is_running());
        let modules = modules::loaded().into_iter().filter(|module| has_roots(module.owner));
        let mut seen_blocks = HashSet::new();
        let mut unexplored =
            self.scan(modules.flat_map(|module| module.variables).collect(), &mut seen_blocks);
        unexplored.extend(
            live.iter().filter(|&&address| self.live(address).is_some_and(Object::is_immortal)),
        );
        unexplored.extend(
            ledger::open()
                .entries
                .iter()
                .filter(|(_, entry)| entry.is_root)
                .map(|(address, _)| address),
        );
        let mut reachable = HashSet::new();
        while let Some(address) = unexplored.pop() {
            if let Some(object) = self.live(address).filter(|_| reachable.insert(address)) {
                unexplored.extend(self.referents(object, &mut seen_blocks));
            }
        }
        reachable
    }

    /// The objects that words in `ranges` point to, directly or through blocks of plain memory.
    fn scan(&self, mut ranges: Vec<Range<usize>>, seen_blocks: &mut HashSet<usize>) -> Vec<usize> {
        let mut found = Vec::new();
        while let Some(range) = ranges.pop() {
            // SAFETY: the range is a module's variables, an object or a block in a readable mapping.
            let words = unsafe { words_in(range) };
            for word in words.filter(|&word| word >= 4096 && word.is_multiple_of(8)) {
                if self.objects.contains(&word) {
                    found.push(word);
                } else if let Some(block) = self.heap.block_at(word)
                    && !self.occupied.contains(&word)
                    && seen_blocks.insert(word)
                {
                    ranges.push(block);
                }
            }
        }
        found
    }

    /// The objects that `object` may hold, once for each reference.
    fn referents(&self, object: &Object, seen_blocks: &mut HashSet<usize>) -> Vec<usize> {
        let mut referents = traversal(object);
        let mut traversed = HashMap::<usize, u32>::new();
        referents.iter().for_each(|&referent| *traversed.entry(referent).or_default() += 1);
        let mut hidden = self.scan(self.opaque_parts(object), seen_blocks);
        hidden.push(object.class().as_ptr().addr());
        if is_builtin_container(object) {
            // Traversal may skip a field that cannot be part of a cycle, such as a name.
            let start = object.as_ptr().addr();
            // SAFETY: an instance has at least its class's basic size.
            let fields = unsafe {
                words_in(start + size_of::<PyObject>()..start + object.class().instance_size(0))
            };
            hidden.extend(fields.filter(|word| self.objects.contains(word)));
        }
        referents.extend(hidden.into_iter().filter(|referent| match traversed.get_mut(referent) {
            Some(count @ 1..) => {
                *count -= 1;
                false
            }
            _ => true,
        }));
        referents
    }

    /// The memory in which an object may keep references that no traversal visits.
    fn opaque_parts(&self, object: &Object) -> Vec<Range<usize>> {
        let (start, class) = (object.as_ptr().addr(), object.class());
        if let Some(module) = object.downcast::<Module>() {
            return self.heap.block_at(module.state.get().addr()).into_iter().collect();
        }
        let is_plain_data =
            Str::is_instance(object) || Bytes::is_instance(object) || Int::is_instance(object);
        if is_builtin_container(object)
            || (is_plain_data && modules::is_library(class.slots().tp_name.addr()))
        {
            return Vec::new();
        }
        let has_items = class.item_size() != 0 && !is_plain_data;
        let items = if has_items {
            // SAFETY: an object with items has a length.
            unsafe { (*object.as_ptr().cast::<PyVarObject>()).ob_size.unsigned_abs() }
        } else {
            0
        };
        let size = if is_plain_data { 0 } else { class.instance_size(items) };
        let block = [0, 16, 32].into_iter().find_map(|prefix| {
            self.heap.block_at(start - prefix).filter(|_| self.occupied.contains(&(start - prefix)))
        });
        // A length that is not yet set must not lead out of the block.
        let end = start
            .saturating_add(size)
            .min(block.map_or(start + class.instance_size(0), |block| block.end));
        core::iter::once(start + size_of::<PyObject>()..end).collect()
    }
}

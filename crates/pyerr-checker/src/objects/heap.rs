//! Reading the program's memory for words that may be pointers, as a conservative collector does.

use core::ops::Range;
use core::ptr::with_exposed_provenance;
use std::fs::File;
use std::io::Read;

const WORD: usize = size_of::<usize>();

/// The anonymous memory that is mapped, in which `malloc` keeps its blocks.
pub struct Heap(Vec<Range<usize>>);

impl Heap {
    pub fn survey() -> Self {
        // The file tells no size, and small reads of it are slow.
        let mut maps = Vec::with_capacity(16 << 10);
        _ = File::open("/proc/self/maps").and_then(|mut file| file.read_to_end(&mut maps));
        let maps = String::from_utf8_lossy(&maps);
        let anonymous = maps.lines().filter_map(|line| {
            let fields: Vec<_> = line.split_whitespace().collect();
            let ([range, "rw-p", _, _, _] | [range, "rw-p", _, _, _, "[heap]"]) = fields[..] else {
                return None;
            };
            let (start, end) = range.split_once('-')?;
            Some(usize::from_str_radix(start, 16).ok()?..usize::from_str_radix(end, 16).ok()?)
        });
        let mut regions: Vec<_> = anonymous.collect();
        // The audit's own work may shrink the heap, so it is kept from doing so.
        // SAFETY: this only changes when `malloc` gives memory back.
        unsafe { libc::mallopt(libc::M_TRIM_THRESHOLD, libc::c_int::MAX) };
        regions.sort_by_key(|region| region.start);
        Self(regions)
    }

    /// The block that starts at `pointer`, if glibc's header before it is that of one in use.
    pub fn block_at(&self, pointer: usize) -> Option<Range<usize>> {
        const PREVIOUS_IN_USE: usize = 1;
        const MAPPED: usize = 2;
        const FLAGS: usize = 7;
        let header = pointer.checked_sub(WORD).filter(|_| pointer.is_multiple_of(2 * WORD))?;
        let region = self.0.get(self.0.partition_point(|region| region.end <= header))?;
        // SAFETY: the word is aligned, and in a readable mapping.
        let word_at = |address| region.contains(&address).then(|| unsafe { read(address) });
        let size_and_flags = word_at(header)?;
        let size = size_and_flags & !FLAGS;
        if size < 4 * WORD || !size.is_multiple_of(2 * WORD) {
            return None;
        }
        let next_header = header.checked_add(size)?;
        if size_and_flags & MAPPED != 0 {
            return word_at(next_header - 2 * WORD).map(|_| pointer..next_header - WORD);
        }
        (word_at(next_header)? & PREVIOUS_IN_USE != 0).then_some(pointer..next_header)
    }
}

unsafe fn read(address: usize) -> usize {
    // SAFETY: the caller's promise.
    unsafe { with_exposed_provenance::<usize>(address).read_volatile() }
}

/// # Safety
/// The range is readable.
pub unsafe fn words_in(range: Range<usize>) -> impl Iterator<Item = usize> {
    // SAFETY: the caller's promise.
    (range.start.div_ceil(WORD)..range.end / WORD).map(|index| unsafe { read(index * WORD) })
}

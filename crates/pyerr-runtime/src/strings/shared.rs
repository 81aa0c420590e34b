//! The strings that exist only once, in static memory: the empty one and each Latin-1 character.

use core::mem::MaybeUninit;

use super::Form;
use super::storage::Cached;
use crate::prelude::*;

/// A compact str of at most one character.
#[repr(C)]
struct Short<Header> {
    header: Header,
    characters: [u8; 2],
}

/// An array whose items are computed from their index, in a constant expression.
macro_rules! table {
    (|$index:ident| $item:expr) => {{
        let mut items = [const { core::mem::MaybeUninit::uninit() }; _];
        let mut $index = 0;
        while $index < items.len() {
            items[$index] = core::mem::MaybeUninit::new($item);
            $index += 1;
        }
        // SAFETY: the loop wrote every item.
        unsafe { $crate::strings::shared::assume_written(items) }
    }};
}
pub(super) use table;

pub(super) const unsafe fn assume_written<T, const N: usize>(items: [MaybeUninit<T>; N]) -> [T; N] {
    // SAFETY: the caller wrote every item, and the layouts are the same.
    unsafe { (&raw const items).cast::<[T; N]>().read() }
}

static EMPTY: Immortal<Short<Str>> =
    Immortal::new(Short { header: Str::of_static(0, Form::Ascii), characters: [0; 2] });

static ASCII: Immortal<[Short<Str>; 128]> = Immortal::new(table!(|index| Short {
    header: Str::of_static(1, Form::Ascii),
    characters: [index as u8, 0]
}));

static UPPER_HALF: Immortal<[Short<Cached>; 128]> = Immortal::new(table!(|index| Short {
    header: Cached::of_static(1, Form::Latin1),
    characters: [0x80 + index as u8, 0],
}));

impl Str {
    #[inline]
    pub fn empty() -> &'static Self {
        &EMPTY.header
    }

    #[inline]
    pub(super) fn of_latin1(character: u8) -> &'static Self {
        match usize::from(character) {
            index @ ..0x80 => &ASCII[index].header,
            index => &UPPER_HALF[index - 0x80].header.header,
        }
    }
}

pub(super) fn forget_utf8() {
    UPPER_HALF.iter().for_each(|short| short.header.forget_utf8());
}

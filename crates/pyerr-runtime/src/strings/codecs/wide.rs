//! UTF-16 and UTF-32.

use super::Handler;
use super::decoding::{Decoder, Fault};
use super::encoding::{Encoder, Family};
use crate::prelude::*;
use crate::strings::MAX_CODE_POINT;
use crate::values::ByteOrder::{self, Big, Little};

const BYTE_ORDER_MARK: u32 = 0xFEFF;

#[derive(Clone, Copy)]
pub struct Wide {
    pub unit_size: usize,
    /// With none, a mark at the start gives it, and it is little-endian if there is no mark.
    pub order: Option<ByteOrder>,
}

/// The character that two surrogates stand for, if they are a high and a low one.
pub(super) fn join_surrogates(high: u32, low: u32) -> Option<char> {
    char::decode_utf16([high as u16, low as u16])
        .next()?
        .ok()
        .filter(|joined| joined.len_utf16() == 2)
}

/// The one or two units of a code point in UTF-16.
pub(super) fn utf16_units(code_point: u32) -> impl Iterator<Item = u32> {
    let mut units = [code_point as u16, 0];
    let count =
        char::from_u32(code_point).map_or(1, |character| character.encode_utf16(&mut units).len());
    units.into_iter().take(count).map(u32::from)
}

impl Wide {
    pub const UTF_16: Self = Self { unit_size: 2, order: None };
    pub const UTF_32: Self = Self { unit_size: 4, order: None };

    pub fn ordered(self, order: ByteOrder) -> Self {
        Self { order: Some(order), ..self }
    }

    pub(super) fn name(self) -> &'static str {
        match (self.unit_size, self.order) {
            (2, None) => "utf-16",
            (2, Some(Little)) => "utf-16-le",
            (2, Some(Big)) => "utf-16-be",
            (_, None) => "utf-32",
            (_, Some(Little)) => "utf-32-le",
            (_, Some(Big)) => "utf-32-be",
        }
    }

    /// The unit at an offset, if all of it is there.
    pub(super) fn unit_at(self, bytes: &[u8], offset: usize) -> Option<u32> {
        let unit = bytes.get(offset..offset + self.unit_size)?.iter();
        let append = |value: u32, &byte: &u8| value << 8 | u32::from(byte);
        Some(if matches!(self.order, Some(Big)) {
            unit.fold(0, append)
        } else {
            unit.rfold(0, append)
        })
    }

    pub(super) fn write_unit(self, unit: u32, output: &mut Text) {
        match self.order {
            Some(Big) => output.push_bytes(&unit.to_be_bytes()[4 - self.unit_size..]),
            _ => output.push_bytes(&unit.to_le_bytes()[..self.unit_size]),
        }
    }

    /// The order that a mark at the start of the bytes gives, if none was given before.
    pub fn marked_order(self, bytes: &[u8]) -> Option<ByteOrder> {
        let is_marked =
            |&order: &ByteOrder| self.ordered(order).unit_at(bytes, 0) == Some(BYTE_ORDER_MARK);
        [Little, Big].into_iter().find(is_marked).filter(|_| self.order.is_none())
    }

    /// The text, and how many bytes it came from.
    pub fn decode(
        self,
        bytes: &[u8],
        handler: Handler,
        is_final: bool,
    ) -> PyResult<(Owned<Str>, usize)> {
        let marked = self.marked_order(bytes);
        let this = self.ordered(marked.or(self.order).unwrap_or(Little));
        let start = if marked.is_some() { self.unit_size } else { 0 };
        Decoder { is_final, ..Decoder::new(this.name(), handler) }.decode(
            bytes,
            start,
            |rest, text| Ok(this.read(rest, text).err()),
        )
    }

    fn read(self, bytes: &[u8], text: &mut Text) -> Result<(), Fault> {
        let mut at = 0;
        while at < bytes.len() {
            let unit =
                self.unit_at(bytes, at).ok_or(Fault::unfinished(bytes, at, "truncated data"))?;
            let fault = |reason| Fault::new(at, self.unit_size, reason);
            let character = match (char::from_u32(unit), self.unit_size) {
                (Some(character), _) => character,
                (None, 4) if unit > MAX_CODE_POINT => {
                    return Err(fault("code point not in range(0x110000)"));
                }
                (None, 4) => {
                    return Err(fault("code point in surrogate code point range(0xd800, 0xe000)"));
                }
                (None, _) if unit >= 0xDC00 => return Err(fault("illegal encoding")),
                (None, _) => {
                    let low = self.unit_at(bytes, at + 2).ok_or(Fault::unfinished(
                        bytes,
                        at,
                        "unexpected end of data",
                    ))?;
                    join_surrogates(unit, low).ok_or(fault("illegal UTF-16 surrogate"))?
                }
            };
            text.push_char(character);
            at += self.unit_size.max(2 * character.len_utf16());
        }
        Ok(())
    }

    /// With no order, the bytes start with a mark.
    pub fn encode(self, text: &Str, handler: Handler) -> PyResult<Owned<Bytes>> {
        let write = |code_point, output: &mut Text| {
            match char::from_u32(code_point) {
                None => return Ok(false),
                Some(_) if self.unit_size == 4 => self.write_unit(code_point, output),
                Some(_) => utf16_units(code_point).for_each(|unit| self.write_unit(unit, output)),
            }
            Ok(true)
        };
        let mark =
            &BYTE_ORDER_MARK.to_le_bytes()[..if self.order.is_none() { self.unit_size } else { 0 }];
        let family = Family::Wide(self.unit_size);
        Encoder { name: self.name(), reason: "surrogates not allowed", family, handler, write }
            .encode(text, mark)
    }
}

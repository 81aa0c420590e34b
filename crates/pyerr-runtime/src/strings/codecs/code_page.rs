//! The encodings that extend ASCII with one character for each high byte.

use encoding_rs as web;
use oem_cp::code_table as dos;

use super::{Handler, charmap};
use crate::prelude::*;

#[derive(Clone, Copy)]
pub enum CodePage {
    Ascii,
    Latin1,
    /// Control characters up to 0x9F, then as on the web.
    Iso(&'static web::Encoding),
    /// As on the web, except that the gaps which the web fills with control characters stay gaps.
    Web(&'static web::Encoding),
    Koi8U,
    /// ISO 8859-11 without its no-break space.
    Tis620,
    Dos(&'static [char; 128]),
}

impl CodePage {
    /// By its own name, not an alias.
    pub(super) fn called(name: &str) -> Option<Self> {
        use CodePage::{Dos, Iso, Koi8U, Web};
        Some(match name {
            "iso8859_2" => Iso(web::ISO_8859_2),
            "iso8859_3" => Iso(web::ISO_8859_3),
            "iso8859_4" => Iso(web::ISO_8859_4),
            "iso8859_5" => Iso(web::ISO_8859_5),
            "iso8859_6" => Iso(web::ISO_8859_6),
            "iso8859_7" => Iso(web::ISO_8859_7),
            "iso8859_8" => Iso(web::ISO_8859_8),
            "iso8859_9" => Iso(web::WINDOWS_1254),
            "iso8859_10" => Iso(web::ISO_8859_10),
            "iso8859_11" => Iso(web::WINDOWS_874),
            "iso8859_13" => Iso(web::ISO_8859_13),
            "iso8859_14" => Iso(web::ISO_8859_14),
            "iso8859_15" => Iso(web::ISO_8859_15),
            "iso8859_16" => Iso(web::ISO_8859_16),
            "cp874" => Web(web::WINDOWS_874),
            "cp1250" => Web(web::WINDOWS_1250),
            "cp1251" => Web(web::WINDOWS_1251),
            "cp1252" => Web(web::WINDOWS_1252),
            "cp1253" => Web(web::WINDOWS_1253),
            "cp1254" => Web(web::WINDOWS_1254),
            "cp1255" => Web(web::WINDOWS_1255),
            "cp1256" => Web(web::WINDOWS_1256),
            "cp1257" => Web(web::WINDOWS_1257),
            "cp1258" => Web(web::WINDOWS_1258),
            "cp437" => Dos(&dos::DECODING_TABLE_CP437),
            "cp720" => Dos(&dos::DECODING_TABLE_CP720),
            "cp737" => Dos(&dos::DECODING_TABLE_CP737),
            "cp775" => Dos(&dos::DECODING_TABLE_CP775),
            "cp850" => Dos(&dos::DECODING_TABLE_CP850),
            "cp852" => Dos(&dos::DECODING_TABLE_CP852),
            "cp855" => Dos(&dos::DECODING_TABLE_CP855),
            "cp858" => Dos(&dos::DECODING_TABLE_CP858),
            "cp860" => Dos(&dos::DECODING_TABLE_CP860),
            "cp861" => Dos(&dos::DECODING_TABLE_CP861),
            "cp862" => Dos(&dos::DECODING_TABLE_CP862),
            "cp863" => Dos(&dos::DECODING_TABLE_CP863),
            "cp865" => Dos(&dos::DECODING_TABLE_CP865),
            "cp866" => Dos(&dos::DECODING_TABLE_CP866),
            "koi8_r" => Web(web::KOI8_R),
            "koi8_u" => Koi8U,
            "tis_620" => Self::Tis620,
            "mac_roman" => Web(web::MACINTOSH),
            "mac_cyrillic" => Web(web::X_MAC_CYRILLIC),
            _ => return None,
        })
    }

    pub fn character(self, byte: u8) -> Option<char> {
        let on_the_web = |encoding: &'static web::Encoding| {
            encoding.decode_without_bom_handling_and_without_replacement(&[byte])?.chars().next()
        };
        match (self, byte) {
            (_, ..0x80) | (Self::Latin1, _) | (Self::Iso(_), ..0xA0) => Some(byte.into()),
            (Self::Ascii, _) | (Self::Tis620, 0xA0) => None,
            (Self::Tis620, _) => Self::Iso(web::WINDOWS_874).character(byte),
            // The web added a Hebrew point here, and two Belarusian letters to KOI8-U.
            (Self::Web(encoding), 0xCA) if encoding == web::WINDOWS_1255 => None,
            (Self::Koi8U, 0xAE | 0xBE) => on_the_web(web::KOI8_R),
            (Self::Koi8U, _) => on_the_web(web::KOI8_U),
            (Self::Iso(encoding) | Self::Web(encoding), _) => {
                on_the_web(encoding).filter(|found| !found.is_control())
            }
            (Self::Dos(table), _) => Some(table[usize::from(byte - 0x80)]),
        }
    }

    pub(super) fn decode(self, bytes: &[u8], handler: Handler) -> PyResult<Owned<Str>> {
        charmap::decode_by(bytes, handler, |byte, text| {
            Ok(self.character(byte).map(|found| text.push_char(found)).is_some())
        })
    }

    pub(super) fn encode(self, text: &Str, handler: Handler) -> PyResult<Owned<Bytes>> {
        if let Some(ascii) = text.ascii_bytes() {
            return Bytes::new(ascii);
        }
        let table: [_; 256] =
            core::array::from_fn(|byte| self.character(byte as u8).map(u32::from));
        charmap::encode_by(text, handler, |code_point, output| {
            let byte = table.iter().position(|&known| known == Some(code_point));
            Ok(byte.map(|byte| output.push_bytes(&[byte as u8])).is_some())
        })
    }
}

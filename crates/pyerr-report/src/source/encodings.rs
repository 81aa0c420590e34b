//! The encodings that a coding line may name, and decoding by them.

use encoding_rs::{self as web, DecoderResult};
use oem_cp::code_table as dos;

/// How to turn a source file's bytes into text.
#[derive(Clone, Copy)]
pub enum Encoding {
    Utf8,
    SingleByte(CodePage),
    MultiByte(&'static web::Encoding),
}

/// An encoding that extends ASCII with one character for each high byte.
#[derive(Clone, Copy)]
pub enum CodePage {
    Ascii,
    Latin1,
    /// Control characters up to 0x9F, then as on the web.
    Iso(&'static web::Encoding),
    /// As on the web, except that the gaps which the web fills with control characters stay gaps.
    Web(&'static web::Encoding),
    Koi8U,
    Dos(&'static [char; 128]),
}

/// Where decoding stopped.
pub struct Undecodable {
    /// The text before the offending byte.
    pub before: String,
    /// The offset of that byte.
    pub at: usize,
    /// Whether the input merely ended inside a character.
    pub cut_short: bool,
}

impl Encoding {
    /// The encoding that Python knows by `name`, if it is one of the common ones.
    pub fn named(name: &str) -> Option<Self> {
        use CodePage::{Ascii, Dos, Iso, Koi8U, Latin1, Web};

        let lower = name.to_ascii_lowercase();
        let words: Vec<&str> = lower.split(['-', '_']).filter(|word| !word.is_empty()).collect();
        let name = words.join("_").replace("iso_8859", "iso8859");
        let page = match name.as_str() {
            "utf_8" | "utf8" | "utf" | "u8" | "cp65001" => return Some(Self::Utf8),
            "ascii" | "us_ascii" | "us" | "646" | "ansi_x3.4_1968" => Ascii,
            "iso8859_1" | "latin_1" | "latin1" | "latin" | "l1" | "iso8859" | "8859" | "cp819" => {
                Latin1
            }
            "iso8859_2" | "latin2" | "l2" => Iso(web::ISO_8859_2),
            "iso8859_3" | "latin3" | "l3" => Iso(web::ISO_8859_3),
            "iso8859_4" | "latin4" | "l4" => Iso(web::ISO_8859_4),
            "iso8859_5" | "cyrillic" => Iso(web::ISO_8859_5),
            "iso8859_6" | "arabic" => Iso(web::ISO_8859_6),
            "iso8859_7" | "greek" | "greek8" => Iso(web::ISO_8859_7),
            "iso8859_8" | "hebrew" => Iso(web::ISO_8859_8),
            "iso8859_9" | "latin5" | "l5" => Iso(web::WINDOWS_1254),
            "iso8859_10" | "latin6" | "l6" => Iso(web::ISO_8859_10),
            "iso8859_11" | "thai" | "tis_620" | "tis620" => Iso(web::WINDOWS_874),
            "iso8859_13" | "latin7" | "l7" => Iso(web::ISO_8859_13),
            "iso8859_14" | "latin8" | "l8" => Iso(web::ISO_8859_14),
            "iso8859_15" | "latin9" | "l9" => Iso(web::ISO_8859_15),
            "iso8859_16" | "latin10" | "l10" => Iso(web::ISO_8859_16),
            "cp874" | "windows_874" | "874" => Web(web::WINDOWS_874),
            "cp1250" | "windows_1250" | "1250" => Web(web::WINDOWS_1250),
            "cp1251" | "windows_1251" | "1251" => Web(web::WINDOWS_1251),
            "cp1252" | "windows_1252" | "1252" => Web(web::WINDOWS_1252),
            "cp1253" | "windows_1253" | "1253" => Web(web::WINDOWS_1253),
            "cp1254" | "windows_1254" | "1254" => Web(web::WINDOWS_1254),
            "cp1255" | "windows_1255" | "1255" => Web(web::WINDOWS_1255),
            "cp1256" | "windows_1256" | "1256" => Web(web::WINDOWS_1256),
            "cp1257" | "windows_1257" | "1257" => Web(web::WINDOWS_1257),
            "cp1258" | "windows_1258" | "1258" => Web(web::WINDOWS_1258),
            "cp866" | "ibm866" | "866" => Web(web::IBM866),
            "koi8_r" => Web(web::KOI8_R),
            "koi8_u" => Koi8U,
            "mac_roman" | "macroman" | "macintosh" => Web(web::MACINTOSH),
            "mac_cyrillic" | "maccyrillic" => Web(web::X_MAC_CYRILLIC),
            "cp437" | "ibm437" | "437" => Dos(&dos::DECODING_TABLE_CP437),
            "cp850" | "ibm850" | "850" => Dos(&dos::DECODING_TABLE_CP850),
            "cp852" | "ibm852" | "852" => Dos(&dos::DECODING_TABLE_CP852),
            "cp858" | "ibm858" | "858" => Dos(&dos::DECODING_TABLE_CP858),
            other => return multi_byte_named(other).map(Self::MultiByte),
        };
        Some(Self::SingleByte(page))
    }

    /// Decodes all of `bytes`, or says how far it got.
    pub fn decode(self, bytes: &[u8]) -> Result<String, Undecodable> {
        match self {
            Self::Utf8 => str::from_utf8(bytes).map(str::to_owned).map_err(|error| Undecodable {
                before: String::from_utf8_lossy(&bytes[..error.valid_up_to()]).into_owned(),
                at: error.valid_up_to(),
                cut_short: error.error_len().is_none(),
            }),
            Self::SingleByte(page) => page.decode(bytes),
            Self::MultiByte(encoding) => decode_multi_byte(encoding, bytes),
        }
    }

    /// Decodes `bytes`, with U+FFFD for what cannot be decoded.
    pub fn decode_lossily(self, bytes: &[u8]) -> String {
        match self {
            Self::Utf8 => String::from_utf8_lossy(bytes).into_owned(),
            Self::SingleByte(page) => bytes
                .iter()
                .map(|&byte| page.character(byte).unwrap_or(char::REPLACEMENT_CHARACTER))
                .collect(),
            Self::MultiByte(encoding) => encoding.decode_without_bom_handling(bytes).0.into_owned(),
        }
    }
}

fn multi_byte_named(name: &str) -> Option<&'static web::Encoding> {
    Some(match name {
        "shift_jis" | "shiftjis" | "sjis" | "s_jis" | "cp932" | "ms932" | "932" | "windows_31j" => {
            web::SHIFT_JIS
        }
        "euc_jp" | "eucjp" | "ujis" => web::EUC_JP,
        "euc_kr" | "euckr" | "korean" | "cp949" | "ms949" | "949" | "uhc" => web::EUC_KR,
        "gbk" | "cp936" | "ms936" | "936" | "gb2312" | "euc_cn" | "euccn" | "chinese" => web::GBK,
        "gb18030" => web::GB18030,
        "big5" | "big5_tw" | "big5hkscs" | "big5_hkscs" | "cp950" | "ms950" | "950" => web::BIG5,
        _ => return None,
    })
}

fn decode_multi_byte(
    encoding: &'static web::Encoding,
    bytes: &[u8],
) -> Result<String, Undecodable> {
    // No character of these encodings takes more than three times its bytes in UTF-8.
    let mut text = String::with_capacity(3 * bytes.len() + 8);
    let mut decoder = encoding.new_decoder_without_bom_handling();
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true) {
        (DecoderResult::Malformed(bad, after), read) => Err(Undecodable {
            before: text,
            at: read - usize::from(bad + after),
            cut_short: read == bytes.len(),
        }),
        _ => Ok(text),
    }
}

impl CodePage {
    fn decode(self, bytes: &[u8]) -> Result<String, Undecodable> {
        let mut text = String::with_capacity(bytes.len());
        for (at, &byte) in bytes.iter().enumerate() {
            match self.character(byte) {
                Some(character) => text.push(character),
                None => return Err(Undecodable { before: text, at, cut_short: false }),
            }
        }
        Ok(text)
    }

    fn character(self, byte: u8) -> Option<char> {
        let on_the_web = |encoding: &'static web::Encoding| {
            encoding.decode_without_bom_handling_and_without_replacement(&[byte])?.chars().next()
        };
        match (self, byte) {
            (_, ..0x80) | (Self::Latin1, _) | (Self::Iso(_), ..0xA0) => Some(byte.into()),
            (Self::Ascii, _) => None,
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
}

//! The encodings that a coding line may name, and decoding by them.

use encoding_rs::{self as web, DecoderResult};
use pyerr_runtime::strings::codecs::{self, ASCII, CodePage, UTF_8};

/// How to turn a source file's bytes into text.
#[derive(Clone, Copy)]
pub enum Encoding {
    Utf8,
    SingleByte(CodePage),
    MultiByte(&'static web::Encoding),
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
        let lower = name.to_ascii_lowercase();
        let words: Vec<&str> = lower.split(['-', '_']).filter(|word| !word.is_empty()).collect();
        match codecs::Encoding::named(name.as_bytes()) {
            Some(codecs::Encoding::Plain(codec)) if codec.name == UTF_8.name => Some(Self::Utf8),
            Some(codecs::Encoding::Plain(codec)) if codec.name == ASCII.name => {
                Some(Self::SingleByte(CodePage::Ascii))
            }
            Some(codecs::Encoding::Plain(_)) => Some(Self::SingleByte(CodePage::Latin1)),
            Some(codecs::Encoding::SingleByte(page)) => Some(Self::SingleByte(page)),
            _ => multi_byte_named(&words.join("_")).map(Self::MultiByte),
        }
    }

    /// Decodes all of `bytes`, or says how far it got.
    pub fn decode(self, bytes: &[u8]) -> Result<String, Undecodable> {
        match self {
            Self::Utf8 => str::from_utf8(bytes).map(str::to_owned).map_err(|error| Undecodable {
                before: String::from_utf8_lossy(&bytes[..error.valid_up_to()]).into_owned(),
                at: error.valid_up_to(),
                cut_short: error.error_len().is_none(),
            }),
            Self::SingleByte(page) => decode_single_bytes(page, bytes),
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

fn decode_single_bytes(page: CodePage, bytes: &[u8]) -> Result<String, Undecodable> {
    let mut text = String::with_capacity(bytes.len());
    for (at, &byte) in bytes.iter().enumerate() {
        match page.character(byte) {
            Some(character) => text.push(character),
            None => return Err(Undecodable { before: text, at, cut_short: false }),
        }
    }
    Ok(text)
}

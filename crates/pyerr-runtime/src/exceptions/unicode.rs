//! UnicodeDecodeError, UnicodeEncodeError and UnicodeTranslateError, which share a layout.

use core::cell::Cell;
use core::mem::offset_of;
use core::ops::Range;

use super::layout::{str_argument, with_fields};
use crate::prelude::*;
use crate::strings::Buffer;
use crate::types::Definition;
use crate::types::Restated;

#[repr(C)]
pub struct UnicodeError {
    base: Exception,
    pub encoding: Field,
    pub object: Field,
    pub start: Cell<isize>,
    pub end: Cell<isize>,
    pub reason: Field,
}

// The class UnicodeError itself has none of these fields.
view!(UnicodeError: Exception, |object| {
    [Conversion::Decode, Conversion::Encode, Conversion::Translate]
        .into_iter()
        .any(|conversion| object.is_a(conversion.class()))
});
same_layout!(
    UnicodeError,
    abi::PyUnicodeErrorObject,
    encoding = encoding,
    object = object,
    start = start,
    end = end,
    reason = reason
);
container!(UnicodeError { encoding, object, reason } then Exception);

static MEMBERS: [Member; 6] = [
    Member::object(c"encoding", offset_of!(UnicodeError, encoding)),
    Member::object(c"object", offset_of!(UnicodeError, object)),
    Member::new(c"start", abi::Py_T_PYSSIZET, offset_of!(UnicodeError, start)),
    Member::new(c"end", abi::Py_T_PYSSIZET, offset_of!(UnicodeError, end)),
    Member::object(c"reason", offset_of!(UnicodeError, reason)),
    Member::END,
];

/// What failed. Decoding is about bytes, the others about a str; translating has no encoding.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Conversion {
    Decode,
    Encode,
    Translate,
}

macro_rules! definitions {
    ($($define:ident => $conversion:ident,)*) => {$(
        pub(super) const fn $define(class: Definition) -> Definition {
            with_fields(class, |this: &UnicodeError, arguments, keywords| {
                this.init(Conversion::$conversion, arguments, keywords)
            })
            .str(|this: &UnicodeError| this.describe(Conversion::$conversion))
            .restate(Restated::New)
            .members(&MEMBERS)
        }
    )*};
}

definitions! {
    define_decode_error => Decode,
    define_encode_error => Encode,
    define_translate_error => Translate,
}

impl Conversion {
    pub fn class(self) -> &'static Type {
        match self {
            Self::Decode => &exc::UnicodeDecodeError,
            Self::Encode => &exc::UnicodeEncodeError,
            Self::Translate => &exc::UnicodeTranslateError,
        }
    }

    /// The error of a codec, not yet raised.
    #[cold]
    pub fn new_error(
        self,
        encoding: &str,
        object: &Object,
        range: Range<usize>,
        reason: &str,
    ) -> PyResult<Owned<UnicodeError>> {
        let (encoding, reason) = (Str::new(encoding)?, Str::new(reason)?);
        let (start, end) = (Int::from_usize(range.start)?, Int::from_usize(range.end)?);
        let arguments: [&Object; 5] = [&encoding, object, &start, &end, &reason];
        let error = self.class().call(&arguments[usize::from(self == Self::Translate)..])?;
        Ok(self.view(&error)?.owned())
    }

    /// Views an error that is expected to be of this kind. One of the other two will do.
    pub fn view(self, error: &Object) -> PyResult<&UnicodeError> {
        error.downcast().ok_or_else(|| match error.class().fully_qualified_name() {
            Ok(found) => raise!(TypeError, "expecting a {} object, got {}", self.class(), found),
            Err(raised) => raised,
        })
    }

    /// What was being converted.
    pub fn object(self, error: &Object) -> PyResult<Owned> {
        Ok(self.view(error)?.subject(self)?.into_object())
    }

    /// `start`, moved to the nearest item of the object.
    pub fn start(self, error: &Object) -> PyResult<isize> {
        let error = self.view(error)?;
        let start = error.start.get().max(0).min(error.subject(self)?.len() - 1);
        Ok(if versions::UNICODE_ERRORS_ARE_CHECKED { start.max(0) } else { start })
    }

    /// `end`, moved to just after the nearest item of the object.
    pub fn end(self, error: &Object) -> PyResult<isize> {
        let error = self.view(error)?;
        Ok(error.end.get().max(1).min(error.subject(self)?.len()))
    }
}

/// The `object` attribute, once it is known to have the right type.
enum Subject {
    Bytes(Owned<Bytes>),
    Str(Owned<Str>),
}

impl Subject {
    fn len(&self) -> isize {
        match self {
            Self::Bytes(bytes) => bytes.as_bytes().len().cast_signed(),
            Self::Str(text) => text.len().cast_signed(),
        }
    }

    fn get(&self, index: usize) -> Option<u32> {
        match self {
            Self::Bytes(bytes) => bytes.as_bytes().get(index).map(|&byte| byte.into()),
            Self::Str(text) => text.code_point(index),
        }
    }

    fn into_object(self) -> Owned {
        match self {
            Self::Bytes(bytes) => bytes.into_object(),
            Self::Str(text) => text.into_object(),
        }
    }
}

impl UnicodeError {
    /// The arguments are `[encoding,] object, start, end, reason`.
    fn init(
        &self,
        conversion: Conversion,
        arguments: &Tuple,
        keywords: Option<&Dict>,
    ) -> PyResult<()> {
        self.base.init(arguments, keywords)?;
        if !versions::UNICODE_ERRORS_SURVIVE_A_FAILED_INIT {
            [&self.encoding, &self.object, &self.reason].into_iter().for_each(Field::clear);
        }
        let count: usize = if conversion == Conversion::Translate { 4 } else { 5 };
        let Some((encoding, &[object, start, end, reason])) =
            arguments.as_slice().split_last_chunk().filter(|_| arguments.len() == count)
        else {
            let given = arguments.len();
            return Err(raise!(
                TypeError,
                "function takes exactly {} arguments ({} given)",
                count,
                given
            ));
        };
        let encoding =
            encoding.first().map(|encoding| str_argument("", 1, encoding)).transpose()?;
        if conversion != Conversion::Decode {
            str_argument("", count - 3, object)?;
        }
        let (start, end) = (start.index()?.to_c("ssize_t")?, end.index()?.to_c("ssize_t")?);
        str_argument("", count, reason)?;
        let object = if conversion == Conversion::Decode && !Bytes::is_instance(object) {
            Bytes::new(&Buffer::of(object)?)?.into_object()
        } else {
            object.owned()
        };

        if let Some(encoding) = encoding {
            self.encoding.set(encoding.owned_object());
        }
        self.object.set(object);
        self.start.set(start);
        self.end.set(end);
        self.reason.set(reason.owned());
        Ok(())
    }

    pub fn checked_encoding(&self) -> PyResult<Owned<Str>> {
        checked(&self.encoding, "encoding", "string")
    }

    pub fn checked_reason(&self) -> PyResult<Owned<Str>> {
        checked(&self.reason, "reason", "string")
    }

    pub fn checked_bytes(&self) -> PyResult<Owned<Bytes>> {
        checked(&self.object, "object", "bytes")
    }

    /// Makes it the error of a later fault in the same input.
    pub fn move_to(&self, range: Range<usize>, reason: &str) -> PyResult<()> {
        self.start.set(range.start.cast_signed());
        self.end.set(range.end.cast_signed());
        self.reason.set(Str::new(reason)?.into_object());
        Ok(())
    }

    pub fn set_reason(&self, reason: &CStr) -> PyResult<()> {
        self.reason.set(Str::from_utf8(reason.to_bytes())?.into_object());
        Ok(())
    }

    fn subject(&self, conversion: Conversion) -> PyResult<Subject> {
        match conversion {
            Conversion::Decode => self.checked_bytes().map(Subject::Bytes),
            _ => checked(&self.object, "object", "string").map(Subject::Str),
        }
    }

    fn describe(&self, conversion: Conversion) -> PyResult<Owned<Str>> {
        if !self.object.is_set() {
            return Ok(Str::empty().owned());
        }
        let str_of =
            |field: &Field| field.get().map_or_else(|| Str::new("<NULL>"), |value| value.str());
        let reason = str_of(&self.reason)?;
        let mut text = Text::new();
        if conversion != Conversion::Translate {
            write_text!(text, "'{}' codec ", str_of(&self.encoding)?)?;
        }
        let (verb, unit) = match conversion {
            Conversion::Decode => ("decode", "byte"),
            Conversion::Encode => ("encode", "character"),
            Conversion::Translate => ("translate", "character"),
        };
        write_text!(text, "can't {} {}", verb, unit)?;

        let subject = match self.subject(conversion) {
            Err(raised) if !versions::UNICODE_ERRORS_ARE_CHECKED => {
                raised.ignore();
                Subject::Str(Str::empty().owned())
            }
            subject => subject?,
        };
        let (start, last) = (self.start.get(), self.end.get().wrapping_sub(1));
        match usize::try_from(start).ok().filter(|_| start == last).and_then(|at| subject.get(at)) {
            Some(item) => write_text!(text, " {} in position {}", Culprit(conversion, item), start),
            None => write_text!(text, "s in position {}-{}", start, last),
        }?;
        write_text!(text, ": {}", reason)?;
        text.finish()
    }
}

/// The one byte or character that could not be converted.
struct Culprit(Conversion, u32);

impl Piece for Culprit {
    fn write_to(&self, text: &mut Text) -> PyResult<()> {
        match *self {
            Self(Conversion::Decode, byte) => text.write(&format_args!("0x{byte:02x}")),
            Self(_, code @ ..=0xFF) => text.write(&format_args!("'\\x{code:02x}'")),
            Self(_, code @ ..=0xFFFF) => text.write(&format_args!("'\\u{code:04x}'")),
            Self(_, code) => text.write(&format_args!("'\\U{code:08x}'")),
        }
    }
}

/// A field that anyone may have deleted, or given another type.
fn checked<T: View>(field: &Field, name: &str, expected: &str) -> PyResult<Owned<T>> {
    let value = field.get().ok_or_else(|| match wording::OF_3_14 {
        true => raise!(TypeError, "UnicodeError '{}' attribute is not set", name),
        false => raise!(TypeError, "{} attribute not set", name),
    })?;
    value.downcast_into().map_err(|_| match (wording::OF_3_14, expected) {
        (true, _) => raise!(TypeError, "UnicodeError '{}' attribute must be a {}", name, expected),
        (false, "string") => raise!(TypeError, "{} attribute must be unicode", name),
        (false, _) => raise!(TypeError, "{} attribute must be {}", name, expected),
    })
}

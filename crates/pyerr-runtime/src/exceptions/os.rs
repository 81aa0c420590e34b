//! OSError.

use core::cell::Cell;
use core::mem::offset_of;

use super::errno::class_for_errno;
use super::layout::{or_none, with_fields};
use crate::prelude::*;
use crate::types::{Definition, Slot, reject_keywords};

/// What `written` holds while `characters_written` is unset.
const UNSET: isize = -1;

#[repr(C)]
pub struct OsError {
    base: Exception,
    pub errno: Field,
    pub strerror: Field,
    pub filename: Field,
    pub filename2: Field,
    written: Cell<isize>,
}

view!(OsError: Exception, |object| object.is_a(&exc::OSError));
same_layout!(
    OsError,
    abi::PyOSErrorObject,
    errno = myerrno,
    strerror = strerror,
    filename = filename,
    filename2 = filename2,
    written = written
);
container!(OsError { errno, strerror, filename, filename2 } then Exception);

static METHODS: [Method; 2] = [Method::no_arguments(c"__reduce__", OsError::reduce), Method::END];

static MEMBERS: [Member; 5] = [
    Member::object(c"errno", offset_of!(OsError, errno)),
    Member::object(c"strerror", offset_of!(OsError, strerror)),
    Member::object(c"filename", offset_of!(OsError, filename)),
    Member::object(c"filename2", offset_of!(OsError, filename2)),
    Member::END,
];

static ATTRIBUTES: [GetSet; 2] = [
    GetSet::getter(c"characters_written", |this: &OsError| Int::from_isize(this.written()?))
        .setter(OsError::set_written),
    GetSet::END,
];

/// `OSError(errno, strerror[, filename[, winerror[, filename2]]])`. Other arities are only `args`.
struct Details<'a> {
    errno: &'a Object,
    strerror: &'a Object,
    filename: Option<&'a Object>,
    filename2: Option<&'a Object>,
}

impl<'a> Details<'a> {
    fn of(arguments: &'a Tuple) -> Option<Self> {
        let given = |index| arguments.get(index).filter(|argument| !argument.is_none());
        match *arguments.as_slice() {
            [errno, strerror, ref rest @ ..] if rest.len() <= 3 => {
                Some(Self { errno, strerror, filename: given(2), filename2: given(4) })
            }
            _ => None,
        }
    }
}

/// The arguments are normally read in `__new__`, since they can change the class. A subclass that
/// overrides `__init__` alone expects to choose them itself, so for it they are read in `__init__`.
fn reads_arguments_in_init(class: &Type) -> bool {
    !class.shares(Slot::INIT, &exc::OSError) && class.shares(Slot::NEW, &exc::OSError)
}

impl OsError {
    pub(super) const fn define(class: Definition) -> Definition {
        with_fields(class, Self::init)
            .construct(Self::new)
            .str(Self::str)
            .methods(&METHODS)
            .members(&MEMBERS)
            .getsets(&ATTRIBUTES)
    }

    fn new(class: &Type, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<Owned<Self>> {
        let arguments = if reads_arguments_in_init(class) {
            Tuple::empty()
        } else {
            reject_keywords(&class, keywords)?;
            arguments
        };
        let code = Details::of(arguments).and_then(|details| details.errno.downcast::<Int>());
        let chosen = code.and_then(Int::fit).map_or(class, |code| class_for_errno(class, code));
        // libpython takes an error that is already set for a failure to look the code up.
        if code.is_some() && chosen.is(&exc::OSError) {
            indicator::check()?;
        }
        let this: Owned<Self> = chosen.allocate(0)?;
        this.fill(arguments)?;
        Ok(this)
    }

    fn init(&self, arguments: &Tuple, keywords: Option<&Dict>) -> PyResult<()> {
        if !reads_arguments_in_init(self.class()) {
            return Ok(());
        }
        reject_keywords(&self.class(), keywords)?;
        self.read_arguments(arguments)
    }

    /// Finishes an instance that was just allocated.
    pub(super) fn fill(&self, arguments: &Tuple) -> PyResult<()> {
        self.written.set(UNSET);
        self.read_arguments(arguments)
    }

    fn read_arguments(&self, arguments: &Tuple) -> PyResult<()> {
        let details = Details::of(arguments);
        let mut kept = arguments.owned();
        if let Some(Details { errno, strerror, filename: Some(third), filename2 }) = details {
            if self.is_exactly(&exc::BlockingIOError) && third.is_number() {
                self.set_written(Some(third))?;
            } else {
                self.filename.set(third.owned());
                if let Some(filename2) = filename2 {
                    self.filename2.set(filename2.owned());
                }
                kept = Tuple::new(&[errno, strerror])?;
            }
        }
        self.errno.set(details.as_ref().map(|details| details.errno.owned()));
        self.strerror.set(details.as_ref().map(|details| details.strerror.owned()));
        self.args.set(kept.into_object());
        Ok(())
    }

    fn str(&self) -> PyResult<Owned<Str>> {
        if !(self.filename.is_set() || self.errno.is_set() && self.strerror.is_set()) {
            return self.base.str();
        }
        let (errno, strerror) = (or_none(&self.errno), or_none(&self.strerror));
        let mut text = Text::new();
        write_text!(text, "[Errno {}] {}", StrOf(&errno), StrOf(&strerror))?;
        if let Some(filename) = self.filename.get() {
            write_text!(text, ": {}", ReprOf(&filename))?;
            if let Some(filename2) = self.filename2.get() {
                write_text!(text, " -> {}", ReprOf(&filename2))?;
            }
        }
        text.finish()
    }

    /// Puts back the filenames, which the constructor took out of `args`.
    fn reduce(&self) -> PyResult<Owned<Tuple>> {
        let kept = self.arguments();
        let arguments = match (kept.as_slice(), self.filename.get(), self.filename2.get()) {
            (&[errno, text], Some(from), None) => Tuple::new(&[errno, text, &from])?,
            (&[errno, text], Some(from), Some(to)) => {
                Tuple::new(&[errno, text, &from, &none(), &to])?
            }
            _ => kept.clone(),
        };
        self.reduction(&arguments, self.dict.get())
    }

    fn written(&self) -> PyResult<isize> {
        match self.written.get() {
            UNSET => Err(raise!(AttributeError, "characters_written")),
            count => Ok(count),
        }
    }

    fn set_written(&self, count: Option<&Object>) -> PyResult<()> {
        self.written.set(match count {
            Some(count) => count.to_isize(Some(&exc::ValueError))?,
            None => self.written().map(|_| UNSET)?,
        });
        Ok(())
    }
}

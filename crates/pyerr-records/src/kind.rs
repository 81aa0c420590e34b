//! The kinds of finding.

use serde::{Deserialize, Serialize};

macro_rules! kinds {
    ($($kind:ident $name:literal $summary:literal;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum Kind {
            $(#[doc = $summary] #[serde(rename = $name)] $kind,)*
        }

        impl Kind {
            pub const ALL: &[Self] = &[$(Self::$kind),*];

            /// The name that reports and suppression files use.
            pub fn name(self) -> &'static str {
                match self { $(Self::$kind => $name,)* }
            }

            pub fn summary(self) -> &'static str {
                match self { $(Self::$kind => $summary,)* }
            }
        }
    };
}

kinds! {
    Leak "leak" "A reference is never released.";
    UseAfterFree "use-after-free" "An object is used after it was freed.";
    OverRelease "over-release" "An object is released more often than it was owned.";
    OverwrittenError "overwritten-error" "A pending error is overwritten by another.";
    MaskedError "masked-error" "A MemoryError or KeyboardInterrupt is cleared and replaced by a different error.";
    NullWithoutError "null-without-error" "A function reports failure with no error set.";
    ResultWithError "result-with-error" "A function returns a result with an error set.";
    CallWithError "call-with-error" "A call that needs a clear error indicator is made with an error pending.";
    ErrorLeftSet "error-left-set" "An error is still set at finalisation or exit.";
    NotAnException "not-an-exception" "Something that is not an exception is raised.";
    NoGil "no-gil" "An API function is called without the GIL.";
    NullArgument "null-argument" "NULL is passed where a value is required.";
    Misuse "misuse" "A call breaks a rule that libpython answers with a crash.";
    Crash "crash" "The program dies of a signal.";
    Hang "hang" "The program does not finish in time.";
    UnpackedTuple "unpacked-tuple" "A tuple raised as a KeyError or StopIteration is unpacked into arguments.";
}

impl Kind {
    /// A warning marks code that may be meant as it is.
    pub fn is_warning(self) -> bool {
        self == Self::UnpackedTuple
    }
}

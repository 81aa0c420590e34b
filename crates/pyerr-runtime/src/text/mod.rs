//! Building text: messages, reprs and reports.

mod buffer;
mod copy;
mod pieces;

pub use buffer::Text;
pub(crate) use copy::{copy_if_ascii, keep_loop_rolled};
pub use pieces::{Clipped, Piece, ReprOf, StrOf, count_holes};

/// Appends to a [`Text`], filling each `{}` with a [`Piece`]: `write_text!(text, "line {}", 3)?`.
#[macro_export]
macro_rules! write_text {
    ($text:expr, $template:literal $(, $piece:expr)* $(,)?) => {
        $text.write_template($template, $crate::pieces!($template $(, $piece)*))
    };
}

/// Makes a str as [`write_text!`] would write it: `text!("<{} object>", class)?`.
#[macro_export]
macro_rules! text {
    ($template:literal $(, $piece:expr)* $(,)?) => {
        $crate::text::Text::format($template, $crate::pieces!($template $(, $piece)*))
    };
}

/// Sets an error of a built-in class and gives `Raised`: `Err(raise!(TypeError, "not {}", class))`.
#[macro_export]
macro_rules! raise {
    ($class:ident, $template:literal $(, $piece:expr)* $(,)?) => {
        $crate::indicator::set_template(
            &$crate::exceptions::classes::$class,
            $template,
            $crate::pieces!($template $(, $piece)*),
        )
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! pieces {
    ($template:literal $(, $piece:expr)*) => {
        (
            const {
                let pieces = <[&str]>::len(&[$(stringify!($piece)),*]);
                assert!($crate::text::count_holes($template) == pieces, "one piece is needed for each hole");
            },
            &[$(&$piece as &dyn $crate::text::Piece),*],
        ).1
    };
}

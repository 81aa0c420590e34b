//! Python's arithmetic operators: which operand's slot is tried first, and what follows if none answers.

use super::slot_calls::{self as call, number};
use crate::abi::PyNumberMethods;
use crate::prelude::*;

/// What an operator means for sequences.
#[derive(Clone, Copy)]
enum OnSequences {
    Nothing,
    Concatenate,
    Repeat,
}

/// A binary operator.
#[derive(Clone, Copy)]
pub struct Operator {
    symbol: &'static str,
    slot: fn(&PyNumberMethods) -> abi::binaryfunc,
    in_place_slot: fn(&PyNumberMethods) -> abi::binaryfunc,
    on_sequences: OnSequences,
}

macro_rules! operators {
    ($($name:ident = $symbol:literal, $slot:ident, $in_place_slot:ident, $on_sequences:ident;)*) => {$(
        pub const $name: Operator = Operator {
            symbol: $symbol,
            slot: |suite| suite.$slot,
            in_place_slot: |suite| suite.$in_place_slot,
            on_sequences: OnSequences::$on_sequences,
        };
    )*};
}

/// The first result that is not `NotImplemented`, from slots that are called one at a time.
fn first_answer<F>(
    slots: impl IntoIterator<Item = F>,
    call: impl Fn(F) -> Option<PyResult<Owned>>,
) -> Option<PyResult<Owned>> {
    slots
        .into_iter()
        .filter_map(call)
        .find(|result| !result.as_ref().is_ok_and(|result| result.is_not_implemented()))
}

/// The slots of both operands, each once. A subclass on the right goes first, so that it can override.
fn in_order<F>(
    left: (&Object, Option<F>),
    right: (&Object, Option<F>),
    same: fn(&F, &F) -> bool,
) -> [Option<F>; 2] {
    let other = right.1.filter(|theirs| !left.1.as_ref().is_some_and(|ours| same(ours, theirs)));
    if other.is_some() && right.0.is_a(left.0.class()) { [other, left.1] } else { [left.1, other] }
}

impl Operator {
    operators! {
        ADD = "+", nb_add, nb_inplace_add, Concatenate;
        SUBTRACT = "-", nb_subtract, nb_inplace_subtract, Nothing;
        MULTIPLY = "*", nb_multiply, nb_inplace_multiply, Repeat;
        MATRIX_MULTIPLY = "@", nb_matrix_multiply, nb_inplace_matrix_multiply, Nothing;
        TRUE_DIVIDE = "/", nb_true_divide, nb_inplace_true_divide, Nothing;
        FLOOR_DIVIDE = "//", nb_floor_divide, nb_inplace_floor_divide, Nothing;
        REMAINDER = "%", nb_remainder, nb_inplace_remainder, Nothing;
        SHIFT_LEFT = "<<", nb_lshift, nb_inplace_lshift, Nothing;
        SHIFT_RIGHT = ">>", nb_rshift, nb_inplace_rshift, Nothing;
        AND = "&", nb_and, nb_inplace_and, Nothing;
        OR = "|", nb_or, nb_inplace_or, Nothing;
        XOR = "^", nb_xor, nb_inplace_xor, Nothing;
    }

    pub const DIVMOD: Operator = Operator {
        symbol: "divmod()",
        slot: |suite| suite.nb_divmod,
        in_place_slot: |_| None,
        on_sequences: OnSequences::Nothing,
    };

    pub fn apply(self, left: &Object, right: &Object) -> PyResult<Owned> {
        self.evaluate(left, right, false)
    }

    pub fn apply_in_place(self, left: &Object, right: &Object) -> PyResult<Owned> {
        self.evaluate(left, right, true)
    }

    fn evaluate(self, left: &Object, right: &Object, in_place: bool) -> PyResult<Owned> {
        self.on_numbers(left, right, in_place)
            .or_else(|| self.on_sequences(left, right, in_place))
            .unwrap_or_else(|| {
                Err(unsupported_operands(
                    &format_args!("{}{}", self.symbol, if in_place { "=" } else { "" }),
                    left,
                    right,
                ))
            })
    }

    /// `None` if no number slot answers.
    pub(super) fn on_numbers(
        self,
        left: &Object,
        right: &Object,
        in_place: bool,
    ) -> Option<PyResult<Owned>> {
        let with_slot = |operand| (operand, (self.slot)(number(operand)));
        let [first, second] =
            in_order(with_slot(left), with_slot(right), |a, b| core::ptr::fn_addr_eq(*a, *b));
        let own = (self.in_place_slot)(number(left)).filter(|_| in_place);
        first_answer([own, first, second], |slot| call::binary(slot, left, right))
    }

    fn on_sequences(
        self,
        left: &Object,
        right: &Object,
        in_place: bool,
    ) -> Option<PyResult<Owned>> {
        match self.on_sequences {
            OnSequences::Nothing => None,
            OnSequences::Concatenate => left.concatenate_by_slot(right, in_place),
            OnSequences::Repeat if left.repeat_slot(in_place).is_some() => {
                Some(repeat(left, right, in_place))
            }
            // Any sequence slot on the left of `*=` keeps the right operand from being repeated.
            OnSequences::Repeat if in_place && !left.class().slots().tp_as_sequence.is_null() => {
                None
            }
            OnSequences::Repeat => right.repeat_slot(false).map(|_| repeat(right, left, false)),
        }
    }
}

fn repeat(sequence: &Object, times: &Object, in_place: bool) -> PyResult<Owned> {
    if !times.is_index() {
        return Err(raise!(
            TypeError,
            "can't multiply sequence by non-int of type '{}'",
            Clipped(times.class(), 200)
        ));
    }
    sequence.repeat(times.to_isize(Some(&exc::OverflowError))?, in_place)
}

fn operand_name(operand: &Object) -> Clipped<&Type> {
    Clipped(operand.class(), 100)
}

#[cold]
fn unsupported_operands(symbol: &dyn Piece, left: &Object, right: &Object) -> Raised {
    raise!(
        TypeError,
        "unsupported operand type(s) for {}: '{}' and '{}'",
        symbol,
        operand_name(left),
        operand_name(right)
    )
}

impl Object {
    /// Python's `pow`, where `modulus` may be `None`.
    pub fn power(&self, exponent: &Object, modulus: &Object, in_place: bool) -> PyResult<Owned> {
        let with_slot = |operand| (operand, number(operand).nb_power);
        let [first, second] =
            in_order(with_slot(self), with_slot(exponent), |a, b| core::ptr::fn_addr_eq(*a, *b));
        let is_new = |slot: &_| {
            [first, second].into_iter().flatten().all(|tried| !core::ptr::fn_addr_eq(tried, *slot))
        };
        let slots = [
            number(self).nb_inplace_power.filter(|_| in_place),
            first,
            second,
            number(modulus).nb_power.filter(is_new),
        ];
        first_answer(slots, |slot| call::ternary(slot, self, exponent, modulus)).unwrap_or_else(
            || {
                let symbol = if in_place { "**=" } else { "** or pow()" };
                if modulus.is_none() {
                    return Err(unsupported_operands(&symbol, self, exponent));
                }
                let [base, exponent, modulus] = [self, exponent, modulus].map(operand_name);
                Err(raise!(
                    TypeError,
                    "unsupported operand type(s) for {}: '{}', '{}', '{}'",
                    symbol,
                    base,
                    exponent,
                    modulus
                ))
            },
        )
    }

    pub fn negative(&self) -> PyResult<Owned> {
        self.apply_unary(number(self).nb_negative, "unary -")
    }

    pub fn positive(&self) -> PyResult<Owned> {
        self.apply_unary(number(self).nb_positive, "unary +")
    }

    pub fn inverted(&self) -> PyResult<Owned> {
        self.apply_unary(number(self).nb_invert, "unary ~")
    }

    pub fn absolute(&self) -> PyResult<Owned> {
        self.apply_unary(number(self).nb_absolute, "abs()")
    }

    fn apply_unary(&self, slot: abi::unaryfunc, operator: &str) -> PyResult<Owned> {
        call::unary(slot, self).unwrap_or_else(|| {
            Err(raise!(
                TypeError,
                "bad operand type for {}: '{}'",
                operator,
                Clipped(self.class(), 200)
            ))
        })
    }
}

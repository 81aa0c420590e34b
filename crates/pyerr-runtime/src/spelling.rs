//! Picks the name that a mistyped one most likely stands for.

use crate::prelude::*;

/// With this many candidates, Python does not guess.
pub const TOO_MANY_CANDIDATES: usize = 750;

/// Names are dissimilar if they differ over a stretch longer than this.
pub const LONGEST_DIFFERENCE: usize = 40;

/// The cost of adding, dropping or replacing a byte. Changing only its case costs 1.
const EDIT_COST: usize = 2;

/// The first of the candidates nearest to `wanted`, if about two thirds of it need no change.
pub fn nearest<'a, Name: AsRef<[u8]>>(wanted: &[u8], candidates: &'a [Name]) -> Option<&'a Name> {
    if candidates.len() >= TOO_MANY_CANDIDATES {
        return None;
    }
    nearest_of_any_number(wanted, candidates)
}

pub fn nearest_of_any_number<'a, Name: AsRef<[u8]>>(
    wanted: &[u8],
    candidates: &'a [Name],
) -> Option<&'a Name> {
    let scored = candidates.iter().filter_map(|candidate| {
        let name = candidate.as_ref();
        let tolerance = (wanted.len() + name.len() + 3) * EDIT_COST / 6;
        distance(wanted, name)
            .filter(|cost| (1..=tolerance).contains(cost))
            .map(|cost| (cost, candidate))
    });
    scored.min_by_key(|&(cost, _)| cost).map(|(_, candidate)| candidate)
}

/// The cheapest way to edit one name into the other.
fn distance(mut from: &[u8], mut to: &[u8]) -> Option<usize> {
    while let ([a, from_rest @ ..], [b, to_rest @ ..]) = (from, to)
        && a == b
    {
        (from, to) = (from_rest, to_rest);
    }
    while let ([from_rest @ .., a], [to_rest @ .., b]) = (from, to)
        && a == b
    {
        (from, to) = (from_rest, to_rest);
    }
    if from.is_empty() || to.is_empty() {
        return Some((from.len() + to.len()) * EDIT_COST);
    }
    if from.len().max(to.len()) > LONGEST_DIFFERENCE {
        return None;
    }
    let mut costs: [usize; LONGEST_DIFFERENCE + 1] =
        std::array::from_fn(|length| length * EDIT_COST);
    for a in from {
        let previous = costs;
        costs[0] += EDIT_COST;
        for (at, b) in to.iter().enumerate() {
            let replacement =
                if a.eq_ignore_ascii_case(b) { usize::from(a != b) } else { EDIT_COST };
            costs[at + 1] =
                (previous[at] + replacement).min(previous[at + 1].min(costs[at]) + EDIT_COST);
        }
    }
    Some(costs[to.len()])
}

/// Raises the TypeError for a keyword that is none of `known`, with a guess at which was meant.
#[cold]
pub fn unexpected_keyword(callee: &dyn Piece, keyword: &Str, known: &[&str]) -> Raised {
    let spelling = keyword.as_utf8().map_err(Raised::ignore).ok();
    match spelling.and_then(|spelling| nearest(spelling.as_bytes(), known)) {
        Some(meant) => raise!(
            TypeError,
            "{} got an unexpected keyword argument '{}'. Did you mean '{}'?",
            callee,
            keyword,
            meant
        ),
        None => raise!(TypeError, "{} got an unexpected keyword argument '{}'", callee, keyword),
    }
}

//! Values with `${N.KEY}` in them.

use crate::pattern::parse_index;
use crate::{Fault, ResultCode};

pub(super) enum Piece<'a> {
    Literal(&'a str),
    Pasted(Placeholder<'a>),
}

/// A field of the response to an earlier subrequest.
pub(super) struct Placeholder<'a> {
    pub number: u32,
    pub key: &'a str,
}

pub(super) fn parse(mut text: &str) -> Result<Vec<Piece<'_>>, Fault> {
    let mut pieces = Vec::new();
    while let Some((before, after)) = text.split_once("${") {
        if let Some(before) = before.strip_suffix('$') {
            pieces.extend([Piece::Literal(before), Piece::Literal("${")]);
            text = after;
            continue;
        }
        let (placeholder, rest) = split_placeholder(after).ok_or_else(|| {
            let advice = "Write ${N.KEY} to paste a field of response N, or $${ for a plain ${";
            Fault::new(ResultCode::PARAMETER_VALUE_SYNTAX_ERROR, advice)
        })?;
        pieces.extend([Piece::Literal(before), Piece::Pasted(placeholder)]);
        text = rest;
    }
    pieces.push(Piece::Literal(text));
    pieces.retain(|piece| !matches!(piece, Piece::Literal("")));
    Ok(pieces)
}

fn split_placeholder(text: &str) -> Option<(Placeholder<'_>, &str)> {
    let (inside, rest) = text.split_once('}')?;
    let (number, key) = inside.split_once('.')?;
    if key.is_empty() || key.contains(char::is_whitespace) {
        return None;
    }
    let number = parse_index(number)?;
    Some((Placeholder { number, key }, rest))
}

pub(super) fn has_placeholder(pieces: &[Piece<'_>]) -> bool {
    pieces.iter().any(|piece| matches!(piece, Piece::Pasted(_)))
}

/// Joins the pieces into a value. What `look_up` gives is not searched for placeholders again.
pub(super) fn fill<'a>(
    pieces: &[Piece<'_>],
    mut look_up: impl FnMut(&Placeholder<'_>) -> Result<&'a str, Fault>,
) -> Result<String, Fault> {
    let mut text = String::new();
    for piece in pieces {
        match piece {
            Piece::Literal(literal) => text.push_str(literal),
            Piece::Pasted(placeholder) => text.push_str(look_up(placeholder)?),
        }
    }
    Ok(text)
}

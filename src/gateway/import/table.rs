//! Rows and cells in text, as people type it and spreadsheets save it.

use csv::{Position, ReaderBuilder, StringRecord};

use super::Remark;

/// Of two delimiters that split equally many rows, the later is taken: a comma is likelier to be
/// part of a text.
const DELIMITERS: [char; 3] = [',', ';', '\t'];

/// A row that is not empty.
pub struct Row {
    pub line: u64,
    pub cells: Vec<String>,
    /// Whether its cells are mere words.
    pub is_split_at_blanks: bool,
}

pub fn rows(text: &str) -> Result<Vec<Row>, Remark> {
    let text = without_comments(text);
    let split_rows = |delimiter: &char| {
        let is_split = |record: &StringRecord| record.len() > 1 && record.as_slice().contains('.');
        records(&text, *delimiter).filter(is_split).count()
    };
    let delimiter = DELIMITERS.into_iter().max_by_key(split_rows).unwrap_or(',');
    let mut rows = Vec::new();
    for record in records(&text, delimiter) {
        let line = record
            .position()
            .map_or(0, |position| first_line(&text, position));
        if has_open_quote(&text, &record) {
            return Err(Remark::new(
                line,
                "a quote is opened and never closed: close or remove it",
            ));
        }
        let cells = cells(&record);
        if cells.iter().any(|cell| !cell.is_empty()) {
            rows.push(Row {
                line,
                cells,
                is_split_at_blanks: record.len() == 1,
            });
        }
    }
    Ok(rows)
}

/// Empties the comment lines. Every line keeps its number and ends in LF. `sep=;` is a
/// spreadsheet's note to itself.
fn without_comments(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let is_comment = |line: &str| {
        ["#", "sep="]
            .iter()
            .any(|start| line.trim_start().starts_with(start))
    };
    text.lines()
        .flat_map(|line| [if is_comment(line) { "" } else { line }, "\n"])
        .collect()
}

/// Reading from text in memory, with rows of any length, cannot fail.
fn records(text: &str, delimiter: char) -> impl Iterator<Item = StringRecord> {
    let mut builder = ReaderBuilder::new();
    builder
        .delimiter(delimiter as u8)
        .has_headers(false)
        .flexible(true);
    builder
        .from_reader(text.as_bytes())
        .into_records()
        .map_while(Result::ok)
}

fn text_from<'a>(text: &'a str, position: &Position) -> &'a str {
    text.get(position.byte() as usize..).unwrap_or_default()
}

/// A record's position is that of the empty lines before it.
fn first_line(text: &str, position: &Position) -> u64 {
    position.line()
        + text_from(text, position)
            .bytes()
            .take_while(|byte| *byte == b'\n')
            .count() as u64
}

/// The CSV reader takes all that follows an unclosed quote for one cell, up to the next quote or
/// the end.
fn has_open_quote(text: &str, record: &StringRecord) -> bool {
    let breaks = record.as_slice().matches('\n').count();
    let Some(position) = record.position().filter(|_| breaks > 0) else {
        return false;
    };
    let lines = text_from(text, position)
        .trim_start_matches('\n')
        .lines()
        .take(breaks + 1);
    lines.map(|line| line.matches('"').count()).sum::<usize>() % 2 == 1
}

/// A row without the file's delimiter is split at blanks and the other delimiters.
fn cells(record: &StringRecord) -> Vec<String> {
    let mut cells: Vec<_> = record.iter().map(tidy).collect();
    if let [only] = &cells[..] {
        let words =
            only.split(|letter: char| letter.is_whitespace() || DELIMITERS.contains(&letter));
        cells = words.map(tidy).filter(|word| !word.is_empty()).collect();
    }
    if cells.first().is_some_and(|first| first.starts_with("# ")) {
        cells.clear();
    }
    cells
}

/// Drops what no name or id can start or end with, and a comment after it.
fn tidy(cell: &str) -> String {
    let is_padding =
        |letter: char| letter.is_whitespace() || "\"'“”‘’\u{200b}\u{feff}".contains(letter);
    let comment = [" #", "\t#"]
        .iter()
        .filter_map(|start| cell.find(start))
        .min();
    comment
        .and_then(|start| cell.get(..start))
        .unwrap_or(cell)
        .trim_matches(is_padding)
        .to_owned()
}

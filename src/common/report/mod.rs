//! Rows as a table, CSV or JSON, written page by page.

pub mod statement;

use std::io::{self, Write};

use clap::ValueEnum;
use serde::Serialize;

use crate::money::Money;

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
pub enum Format {
    #[default]
    Table,
    Csv,
    Json,
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Cell {
    Text(Option<String>),
    Amount(Option<Money>),
    Count(i64),
    Flag(bool),
}

impl Cell {
    pub fn text(text: impl ToString) -> Self {
        Self::Text(Some(text.to_string()))
    }

    pub fn amount(amount: Money) -> Self {
        Self::Amount(Some(amount))
    }

    fn plain(&self) -> String {
        match self {
            Self::Text(text) => text.as_deref().map(printable).unwrap_or_default(),
            Self::Amount(amount) => amount.map(|amount| amount.to_string()).unwrap_or_default(),
            Self::Count(count) => count.to_string(),
            Self::Flag(flag) => flag.to_string(),
        }
    }

    /// JSON lets some characters through that drive a terminal. Its own escapes keep the value.
    fn json(&self) -> serde_json::Result<String> {
        let escaped = |character: char| {
            if drives_terminal(character) {
                format!("\\u{:04x}", u32::from(character))
            } else {
                character.into()
            }
        };
        let json = serde_json::to_string(self)?;
        Ok(if json.contains(drives_terminal) {
            json.chars().map(escaped).collect()
        } else {
            json
        })
    }

    /// A spreadsheet would run text that looks like a formula. An apostrophe keeps it text.
    fn for_spreadsheet(&self) -> String {
        let plain = self.plain();
        let looks_like_formula = plain.trim_start().starts_with(['=', '+', '-', '@']);
        if looks_like_formula && matches!(self, Self::Text(_)) {
            format!("'{plain}")
        } else {
            plain
        }
    }
}

/// A report under way, with `N` columns.
pub struct Report<W: Write, const N: usize> {
    output: W,
    format: Format,
    names: [&'static str; N],
    /// A table's columns only ever grow, as earlier pages are already printed.
    widths: [usize; N],
    is_started: bool,
}

impl<W: Write, const N: usize> Report<W, N> {
    pub fn new(output: W, format: Format, names: [&'static str; N]) -> Self {
        Self {
            output,
            format,
            names,
            widths: names.map(str::len),
            is_started: false,
        }
    }

    /// Writes some rows, with more to follow.
    pub fn page(&mut self, rows: &[[Cell; N]]) -> io::Result<()> {
        match self.format {
            Format::Table => self.table(rows),
            Format::Csv => self.csv(rows),
            Format::Json => self.json(rows),
        }
    }

    pub fn output(&mut self) -> &mut W {
        &mut self.output
    }

    /// Writes the last rows.
    pub fn finish(mut self, rows: &[[Cell; N]]) -> io::Result<()> {
        self.page(rows)?;
        if self.format == Format::Json {
            writeln!(
                self.output,
                "{}",
                if self.is_started { "\n]" } else { "[]" }
            )?;
        }
        self.output.flush()
    }

    /// Marks the report as started, and returns true only the first time.
    fn start(&mut self) -> bool {
        !std::mem::replace(&mut self.is_started, true)
    }

    fn table(&mut self, rows: &[[Cell; N]]) -> io::Result<()> {
        let is_number = |cell: &Cell| matches!(cell, Cell::Amount(_) | Cell::Count(_));
        let to_right = rows
            .first()
            .map_or([false; N], |row| row.each_ref().map(is_number));
        let heading = self.start().then(|| self.names.map(str::to_uppercase));
        let body = rows.iter().map(|row| row.each_ref().map(Cell::plain));
        let lines: Vec<_> = heading.into_iter().chain(body).collect();
        for line in &lines {
            for (width, text) in self.widths.iter_mut().zip(line) {
                *width = text.chars().count().max(*width);
            }
        }
        for line in lines {
            let mut padded = String::new();
            for ((text, width), is_to_right) in line.iter().zip(self.widths).zip(to_right) {
                padded += &if is_to_right {
                    format!("{text:>width$}  ")
                } else {
                    format!("{text:width$}  ")
                };
            }
            writeln!(self.output, "{}", padded.trim_end())?;
        }
        Ok(())
    }

    fn csv(&mut self, rows: &[[Cell; N]]) -> io::Result<()> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        if self.start() {
            writer.write_record(self.names)?;
        }
        for row in rows {
            writer.write_record(row.each_ref().map(Cell::for_spreadsheet))?;
        }
        self.output
            .write_all(&writer.into_inner().map_err(|error| error.into_error())?)
    }

    fn json(&mut self, rows: &[[Cell; N]]) -> io::Result<()> {
        for row in rows {
            let opening = if self.start() { "[" } else { "," };
            let mut fields = Vec::with_capacity(N);
            for (name, cell) in self.names.iter().zip(row) {
                fields.push(format!("\"{name}\": {}", cell.json()?));
            }
            write!(self.output, "{opening}\n  {{{}}}", fields.join(", "))?;
        }
        Ok(())
    }
}

/// Spells out the characters by which someone else's text could drive a terminal.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if drives_terminal(character) {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// Returns true for control characters, and for those that reorder the text around them.
fn drives_terminal(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A report with a page for each text.
    fn report(format: Format, texts: &[&str]) -> String {
        let mut output = Vec::new();
        let mut report = Report::new(&mut output, format, ["change", "note"]);
        for text in texts {
            report
                .page(&[[Cell::amount(Money::whole(-1)), Cell::text(text)]])
                .unwrap();
        }
        report.finish(&[]).unwrap();
        String::from_utf8(output).unwrap()
    }

    #[test]
    fn a_members_text_stays_text() {
        let csv = report(Format::Csv, &["=1+1", " @x", "a,\"b\"", "\t=1"]);
        let rows = [
            "change,note",
            "-1.00,'=1+1",
            "-1.00,' @x",
            r#"-1.00,"a,""b""""#,
            r"-1.00,\t=1",
        ];
        assert_eq!(csv.lines().collect::<Vec<_>>(), rows);
        assert_eq!(
            report(Format::Table, &["\x1b[2J\n"]),
            "CHANGE  NOTE\n -1.00  \\u{1b}[2J\\n\n"
        );
    }

    #[test]
    fn json_is_one_array_however_many_pages() {
        for texts in [&[][..], &["="], &["a", "\"\n\u{9b}\u{202e}"]] {
            let parsed: Vec<serde_json::Value> =
                serde_json::from_str(&report(Format::Json, texts)).unwrap();
            let expected = texts
                .iter()
                .map(|text| serde_json::json!({"change": "-1.00", "note": text}));
            assert_eq!(parsed, expected.collect::<Vec<_>>());
        }
    }
}

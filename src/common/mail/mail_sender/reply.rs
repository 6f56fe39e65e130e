//! A relay's reply, read for its code whatever else is wrong with it.
//!
//! lettre's reader fails on a bare code, on bytes that are not UTF-8 and on long lines, and a mail
//! whose acceptance cannot be read is sent again.

use std::{fmt, io};

use tokio::io::{AsyncBufRead, AsyncBufReadExt};

/// What is kept of a reply. The rest is read and dropped.
const LINE_BYTES: usize = 512;
const LINES: usize = 100;
const SHOWN_CHARACTERS: usize = 500;

#[derive(Default)]
pub(super) struct Reply {
    code: Option<u16>,
    /// The lines of text, without their codes.
    lines: Vec<String>,
    open_line: Vec<u8>,
    is_complete: bool,
}

impl Reply {
    /// Reads on until `is_enough`. What has come stays in the reply if the reading fails or is
    /// cancelled.
    pub async fn read(
        &mut self,
        stream: &mut (impl AsyncBufRead + Unpin),
        is_enough: fn(&Self) -> bool,
    ) -> io::Result<()> {
        while !is_enough(self) {
            let bytes = stream.fill_buf().await?;
            if bytes.is_empty() {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            let line = bytes
                .split_inclusive(|byte| *byte == b'\n')
                .next()
                .unwrap_or(bytes);
            let length = line.len();
            self.take_in(line);
            stream.consume(length);
        }
        Ok(())
    }

    /// Returns the last code that has come.
    pub fn code(&self) -> Option<u16> {
        self.code_of_open_line().or(self.code)
    }

    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    /// Returns the parameters of an extension that this reply to EHLO offers.
    pub fn offer(&self, keyword: &str) -> Option<impl Iterator<Item = &str>> {
        self.lines.iter().find_map(|line| {
            let mut words = line.split([' ', '=']);
            words.next()?.eq_ignore_ascii_case(keyword).then_some(words)
        })
    }

    /// Takes a line, or a piece of one.
    fn take_in(&mut self, mut piece: &[u8]) {
        let ends_line = piece.ends_with(b"\n");
        if self.code.is_none() && self.open_line.is_empty() {
            let noise = piece
                .iter()
                .take_while(|byte| !byte.is_ascii_alphanumeric())
                .count();
            piece = &piece[noise..];
        }
        self.open_line
            .extend(piece.iter().take(LINE_BYTES - self.open_line.len()));
        if ends_line {
            self.end_line();
        }
    }

    fn end_line(&mut self) {
        let code = self.code_of_open_line();
        self.code = code.or(self.code);
        self.is_complete = code.is_some() && self.open_line.get(3) != Some(&b'-');
        if self.code.is_some() && self.lines.len() < LINES {
            let text = &self.open_line[if code.is_some() { 3 } else { 0 }..];
            let text = String::from_utf8_lossy(text.strip_prefix(b"-").unwrap_or(text));
            self.lines
                .push(text.replace(char::is_control, " ").trim().to_owned());
        }
        self.open_line.clear();
    }

    /// Within a reply, digits that run on into a word are text that was wrapped.
    fn code_of_open_line(&self) -> Option<u16> {
        let (digits, rest) = self.open_line.split_at_checked(3)?;
        let is_text = self.code.is_some() && rest.first().is_some_and(u8::is_ascii_alphanumeric);
        let code = str::from_utf8(digits).ok()?.parse().ok()?;
        (!is_text && (200..600).contains(&code)).then_some(code)
    }
}

impl fmt::Display for Reply {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = format!(
            "{} {}",
            self.code().unwrap_or_default(),
            self.lines.join(" ")
        );
        write!(formatter, "{:.SHOWN_CHARACTERS$}", text.trim_end())
    }
}

#[cfg(test)]
mod tests {
    use tokio::io::BufReader;

    use super::*;

    #[tokio::test]
    async fn a_reply_of_any_length_is_read_to_its_end_and_little_of_it_is_kept() {
        let line = format!("451-{}\r\n", "x".repeat(2 * LINE_BYTES));
        let text = line.repeat(2 * LINES) + "451\r\nnext";
        for piece_bytes in [1, 4096] {
            let mut stream = BufReader::with_capacity(piece_bytes, text.as_bytes());
            let mut reply = Reply::default();

            reply.read(&mut stream, Reply::is_complete).await.unwrap();

            assert_eq!(reply.code(), Some(451));
            assert!(reply.lines.concat().len() <= LINES * LINE_BYTES);
            assert_eq!(reply.to_string().len(), SHOWN_CHARACTERS);
            assert!(stream.fill_buf().await.unwrap().starts_with(b"n"));
        }
    }
}

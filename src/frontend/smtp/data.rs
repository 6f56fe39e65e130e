//! The message after `DATA` (RFC 5321 section 4.5.2), without I/O.

/// Only CRLF.CRLF ends a message. If a bare LF could, a relay that thinks otherwise would let one
/// message smuggle in a second.
pub(super) struct Data {
    /// The message, or `None` once it has outgrown the limit.
    message: Option<Vec<u8>>,
    limit_bytes: usize,
    state: State,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    LineStart { after_crlf: bool },
    LeadingDot { after_crlf: bool },
    LeadingDotCr,
    Text,
    Cr,
    Complete,
}

impl Data {
    pub(super) fn new(limit_bytes: usize) -> Self {
        Self {
            message: Some(Vec::new()),
            limit_bytes,
            state: State::LineStart { after_crlf: true },
        }
    }

    /// Takes bytes up to the end of the message, and counts them.
    pub(super) fn feed(&mut self, bytes: &[u8]) -> usize {
        let end = bytes.iter().position(|&byte| {
            self.state = self.advance(byte);
            self.is_complete()
        });
        end.map_or(bytes.len(), |index| index + 1)
    }

    pub(super) fn is_complete(&self) -> bool {
        self.state == State::Complete
    }

    pub(super) fn is_oversize(&self) -> bool {
        self.message.is_none()
    }

    /// Returns the message, unless it was too large.
    pub(super) fn into_message(self) -> Option<Vec<u8>> {
        self.message
    }

    fn advance(&mut self, byte: u8) -> State {
        match (self.state, byte) {
            (State::LineStart { after_crlf }, b'.') => return State::LeadingDot { after_crlf },
            (State::LeadingDot { after_crlf: true }, b'\r') => return State::LeadingDotCr,
            (State::LeadingDotCr, b'\n') => return State::Complete,
            (State::LeadingDotCr, _) => {
                self.keep(b'.');
                self.keep(b'\r');
            }
            // Senders of bare LFs may or may not stuff, so there only a doubled dot is undone.
            (State::LeadingDot { .. }, b'.') => {}
            (State::LeadingDot { after_crlf: false }, _) | (State::LeadingDot { .. }, b'\n') => {
                self.keep(b'.');
            }
            _ => {}
        }
        self.keep(byte);
        match byte {
            b'\r' => State::Cr,
            b'\n' => State::LineStart {
                after_crlf: self.state == State::Cr,
            },
            _ => State::Text,
        }
    }

    fn keep(&mut self, byte: u8) {
        match &mut self.message {
            Some(message) if message.len() < self.limit_bytes => message.push(byte),
            _ => self.message = None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Reads `wire` in pieces of every size, and checks that what follows it is left alone.
    fn assert_reads(wire: &str, limit_bytes: usize, expected: Option<&str>) {
        let input = format!("{wire}QUIT\r\n");
        for piece_bytes in 1..=input.len() {
            let mut data = Data::new(limit_bytes);
            let mut pieces = input.as_bytes().chunks(piece_bytes);
            let mut used = 0;
            while !data.is_complete() {
                used += data.feed(pieces.next().unwrap());
            }
            assert_eq!(used, wire.len(), "{wire:?}");
            assert_eq!(
                data.into_message().as_deref(),
                expected.map(str::as_bytes),
                "{wire:?}"
            );
        }
    }

    #[test]
    fn stuffed_dots_are_removed() {
        assert_reads(".\r\n", 99, Some(""));
        assert_reads(
            "a\r\n..\r\n..b\r\n.c\r\n.\r\n",
            99,
            Some("a\r\n.\r\n.b\r\nc\r\n"),
        );
        assert_reads("a\n..\nb\r\n.\r\n", 99, Some("a\n.\nb\r\n"));
    }

    #[test]
    fn only_crlf_dot_crlf_ends_a_message() {
        for near_miss in ["\n.\n", "\n.\r\n", "\r\n.\n", "\r.\r", "\r\n.\r", "\r.\r\n"] {
            let message = format!("a{near_miss}b\r\n");
            assert_reads(&format!("{message}.\r\n"), 99, Some(&message));
        }
    }

    #[test]
    fn an_oversize_message_is_read_to_its_end_but_not_kept() {
        assert_reads("abc\r\n.\r\n", 5, Some("abc\r\n"));
        assert_reads("abcd\r\n.\r\n", 5, None);
    }
}

//! Any commands get well-formed replies, and only CRLF.CRLF ends a message.
#![no_main]

libfuzzer_sys::fuzz_target!(|wire: &[u8]| smtp::converse(wire));

/// What `dialogue` takes from the rest of the front end.
mod net {
    pub mod refusals {
        pub fn too_large(what: &str, limit_bytes: usize) -> String {
            format!("the {what} is larger than {limit_bytes} bytes")
        }
    }
}

/// The front end's own files, under a parent that needs no socket.
#[path = "../../../src/frontend/smtp"]
mod smtp {
    mod data;
    mod dialogue;

    use self::data::Data;
    use self::dialogue::{Dialogue, GREETING, Step, Tls, reply};

    const LIMIT_BYTES: usize = 512;
    const END: &[u8] = b"\r\n.\r\n";

    pub fn converse(mut wire: &[u8]) {
        let tls = if wire.len().is_multiple_of(2) {
            Tls::Offered
        } else {
            Tls::Absent
        };
        let mut dialogue = Dialogue::new(LIMIT_BYTES, tls);
        assert_reply(GREETING);
        while let Some(end) = wire.iter().position(|&byte| byte == b'\n') {
            let line = String::from_utf8_lossy(wire.split_off(..=end).unwrap());
            match dialogue.step(&line) {
                Step::Reply(text) => assert_reply(&text),
                Step::Close(text) => return assert_reply(&text),
                Step::StartTls => dialogue = Dialogue::new(LIMIT_BYTES, Tls::Active),
                Step::Receive { sender } => {
                    wire = &wire[read_message(wire)..];
                    assert_reply(&reply(550, "5.7.1", sender));
                    dialogue.note_stored_mail();
                }
            }
        }
    }

    /// Counts the bytes of the message, which must not depend on how its packets were cut.
    fn read_message(wire: &[u8]) -> usize {
        let mut whole = Data::new(LIMIT_BYTES);
        let mut in_pieces = Data::new(LIMIT_BYTES);
        let used = whole.feed(wire);
        let end = [b"\r\n", wire]
            .concat()
            .windows(END.len())
            .position(|bytes| bytes == END);
        assert_eq!(
            whole.is_complete().then_some(used),
            end.map(|start| start + 3)
        );
        for byte in wire[..used].chunks(1) {
            assert_eq!(in_pieces.feed(byte), 1);
        }
        let is_oversize = whole.is_oversize();
        let message = whole.into_message();
        assert_eq!(message.is_none(), is_oversize);
        assert_eq!(in_pieces.into_message(), message);
        assert!(message.is_none_or(|message| message.len() <= LIMIT_BYTES));
        used
    }

    /// RFC 5321 sections 4.2 and 4.5.3.1.5.
    fn assert_reply(text: &str) {
        let lines: Vec<_> = text.strip_suffix("\r\n").unwrap().split("\r\n").collect();
        for (number, line) in (1..).zip(&lines) {
            assert!(line.len() <= 510 && line.bytes().all(|byte| matches!(byte, b' '..=b'~')));
            assert_eq!(line[..3], text[..3]);
            assert_eq!(&line[3..4], if number == lines.len() { " " } else { "-" });
        }
    }
}

//! Text files as people save them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, bail, ensure};
use eppgate_payload_spec::decode;

const LARGEST_MEBIBYTES: usize = 64;

/// Reads UTF-8, or what a byte-order mark says. The path `-` is standard input.
pub fn read(path: &Path) -> anyhow::Result<String> {
    let text = if path == Path::new("-") {
        read_from(io::stdin())
    } else {
        File::open(path).map_err(Into::into).and_then(read_from)
    };
    text.with_context(|| format!("cannot read {}", path.display()))
}

fn read_from(source: impl Read) -> anyhow::Result<String> {
    let mut bytes = Vec::new();
    let limit_bytes = LARGEST_MEBIBYTES << 20;
    source
        .take(limit_bytes as u64 + 1)
        .read_to_end(&mut bytes)?;
    ensure!(
        bytes.len() <= limit_bytes,
        "it is larger than {LARGEST_MEBIBYTES} MiB: split it"
    );
    let remedy = "save the file as UTF-8";
    let Ok(text) = decode(&bytes, None) else {
        let readable = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        bail!(
            "line {} is not valid UTF-8: {remedy}",
            count_lines(readable) + 1
        );
    };
    ensure!(
        !text.contains('\0'),
        "it is binary, or UTF-16 without a byte-order mark: {remedy}"
    );
    Ok(text)
}

/// Counts the line ends, be they LF, CRLF or CR.
pub fn count_lines(text: &str) -> usize {
    text.matches(['\n', '\r']).count() - text.matches("\r\n").count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn follows_a_byte_order_mark_and_never_guesses() {
        assert_eq!(read_from(&b"\xef\xbb\xbf\xc3\xa9"[..]).unwrap(), "é");
        assert_eq!(read_from(&b"\xff\xfe\xe9\x00"[..]).unwrap(), "é");
        let refusal = |bytes: &[u8]| read_from(bytes).unwrap_err().to_string();
        assert!(refusal(b"a\r\nb\rc\n\xe9").starts_with("line 4 is not valid UTF-8"));
        assert!(refusal(b"a\0b\0").contains("UTF-16 without a byte-order mark"));
    }
}

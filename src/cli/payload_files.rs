//! The files that `send` and `lint` read.

use std::path::{Path, PathBuf};

use anyhow::ensure;
use clap::Args;
use common::text_file;
use eppgate_payload_spec::split;

#[derive(Args)]
pub struct PayloadFiles {
    /// Files of payloads, separated by lines that hold only a dot; - is standard input
    #[arg(required = true, value_name = "FILE")]
    pub paths: Vec<PathBuf>,
}

/// One payload of a file.
pub struct FilePayload {
    /// `FILE`, or `FILE, payload 2 (from line 14)` if the file has several.
    pub place: String,
    pub text: String,
}

/// Returns the file's payloads, and fails if it has none.
pub fn read(path: &Path) -> anyhow::Result<Vec<FilePayload>> {
    let name = path.display().to_string();
    let payloads = locate(&name, &text_file::read(path)?);
    ensure!(!payloads.is_empty(), "{name} holds no payload");
    Ok(payloads)
}

fn locate(name: &str, text: &str) -> Vec<FilePayload> {
    let parts = split(text);
    let mut line = 1;
    let mut counted_bytes = 0;
    let payloads = parts.iter().zip(1..).map(|(part, number)| {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        line += text_file::count_lines(text.get(counted_bytes..start).unwrap_or_default());
        counted_bytes = start;
        let place = match parts.len() {
            1 => name.to_owned(),
            _ => format!("{name}, payload {number} (from line {line})"),
        };
        FilePayload {
            place,
            text: (*part).to_owned(),
        }
    });
    payloads.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_payload_knows_its_first_line() {
        let payloads = locate("f", "a: 1\r\nb: \"\r\n.\r\n\"\r\n.\r\n.\r\nc: 3");
        let places: Vec<_> = payloads.iter().map(|payload| &payload.place).collect();
        assert_eq!(
            places,
            ["f, payload 1 (from line 1)", "f, payload 2 (from line 7)"]
        );
        assert_eq!(locate("f", "a: 1\n.\n")[0].place, "f");
    }
}

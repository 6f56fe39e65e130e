//! `eppgate lint`: every check that needs no store.

use anyhow::ensure;
use clap::Args;
use eppgate_payload_spec::{ReadOptions, Request};

use super::payload_files::{self, FilePayload, PayloadFiles};
use super::{Site, print, printable};

#[derive(Args)]
pub struct Lint {
    #[command(flatten)]
    files: PayloadFiles,
    /// The member to assume for payloads that name none, as `send --member` does
    #[arg(long, value_name = "ID")]
    member: Option<String>,
    /// Let pass what the gateway mends for a member in convenience mode
    #[arg(long)]
    convenience: bool,
}

impl Lint {
    pub fn run(self, site: &Site) -> anyhow::Result<()> {
        let limits = site.config()?.limits.payload();
        let options = ReadOptions {
            limits,
            implied_member: self.member,
            ..ReadOptions::default()
        };
        let mut faulty_files = 0;
        for path in &self.files.paths {
            let checks = match payload_files::read(path) {
                Ok(payloads) => payloads
                    .iter()
                    .map(|payload| check(payload, &options, self.convenience))
                    .collect(),
                Err(error) => vec![Checked::faulty(vec![format!("{error:#}")])],
            };
            if checks.iter().any(|checked| checked.is_faulty) {
                faulty_files += 1;
            }
            for line in checks.iter().flat_map(|checked| &checked.lines) {
                print(printable(line))?;
            }
        }
        ensure!(
            faulty_files == 0,
            "files with faults: {faulty_files} of {}",
            self.files.paths.len()
        );
        Ok(())
    }
}

/// What came of checking one payload.
struct Checked {
    is_faulty: bool,
    /// One line that says what the payload is, or several that say what is wrong with it.
    lines: Vec<String>,
}

impl Checked {
    fn passed(line: String) -> Self {
        Self {
            is_faulty: false,
            lines: vec![line],
        }
    }

    fn faulty(lines: Vec<String>) -> Self {
        Self {
            is_faulty: true,
            lines,
        }
    }
}

fn check(payload: &FilePayload, options: &ReadOptions, convenience: bool) -> Checked {
    let FilePayload { place, text } = payload;
    let read = if convenience {
        Request::read_mending
    } else {
        Request::read
    };
    let refusal = match read(text, options) {
        Ok((request, _)) => {
            return Checked::passed(format!("{place}: ok, {}", request.command().name));
        }
        Err(rejected) if convenience => rejected.refusal.without_mendable_faults(),
        Err(rejected) => rejected.refusal,
    };
    let mut lines = vec![format!(
        "{place}: {} {}",
        refusal.code,
        refusal.code.message()
    )];
    lines.extend(
        refusal
            .faults
            .iter()
            .map(|fault| match fault.values.as_slice() {
                [] => format!("  {} {fault}", fault.code),
                values => format!("  {} {fault} (found: {})", fault.code, values.join(", ")),
            }),
    );
    Checked::faulty(lines)
}

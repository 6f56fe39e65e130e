//! `eppgate lint`: every check that needs no store.

use anyhow::ensure;
use clap::Args;
use eppgate_payload_spec::{ReadOptions, Request};

use super::payload_files::{self, Filed, PayloadFiles};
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
            let verdicts = match payload_files::read(path) {
                Ok(payloads) => payloads
                    .iter()
                    .map(|payload| check(payload, &options, self.convenience))
                    .collect(),
                Err(error) => vec![Err(vec![format!("{error:#}")])],
            };
            faulty_files += usize::from(verdicts.iter().any(Result::is_err));
            for verdict in verdicts {
                let lines = verdict.map_or_else(|faults| faults, |passed| vec![passed]);
                lines.iter().try_for_each(|line| print(printable(line)))?;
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

/// A line that says what the payload is, or lines that say what is wrong with it.
fn check(
    Filed { place, text }: &Filed,
    options: &ReadOptions,
    convenience: bool,
) -> Result<String, Vec<String>> {
    let read = if convenience {
        Request::read_mending
    } else {
        Request::read
    };
    let refusal = match read(text, options) {
        Ok((request, _)) => return Ok(format!("{place}: ok, {}", request.command().name)),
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
    Err(lines)
}

//! The log on standard error.

use std::fmt::Debug;
use std::io;

use anyhow::{Context, bail};
use tracing::field::Field;
use tracing::level_filters::LevelFilter;
use tracing_subscriber::field::MakeExt;
use tracing_subscriber::fmt::FormatFields;
use tracing_subscriber::fmt::format::{Writer, debug_fn};

use super::printable;

pub(super) fn start(usual_level: LevelFilter) -> anyhow::Result<()> {
    let level = match std::env::var("EPPGATE_LOG") {
        Ok(level) => level.parse().context("EPPGATE_LOG is not a log level")?,
        Err(_) => usual_level,
    };
    let log = tracing_subscriber::fmt()
        .with_writer(io::stderr)
        .with_target(false);
    let log = log.with_max_level(level).log_internal_errors(false);
    match std::env::var("EPPGATE_LOG_FORMAT")
        .unwrap_or_default()
        .to_lowercase()
        .as_str()
    {
        "" | "text" => log.fmt_fields(escaped_fields()).init(),
        "json" => log.json().flatten_event(true).init(),
        _ => bail!("EPPGATE_LOG_FORMAT must be text or json"),
    }
    Ok(())
}

/// Errors quote registries and relays, so no field may begin a line of its own.
fn escaped_fields() -> impl for<'a> FormatFields<'a> + Send + Sync {
    let write = |line: &mut Writer<'_>, field: &Field, value: &dyn Debug| {
        let value = printable(&format!("{value:?}"));
        match field.name() {
            "message" => line.write_str(&value),
            name => write!(line, "{name}={value}"),
        }
    };
    debug_fn(write).delimited(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_peers_text_cannot_forge_a_line() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let log = tracing_subscriber::fmt().with_writer(file.reopen().unwrap());
        let refusal = "no\nERROR forged\u{1b}[2J";
        tracing::subscriber::with_default(log.fmt_fields(escaped_fields()).finish(), || {
            tracing::warn!(%refusal, member = "M-1", "refused");
        });
        let written = std::fs::read_to_string(file).unwrap();
        assert!(written.ends_with("refused refusal=no\\nERROR forged\\u{1b}[2J member=\"M-1\"\n"));
    }
}

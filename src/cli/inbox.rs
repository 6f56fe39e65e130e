//! `eppgate inbox`.

use eppgate_payload_spec::format_instant;
use gateway::poll;
use gateway::poll::Unknown;

use super::{Site, print, printable};

#[derive(clap::Args)]
pub struct Inbox {
    /// How many to show, newest first
    #[arg(long, default_value_t = 50)]
    count: usize,
}

impl Inbox {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (_, store) = site.open().await?;
        let messages = store.scan(move |tx| poll::unknown(tx, self.count)).await?;
        if messages.is_empty() {
            print("the gateway has understood every message from its registries")?;
        }
        for message in messages {
            let Unknown {
                registry,
                received,
                text,
                frame,
            } = message;
            print(printable(&format!(
                "{} {registry}: {text}",
                format_instant(received)
            )))?;
            for line in frame.unwrap_or_default().lines() {
                print(format!("    {}", printable(line)))?;
            }
        }
        Ok(())
    }
}

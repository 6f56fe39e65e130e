//! `eppgate export`.

mod aliases;

use clap::Subcommand;

use super::Site;

#[derive(Subcommand)]
pub enum Command {
    /// Print the embedded registries' e-mail forwardings as a Postfix virtual map
    Aliases(aliases::Aliases),
}

impl Command {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        match self {
            Self::Aliases(aliases) => aliases.run(site).await,
        }
    }
}

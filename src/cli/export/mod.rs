//! `eppgate export`.

mod aliases;
mod domains;
mod money;
mod spool;
mod zone;

use clap::Subcommand;

use super::Site;

const ALL_REMOTE: &str = "every registry here is remote: export where it is embedded";

#[derive(Subcommand)]
pub enum Command {
    /// Print the embedded registries' e-mail forwardings as a Postfix virtual map
    Aliases(aliases::Aliases),
    /// Print the zone of an embedded registry's TLD as a master file
    Zone(zone::Zone),
    /// Print a registrar's domains in the embedded registries
    Domains(domains::Domains),
    /// Print a registrar's ledger entries
    Accountings(money::Accountings),
    /// Print a registrar's balances and totals for a month
    Statement(money::MonthlyStatement),
}

impl Command {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        match self {
            Self::Aliases(aliases) => aliases.run(site).await,
            Self::Zone(zone) => zone.run(site).await,
            Self::Domains(domains) => domains.run(site).await,
            Self::Accountings(accountings) => accountings.run(site).await,
            Self::Statement(statement) => statement.run(site).await,
        }
    }
}

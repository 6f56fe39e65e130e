//! `eppgate registry`.

mod answer;
mod applications;
mod auctions;
mod balance;
mod eligibility;
mod status;

use std::sync::Arc;

use anyhow::Context;
use clap::Subcommand;
use registrar::backend::{Backend, Registries};

use super::{FormatOption, Site};

#[derive(Subcommand)]
pub enum Command {
    /// Add or remove the server statuses of an object, and tell its sponsor
    Status(status::SetStatus),
    /// List the applications for domains that wait for a decision
    Applications(applications::List),
    /// Decide an application for a domain, and tell its sponsor
    Application(applications::Decide),
    /// List the auctions that are running
    Auctions(auctions::List),
    /// Open or cancel an auction between the applications for a name
    Auction(auctions::Decide),
    Answer(answer::Answer),
    /// Show the gateway's accounts at the remote registries that tell of them
    Balance(FormatOption),
    #[command(flatten)]
    Eligibility(eligibility::Command),
}

impl Command {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        match self {
            Self::Status(command) => command.run(site).await,
            Self::Applications(command) => command.run(site).await,
            Self::Application(command) => command.run(site).await,
            Self::Auctions(command) => command.run(site).await,
            Self::Auction(command) => command.run(site).await,
            Self::Answer(command) => command.run(site).await,
            Self::Balance(output) => balance::run(site, output.format).await,
            Self::Eligibility(command) => command.run(site).await,
        }
    }
}

/// Returns the registry that `--registry` names, or else all of them.
fn chosen<'a>(all: &'a Registries, id: Option<&str>) -> anyhow::Result<Vec<&'a Arc<Backend>>> {
    let Some(id) = id else {
        return Ok(all.iter().collect());
    };
    let unknown = || format!("there is no registry {id}: choose from {}", all.describe());
    Ok(vec![all.named(id).with_context(unknown)?])
}

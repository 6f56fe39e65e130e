//! `eppgate registry`.

use anyhow::{Context, bail};
use clap::{Args, Subcommand, ValueEnum};
use eppgate_epp_client::{Status, StatusEntry};

use super::{FormatOption, Site, applications, auctions, print, registry_answer, registry_balance};
use crate::backend::Registries;
use crate::registry::{ObjectKind, Registry, StatusChange};

#[derive(Subcommand)]
pub enum Command {
    /// Add or remove the server statuses of an object, and tell its sponsor
    Status(SetStatus),
    /// List the applications for domains that wait for a decision
    Applications(applications::List),
    /// Decide an application for a domain, and tell its sponsor
    Application(applications::Decide),
    /// List the auctions that are running
    Auctions(auctions::List),
    /// Open or cancel an auction between the applications for a name
    Auction(auctions::Decide),
    /// At a dnslu registry, answer a domain's transfer or trade, or the creation of a village name
    Answer(registry_answer::Answer),
    /// Show the gateway's accounts at the remote registries that tell of them
    Balance(FormatOption),
    #[command(flatten)]
    Eligibility(super::eligibility::Command),
}

#[derive(Args)]
#[group(skip)]
#[command(group = clap::ArgGroup::new("change").required(true).multiple(true))]
pub struct SetStatus {
    /// The name of a domain, host or address, or the id of a contact, watch or protection
    name: String,
    /// Such as serverHold or serverTransferProhibited
    #[arg(long, value_name = "STATUS", value_delimiter = ',', group = "change")]
    add: Vec<String>,
    /// A status that was added before
    #[arg(long, value_name = "STATUS", value_delimiter = ',', group = "change")]
    remove: Vec<String>,
    /// Shown beside the added statuses
    #[arg(long, value_name = "TEXT", requires = "add")]
    reason: Option<String>,
    /// Needed only if objects of several kinds have this name
    #[arg(long)]
    kind: Option<ObjectKind>,
    /// Its id or TLD; needed only if several registries have this name
    #[arg(long, value_name = "ID")]
    registry: Option<String>,
}

impl Command {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let command = match self {
            Self::Applications(command) => return command.run(site).await,
            Self::Application(command) => return command.run(site).await,
            Self::Auctions(command) => return command.run(site).await,
            Self::Auction(command) => return command.run(site).await,
            Self::Answer(answer) => return answer.run(site).await,
            Self::Balance(output) => return registry_balance::run(site, output.format).await,
            Self::Eligibility(command) => return command.run(site).await,
            Self::Status(command) => command,
        };
        let (config, store) = site.open().await?;
        let registries = Registries::new(&store, &config.registries, None)?;
        let (registry, kind) = command.find(&registries).await?;
        let entry = |name: &String| StatusEntry {
            reason: command.reason.clone(),
            ..Status::from_name(name).into()
        };
        let change = StatusChange {
            kind,
            name: command.name_as(kind),
            remove: command.remove.iter().map(entry).collect(),
            add: command.add.iter().map(entry).collect(),
        };
        let statuses = registry.change_statuses(change).await?;
        Ok(statuses.iter().try_for_each(|entry| print(&entry.status))?)
    }
}

impl SetStatus {
    async fn find<'a>(&self, all: &'a Registries) -> anyhow::Result<(&'a Registry, ObjectKind)> {
        let backends = match &self.registry {
            None => all.iter().collect(),
            Some(id) => vec![all.named(id).with_context(|| {
                format!("there is no registry {id}: choose from {}", all.describe())
            })?],
        };
        let kinds = self.kind.as_ref().map_or(ObjectKind::value_variants(), std::slice::from_ref);
        let mut found = Vec::new();
        for registry in backends.into_iter().filter_map(|backend| backend.core()) {
            for &kind in kinds {
                if registry.holds(kind, &self.name_as(kind)).await? {
                    found.push((&**registry, kind));
                }
            }
        }
        match found[..] {
            [only] => Ok(only),
            [] => bail!("no embedded registry has {}: check the name", self.name),
            _ => bail!("several objects are named {}: choose with --kind or --registry", self.name),
        }
    }

    fn name_as(&self, kind: ObjectKind) -> String {
        let (user, domain) = self.name.split_at(self.name.rfind('@').map_or(0, |at| at + 1));
        let ascii = idna::domain_to_ascii(domain.trim_end_matches('.')).ok();
        let ascii = ascii.map(|domain| format!("{user}{domain}"));
        ascii.filter(|_| kind != ObjectKind::Contact).unwrap_or_else(|| self.name.clone())
    }
}

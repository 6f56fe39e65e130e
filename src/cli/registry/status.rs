//! `eppgate registry status`.

use anyhow::bail;
use clap::{Args, ValueEnum};
use eppgate_epp_client::{Status, StatusEntry};
use frontend::embedded::MaybeEmbedded;
use registrar::backend::Registries;
use registry::{ObjectKind, Registry, StatusChange};

use super::chosen;
use crate::cli::{Site, print};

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

impl SetStatus {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (_, registries) = site.open_registries().await?;
        let (registry, kind) = self.find(&registries).await?;
        let entry = |name: &String| StatusEntry {
            reason: self.reason.clone(),
            ..Status::from_name(name).into()
        };
        let change = StatusChange {
            kind,
            name: self.name_as(kind),
            remove: self.remove.iter().map(entry).collect(),
            add: self.add.iter().map(entry).collect(),
        };
        let statuses = registry.change_statuses(change).await?;
        for entry in &statuses {
            print(&entry.status)?;
        }
        Ok(())
    }

    async fn find<'a>(&self, all: &'a Registries) -> anyhow::Result<(&'a Registry, ObjectKind)> {
        let backends = chosen(all, self.registry.as_deref())?;
        let kinds = self
            .kind
            .as_ref()
            .map_or(ObjectKind::value_variants(), std::slice::from_ref);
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
            _ => bail!(
                "several objects are named {}: choose with --kind or --registry",
                self.name
            ),
        }
    }

    fn name_as(&self, kind: ObjectKind) -> String {
        if kind == ObjectKind::Contact {
            return self.name.clone();
        }
        let domain_start = self.name.rfind('@').map_or(0, |at| at + 1);
        let (user, domain) = self.name.split_at(domain_start);
        match idna::domain_to_ascii(domain.trim_end_matches('.')) {
            Ok(domain) => format!("{user}{domain}"),
            Err(_) => self.name.clone(),
        }
    }
}

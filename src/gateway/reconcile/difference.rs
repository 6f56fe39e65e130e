//! The ways in which a record and its registry can differ.

use std::collections::BTreeSet;
use std::fmt;

use eppgate_epp_client::Status;
use eppgate_payload_spec::format_instant;
use registrar::backend::Backend;
use registrar::billing;
use registrar::objects::{Kind, Object};
use registrar::transfers::Transfer;
use serde::{Deserialize, Serialize};
use store::{Result, Transaction};

use super::comparison::Stored;
use super::table;
use super::view::RegistryView;
use crate::commands::unmirrored;

/// These statuses follow from other objects or other statuses, and change without any news.
const DERIVED: [Status; 3] = [Status::Ok, Status::Linked, Status::Inactive];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Aspect {
    Gone,
    Sponsor,
    /// Another object has the name.
    Replaced,
    Expiry,
    NameServers,
    Statuses,
    /// The registry does not enforce a status of the gateway's.
    Lock,
}

impl fmt::Display for Aspect {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(formatter)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Difference {
    pub aspect: Aspect,
    /// What the gateway has on record.
    pub recorded: String,
    /// What the registry says.
    pub actual: String,
}

impl Difference {
    fn new(aspect: Aspect, recorded: impl Into<String>, actual: impl Into<String>) -> Self {
        Self {
            aspect,
            recorded: recorded.into(),
            actual: actual.into(),
        }
    }

    fn of_sets(
        aspect: Aspect,
        recorded: BTreeSet<String>,
        actual: BTreeSet<String>,
    ) -> Option<Self> {
        (recorded != actual).then(|| Self::new(aspect, listed(recorded), listed(actual)))
    }
}

fn listed(words: BTreeSet<String>) -> String {
    if words.is_empty() {
        "none".into()
    } else {
        Vec::from_iter(words).join(" ")
    }
}

pub(super) fn between<O: Object>(
    tx: &Transaction<'_>,
    backend: &Backend,
    stored: &Stored<O>,
    view: &RegistryView<O>,
) -> Result<Vec<Difference>> {
    let record = &stored.record;
    let id = if record.is_unseen() {
        "exists"
    } else {
        &record.repository_id
    };
    let loss = match view {
        RegistryView::Gone => Difference::new(Aspect::Gone, id, "none"),
        RegistryView::Namesake(other) => {
            Difference::new(Aspect::Replaced, id, other.header().repository_id)
        }
        RegistryView::Foreign(sponsor) => {
            let sponsor = sponsor.as_deref().unwrap_or("another registrar");
            Difference::new(Aspect::Sponsor, &backend.client_id, sponsor)
        }
        RegistryView::Ours(live) => {
            let mut live = live.clone();
            stored.local_data.complete(&mut live);
            let found = [
                expiry(stored, &live),
                name_servers(tx, stored, &live)?,
                statuses(tx, stored, &live)?,
                locks(backend, stored, &live),
            ];
            return Ok(found.into_iter().flatten().collect());
        }
    };
    Ok(vec![loss])
}

/// A date that the registry leaves out is no difference. A year that is recorded and not billed is
/// a difference.
fn expiry<O: Object>(stored: &Stored<O>, live: &O) -> Option<Difference> {
    let record = &stored.record;
    let term = &stored.local_data.term;
    let expires = live.header().expires;
    let paid_until = term
        .paid_until
        .filter(|_| billing::runs_past_its_bill(record, term, expires));
    let actual = format_instant(expires?);
    let recorded = paid_until
        .or(record.expires)
        .map_or_else(|| "none".into(), format_instant);
    (recorded != actual).then(|| Difference::new(Aspect::Expiry, recorded, actual))
}

/// A domain's record keeps a host's old name after a rename, so that counts as the new one.
fn name_servers<O: Object>(
    tx: &Transaction<'_>,
    stored: &Stored<O>,
    live: &O,
) -> Result<Option<Difference>> {
    let names = |info: &O| -> BTreeSet<String> {
        info.name_servers()
            .map(|name| name.trim_end_matches('.').to_ascii_lowercase())
            .collect()
    };
    let actual = names(live);
    let mut recorded = BTreeSet::new();
    for name in names(&stored.info) {
        let mut renamed = None;
        if !actual.contains(&name) {
            let new_names = table::present_names(tx, &stored.record.registry, &name)?;
            renamed = new_names
                .into_iter()
                .find(|new_name| actual.contains(new_name));
        }
        recorded.insert(renamed.unwrap_or(name));
    }
    Ok(Difference::of_sets(Aspect::NameServers, recorded, actual))
}

fn statuses<O: Object>(
    tx: &Transaction<'_>,
    stored: &Stored<O>,
    live: &O,
) -> Result<Option<Difference>> {
    let Stored { record, info, .. } = stored;
    // A transfer has a record of its own, and a host shows that of its domain.
    let is_transfer_news = O::KIND != Kind::Host
        && billing::shows(live, Status::PendingTransfer)
        && !Transfer::latest(tx, &record.registry, &record.name)?
            .is_some_and(|transfer| transfer.is_pending());
    let counts = |status: &&Status| match status {
        Status::PendingTransfer => is_transfer_news,
        _ => !DERIVED.contains(status),
    };
    let names = |info: &O| -> BTreeSet<String> {
        let all = info.header().statuses.iter().map(|entry| &entry.status);
        all.filter(counts)
            .map(|status| status.as_str().to_owned())
            .collect()
    };
    Ok(Difference::of_sets(
        Aspect::Statuses,
        names(info),
        names(live),
    ))
}

fn locks<O: Object>(backend: &Backend, stored: &Stored<O>, live: &O) -> Option<Difference> {
    let lifted = unmirrored(backend, live, &stored.local_data);
    (!lifted.is_empty()).then(|| Difference::new(Aspect::Lock, lifted.join(" "), "not enforced"))
}

//! The gateway's own statuses: who may set them, what they forbid, and how a registry shows them.

use eppgate_epp_client::Status::{
    self, ClientDeleteProhibited, ClientHold, ClientRenewProhibited, ClientTransferProhibited,
    ClientUpdateProhibited,
};
use eppgate_payload_spec::{Refusal, ResultCode};
use registrar::backend::Backend;
use registrar::objects::advertising::Stage;
use registrar::objects::{Kind, LocalData, Object};

use crate::commands::drivers;
use crate::commands::engine::Found;

pub const AUTORENEW_DISABLED: &str = "member-autorenew-disabled";
/// A second hold, so that lifting one leaves the other. `clientHold` alone never stands for it.
const PENDING_VERIFICATION: &str = "member-hold-pending-verification";

const LOCK: &[Status] = &[
    ClientDeleteProhibited,
    ClientTransferProhibited,
    ClientUpdateProhibited,
];

/// Each status, and the EPP statuses that say the same.
const MEANINGS: [(&str, &[Status]); 18] = [
    ("under-dispute", LOCK),
    ("secretariat-lock", LOCK),
    ("secretariat-hold", &[ClientHold]),
    ("secretariat-delete-prohibited", &[ClientDeleteProhibited]),
    ("secretariat-renew-prohibited", &[ClientRenewProhibited]),
    (
        "secretariat-transfer-prohibited",
        &[ClientTransferProhibited],
    ),
    ("secretariat-update-prohibited", &[ClientUpdateProhibited]),
    ("member-lock", LOCK),
    ("member-hold", &[ClientHold]),
    (PENDING_VERIFICATION, &[ClientHold]),
    ("member-delete-prohibited", &[ClientDeleteProhibited]),
    ("member-renew-prohibited", &[ClientRenewProhibited]),
    ("member-transfer-prohibited", &[ClientTransferProhibited]),
    ("member-update-prohibited", &[ClientUpdateProhibited]),
    (AUTORENEW_DISABLED, &[]),
    (Stage::Scheduled.status(), &[]),
    (
        Stage::Held.status(),
        &[ClientHold, ClientTransferProhibited],
    ),
    (Stage::Parked.status(), &[ClientTransferProhibited]),
];

#[derive(Clone, Copy)]
pub enum Action {
    Update,
    Delete,
    Renew,
    Transfer,
}

impl Action {
    /// Returns the registrar's status against the action, and the registry's.
    fn prohibitions(self) -> (Status, Status) {
        match self {
            Self::Update => (ClientUpdateProhibited, Status::ServerUpdateProhibited),
            Self::Delete => (ClientDeleteProhibited, Status::ServerDeleteProhibited),
            Self::Renew => (ClientRenewProhibited, Status::ServerRenewProhibited),
            Self::Transfer => (ClientTransferProhibited, Status::ServerTransferProhibited),
        }
    }
}

/// Refuses an action that a status of the object forbids.
pub fn check<O: Object>(found: &Found<O>, action: Action) -> Result<(), Refusal> {
    if found.local_data.is_pending_transfer {
        return Err(prohibited(
            found,
            "pendingTransfer",
            "wait for the transfer's end, or reject it",
        ));
    }
    let (_, by_registry) = action.prohibitions();
    if has(&found.info, &by_registry) {
        return Err(prohibited(
            found,
            by_registry.as_str(),
            "only the registry can remove it",
        ));
    }
    check_among(found, action, |_| true)
}

/// Works like [`check`], for the statuses that a member cannot remove.
pub fn check_secretariat<O: Object>(found: &Found<O>, action: Action) -> Result<(), Refusal> {
    check_among(found, action, |name| !is_members(name))
}

fn check_among<O: Object>(
    found: &Found<O>,
    action: Action,
    counts: impl Fn(&str) -> bool,
) -> Result<(), Refusal> {
    let (prohibition, _) = action.prohibitions();
    let forbids = |name: &&str| counts(name) && meaning(name).contains(&prohibition);
    let Some(name) = of(found).into_iter().find(forbids) else {
        return Ok(());
    };
    let remedy = if is_members(name) {
        format!("its member can remove that with {}.status.modify", O::KIND)
    } else if Stage::is_status(name) {
        "its member can end that with domain.advertising.delete".into()
    } else {
        "ask the secretariat to remove it".into()
    };
    Err(prohibited(found, name, &remedy))
}

fn prohibited<O: Object>(found: &Found<O>, status: &str, remedy: &str) -> Refusal {
    let kind = O::KIND;
    let name = found.info.header().name;
    let advice = format!("the {kind} {name} has the status {status}: {remedy}");
    let key = kind.name_key(kind.name());
    Refusal::new(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice)
        .key(key)
        .value(name)
}

/// Returns the object's statuses, the secretariat's first. A `client*` status that mirrors none of
/// those stored was set without the gateway, and counts as the member's.
pub fn of<O: Object>(found: &Found<O>) -> Vec<&'static str> {
    let stored = &found.local_data.statuses;
    // A deleted object's mirror cannot be kept up to date, so it proves nothing.
    let is_deleted = has(&found.info, &Status::PendingDelete);
    let mirrored = |name: &str| match name {
        AUTORENEW_DISABLED if found.local_data.retained.is_some() => &[ClientRenewProhibited],
        _ => meaning(name),
    };
    let is_stray = |status: &Status| {
        has(&found.info, status) && !stored.iter().any(|name| mirrored(name).contains(status))
    };
    let is_set = |name: &&str| {
        stored.iter().any(|stored| stored == name)
            || (!is_deleted && twin(name).is_some_and(is_stray))
    };
    MEANINGS
        .into_iter()
        .map(|(name, _)| name)
        .filter(is_set)
        .collect()
}

/// Returns the gateway's statuses, then those of the registry that are not their mirror.
pub fn shown<O: Object>(found: &Found<O>) -> Vec<&str> {
    let own = found
        .info
        .header()
        .statuses
        .iter()
        .map(|entry| &entry.status);
    let own = own.filter(|status| !is_mirror(status)).map(Status::as_str);
    of(found).into_iter().chain(own).collect()
}

pub fn has(info: &impl Object, status: &Status) -> bool {
    info.header()
        .statuses
        .iter()
        .any(|entry| entry.status == *status)
}

pub fn is_members(name: &str) -> bool {
    name.starts_with("member-")
}

pub fn is_mirror(status: &Status) -> bool {
    MEANINGS.iter().any(|(_, meaning)| meaning.contains(status))
}

/// Returns the statuses that an object of this kind can be given and relieved of.
pub fn names(kind: Kind) -> impl Iterator<Item = &'static str> {
    let all = MEANINGS
        .into_iter()
        .map(|(name, _)| name)
        .filter(|name| !Stage::is_status(name));
    all.filter(move |name| match meaning(name) {
        [] => kind == Kind::Domain,
        [ClientHold] => kind != Kind::Protection,
        _ => true,
    })
}

/// Returns the status that `word` stands for, in any spelling.
pub fn named(kind: Kind, word: &str) -> Option<&'static str> {
    let word = match word.to_ascii_lowercase().as_str() {
        "lock" | "clientlock" => "member-lock",
        "hold" => "member-hold",
        _ => word,
    };
    let is_twin = |name| twin(name).is_some_and(|twin| twin.as_str().eq_ignore_ascii_case(word));
    names(kind).find(|name| name.eq_ignore_ascii_case(word) || is_twin(name))
}

/// Returns what a registry is to show for these statuses, as far as EPP has words for it on this
/// kind.
pub fn mirror(kind: Kind, names: &[&str]) -> Vec<Status> {
    let exists = |status: &&Status| match status {
        ClientHold => matches!(kind, Kind::Domain | Kind::Email),
        ClientRenewProhibited => !matches!(kind, Kind::Contact | Kind::Host),
        ClientTransferProhibited => kind != Kind::Host,
        _ => true,
    };
    let mut statuses: Vec<_> = names
        .iter()
        .flat_map(|name| meaning(name))
        .filter(exists)
        .cloned()
        .collect();
    statuses.sort();
    statuses.dedup();
    statuses
}

/// Returns the stored statuses whose mirror the registry does not show in full. Left out are a
/// deleted object's, which cannot be mirrored, and those of an advertising, which keeps its own
/// course.
pub fn unmirrored<O: Object>(
    backend: &Backend,
    info: &O,
    local_data: &LocalData,
) -> Vec<&'static str> {
    if has(info, &Status::PendingDelete) {
        return Vec::new();
    }
    let driver = drivers::of(backend);
    names(O::KIND)
        .filter(|name| local_data.statuses.iter().any(|stored| stored == name))
        .filter(|name| {
            driver
                .mirror(O::KIND, &[name])
                .iter()
                .any(|status| !has(info, status))
        })
        .collect()
}

/// Returns the `client*` status that is another name for this status of a member's.
fn twin(name: &str) -> Option<&'static Status> {
    match meaning(name) {
        [twin] if is_members(name) && name != PENDING_VERIFICATION => Some(twin),
        _ => None,
    }
}

fn meaning(name: &str) -> &'static [Status] {
    MEANINGS
        .iter()
        .find(|(known, _)| *known == name)
        .map_or(&[], |(_, meaning)| meaning)
}

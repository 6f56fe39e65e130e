//! What statuses forbid, who may set them, and which are shown.

use eppgate_epp_client::{ResultCode, Status, StatusEntry};

use super::context::Outcome;
use super::lists::List;
use super::object::{Kind, Object};

const MAX_REASON_CHARACTERS: usize = 1000;

/// The statuses that stand in the way of a delete.
pub const DELETE: &[Status] = &[
    Status::ServerDeleteProhibited,
    Status::ClientDeleteProhibited,
    Status::PendingTransfer,
    Status::PendingDelete,
];
/// The statuses that stand in the way of a renewal.
pub const RENEW: &[Status] = &[
    Status::ServerRenewProhibited,
    Status::ClientRenewProhibited,
    Status::PendingTransfer,
    Status::PendingDelete,
];
/// The statuses that stand in the way of a transfer request.
pub const TRANSFER: &[Status] = &[
    Status::ServerTransferProhibited,
    Status::ClientTransferProhibited,
    Status::PendingDelete,
];
/// The statuses that stand in the way of any update.
const UPDATE: &[Status] = &[
    Status::ServerUpdateProhibited,
    Status::PendingTransfer,
    Status::PendingDelete,
];

impl<K: Kind> Object<K> {
    pub fn has(&self, status: &Status) -> bool {
        match status {
            Status::PendingTransfer => self.pending_transfer().is_some(),
            Status::PendingDelete => self.details.is_deleted(),
            _ => self.statuses.iter().any(|entry| entry.status == *status),
        }
    }

    /// Refuses the command if the object has one of these statuses.
    pub fn ensure_none_of(&self, statuses: &[Status]) -> Outcome<()> {
        let Some(status) = statuses.iter().find(|status| self.has(status)) else {
            return Ok(());
        };
        let remedy = match status {
            Status::PendingTransfer => "approve or reject the transfer first",
            Status::PendingDelete => "it is deleted, and its sponsor must restore it first",
            Status::PendingCreate | Status::PendingUpdate => "wait for the message about its end",
            _ if status.is_client() => "its sponsor must remove that status first",
            _ => "only the registry can remove that status",
        };
        let reason = format!(
            "{} {} has the status {status}; {remedy}",
            K::KIND,
            self.name
        );
        Err(K::NAME.refuse(ResultCode::STATUS_PROHIBITS_OPERATION, &self.name, reason))
    }

    /// Opens an update by changing the statuses, if they allow one. An update that removes
    /// `clientUpdateProhibited` may change other things too.
    pub fn update_statuses(&mut self, remove: &[StatusEntry], add: &[StatusEntry]) -> Outcome<()> {
        self.ensure_none_of(UPDATE)?;
        if !remove
            .iter()
            .any(|entry| entry.status == Status::ClientUpdateProhibited)
        {
            self.ensure_none_of(&[Status::ClientUpdateProhibited])?;
        }
        self.change_statuses("a registrar", K::CLIENT_STATUSES, remove, add)
    }

    /// Changes statuses for `setter`, who may touch only those that are `allowed`.
    pub fn change_statuses(
        &mut self,
        setter: &str,
        allowed: &[Status],
        remove: &[StatusEntry],
        add: &[StatusEntry],
    ) -> Outcome<()> {
        for entry in remove.iter().chain(add) {
            check_entry::<K>(setter, allowed, entry)?;
        }
        let mut list = List::new(K::element("status"), &mut self.statuses, usize::MAX)
            .compared_by(|one, other| one.status == other.status);
        for entry in remove {
            list.remove(entry, &entry.status)?;
        }
        for entry in add {
            list.add(entry.clone(), &entry.status)?;
        }
        Ok(())
    }

    /// Returns the statuses that an info shows. `ok` stands alone or beside `linked`.
    pub fn shown_statuses(&self, derived: Option<Status>) -> Vec<StatusEntry> {
        let pending = [Status::PendingTransfer, Status::PendingDelete]
            .into_iter()
            .filter(|status| self.has(status));
        let mut shown = self.statuses.clone();
        shown.extend(pending.chain(derived).map(StatusEntry::from));
        if shown.iter().all(|entry| entry.status == Status::Linked) {
            shown.insert(0, Status::Ok.into());
        }
        shown
    }
}

/// Returns the statuses that the operator may set, which are the `server` counterparts of the
/// `client` statuses.
pub fn server_statuses<K: Kind>() -> Vec<Status> {
    let twin = |status: &Status| Status::from_name(&status.as_str().replace("client", "server"));
    K::CLIENT_STATUSES.iter().map(twin).collect()
}

fn check_entry<K: Kind>(setter: &str, allowed: &[Status], entry: &StatusEntry) -> Outcome<()> {
    let element = K::element("status");
    if !allowed.contains(&entry.status) {
        let allowed: Vec<_> = allowed.iter().map(Status::as_str).collect();
        let reason = format!("{setter} can add and remove only {}", allowed.join(", "));
        return Err(element.against_policy(&entry.status, reason));
    }
    if entry
        .reason
        .as_ref()
        .is_some_and(|text| text.chars().count() > MAX_REASON_CHARACTERS)
    {
        let reason = format!("keep the text of a status to {MAX_REASON_CHARACTERS} characters");
        return Err(element.against_policy(&entry.status, reason));
    }
    Ok(())
}

//! What statuses forbid, who may set them, and which are shown.

use eppgate_epp_client::{ResultCode, Status, StatusEntry};

use super::flow::Outcome;
use super::lists::List;
use super::object::{Kind, Object};

const MAX_REASON_CHARACTERS: usize = 1000;

/// The statuses that stand in the way of a delete.
pub const DELETE: &[Status] =
    &[Status::ServerDeleteProhibited, Status::ClientDeleteProhibited, Status::PendingTransfer];
/// The statuses that stand in the way of a renewal.
pub const RENEW: &[Status] =
    &[Status::ServerRenewProhibited, Status::ClientRenewProhibited, Status::PendingTransfer];
/// The statuses that stand in the way of a transfer request.
pub const TRANSFER: &[Status] =
    &[Status::ServerTransferProhibited, Status::ClientTransferProhibited];

impl<K: Kind> Object<K> {
    fn has(&self, status: &Status) -> bool {
        match status {
            Status::PendingTransfer => self.pending_transfer().is_some(),
            _ => self.statuses.iter().any(|entry| entry.status == *status),
        }
    }

    /// Refuses the command if the object has one of these statuses.
    pub fn ensure_none_of(&self, statuses: &[Status]) -> Outcome<()> {
        let Some(status) = statuses.iter().find(|status| self.has(status)) else { return Ok(()) };
        let remedy = match status {
            Status::PendingTransfer => "approve or reject the transfer first",
            _ if status.is_client() => "its sponsor must remove that status first",
            _ => "only the registry can remove that status",
        };
        let reason = format!("{} {} has the status {status}; {remedy}", K::KIND, self.name);
        Err(K::NAME.refuse(ResultCode::STATUS_PROHIBITS_OPERATION, &self.name, reason))
    }

    /// Opens an update by changing the statuses, if they allow one. An update that removes
    /// `clientUpdateProhibited` may change other things too.
    pub fn update_statuses(&mut self, remove: &[StatusEntry], add: &[StatusEntry]) -> Outcome<()> {
        self.ensure_none_of(&[Status::ServerUpdateProhibited, Status::PendingTransfer])?;
        if !remove.iter().any(|entry| entry.status == Status::ClientUpdateProhibited) {
            self.ensure_none_of(&[Status::ClientUpdateProhibited])?;
        }
        remove.iter().chain(add).try_for_each(check_entry::<K>)?;
        let mut list = List::new(K::element("status"), &mut self.statuses, usize::MAX)
            .compared_by(|one, other| one.status == other.status);
        remove.iter().try_for_each(|entry| list.remove(entry, &entry.status))?;
        add.iter().try_for_each(|entry| list.add(entry.clone(), &entry.status))
    }

    /// The statuses that an info shows. `ok` stands alone or beside `linked`.
    pub fn shown_statuses(&self, derived: Option<Status>) -> Vec<StatusEntry> {
        let pending = self.pending_transfer().map(|_| Status::PendingTransfer);
        let mut shown = self.statuses.clone();
        shown.extend(pending.into_iter().chain(derived).map(StatusEntry::from));
        if shown.iter().all(|entry| entry.status == Status::Linked) {
            shown.insert(0, Status::Ok.into());
        }
        shown
    }
}

fn check_entry<K: Kind>(entry: &StatusEntry) -> Outcome<()> {
    let element = K::element("status");
    if !K::CLIENT_STATUSES.contains(&entry.status) {
        let allowed: Vec<_> = K::CLIENT_STATUSES.iter().map(Status::as_str).collect();
        let reason = format!("a registrar can add and remove only {}", allowed.join(", "));
        return Err(element.against_policy(&entry.status, reason));
    }
    if entry.reason.as_ref().is_some_and(|text| text.chars().count() > MAX_REASON_CHARACTERS) {
        let reason = format!("keep the text of a status to {MAX_REASON_CHARACTERS} characters");
        return Err(element.against_policy(&entry.status, reason));
    }
    Ok(())
}

//! News of objects that no member has.

use eppgate_epp_client::PendingResult;
use eppgate_epp_client::poll::Message;
use eppgate_payload_spec::format_instant;
use jiff::Timestamp;
use registrar::backend::Backend;
use registrar::objects::{Kind, LocalData, Object, PendingAction};
use registrar::ownership::Version;
use registrar::{alerts, objects, ownership};
use store::{Json, Result, Transaction};

use super::{Gate, Poller};

impl Poller {
    /// Passes a message about an object without a record to the operator, unless it only tells of
    /// the end of one that a member has had. Returns false if that has to wait.
    pub(super) async fn report_unowned<O: Object>(
        &self,
        gate: Gate,
        message: i64,
        name: String,
    ) -> Result<bool> {
        let registry = self.backend.id.clone();
        let asked = name.clone();
        let owner = self
            .store
            .read(move |tx| ownership::last_owner(tx, &registry, O::KIND, &asked));
        let mut has_left = false;
        if owner.await?.is_some() {
            has_left = match ownership::sponsored::<O>(&self.backend, &name).await {
                Ok(live) => live.is_none(),
                Err(error) => return self.set_back(Some(message), O::KIND, &name, error).await,
            };
        }
        let backend = self.backend.clone();
        let handling = self.store.write_unflushed(move |tx| {
            if objects::find(tx, &backend.id, O::KIND, &name)?.is_some() {
                return Ok(false);
            }
            gate.pass(tx, || {
                report(tx, &backend, O::KIND, &name, message, has_left)
            })
        });
        handling.await
    }

    /// Gives an object back to its member if the registry has refused the delete that ended its
    /// record. Returns false if that has to wait.
    pub(super) async fn reinstate<O: Object>(
        &self,
        message: Option<i64>,
        result: &PendingResult,
    ) -> Result<bool> {
        let registry = self.backend.id.clone();
        let name = result.name.clone();
        let find = move |tx: &Transaction<'_>| objects::find(tx, &registry, O::KIND, &name);
        if result.approved || self.store.read(find.clone()).await?.is_some() {
            return Ok(true);
        }
        let live = match ownership::sponsored::<O>(&self.backend, &result.name).await {
            Ok(Some(live)) => live,
            Ok(None) => return Ok(true),
            Err(error) => return self.set_back(message, O::KIND, &result.name, error).await,
        };
        let gate = Gate::new(message, &self.backend.id, O::KIND, &result.name);
        let backend = self.backend.clone();
        let id = result.server_transaction_id.clone();
        let handling = self.store.write_unflushed(move |tx| {
            if !gate.is_open(tx)? {
                return Ok(false);
            }
            let header = live.header();
            let last = ownership::last_holder(tx, &backend.id, header.name, header.repository_id)?;
            if let Some((member, local_data)) = last
                && was_deleted_by(&id, &live, &local_data)
                && find(tx)?.is_none()
            {
                Version::new(&backend, &member, live, local_data).save(tx)?;
            }
            Ok(true)
        });
        handling.await
    }
}

/// The delete of a contact or host is not noted, but only a transfer could have ended its record
/// too.
fn was_deleted_by<O: Object>(transaction_id: &String, live: &O, last: &LocalData) -> bool {
    if [Kind::Contact, Kind::Host].contains(&O::KIND) {
        return live.header().transferred.is_none();
    }
    last.term.pending.iter().any(|pending| {
        matches!(pending.action, PendingAction::Delete { .. })
            && pending.registry_transaction_ids.contains(transaction_id)
    })
}

fn report(
    tx: &Transaction<'_>,
    backend: &Backend,
    kind: Kind,
    name: &str,
    id: i64,
    has_left: bool,
) -> Result<()> {
    let (received, wording, Json(message)): (Timestamp, String, Json<Message>) = tx.one(
        "SELECT received, text, message FROM inbox WHERE id = ?1",
        &[&id],
    )?;
    let (news, is_refusal) = describe(&message);
    // A refusal may be that of a renewal, for which the last member is owed money.
    if has_left && !is_refusal {
        return Ok(());
    }
    let wording = if wording.is_empty() {
        wording
    } else {
        format!(" (\"{wording}\")")
    };
    let text = format!(
        "No member has it, so none was told or billed when the registry reported {news}{wording} \
         at {}. Import it if it is a member's.",
        format_instant(received)
    );
    alerts::raise(tx, &backend.id, kind, name, &text)
}

/// Returns what a message tells of, and whether that is a refusal.
fn describe(message: &Message) -> (String, bool) {
    match message {
        Message::DomainInfo(_, Some(change))
        | Message::HostInfo(_, Some(change))
        | Message::ContactInfo(_, Some(change))
        | Message::EmailInfo(_, Some(change))
        | Message::WatchInfo(_, Some(change))
        | Message::ProtectionInfo(_, Some(change)) => {
            (format!("the operation {}", change.operation), false)
        }
        Message::DomainPending(result)
        | Message::HostPending(result)
        | Message::ContactPending(result)
        | Message::EmailPending(result) => {
            let decision = if result.approved {
                "approval"
            } else {
                "refusal"
            };
            (
                format!("the {decision} of {}", result.server_transaction_id),
                !result.approved,
            )
        }
        Message::DomainTransfer(_) | Message::ContactTransfer(_) | Message::EmailTransfer(_) => {
            ("a step of its transfer".into(), false)
        }
        _ => ("news of it".into(), false),
    }
}

//! DNS-LU's numbered messages.

use eppgate_epp_client::dnslu::{Event, Notice};
use eppgate_payload_spec::{Payload, keys};
use futures_util::future::BoxFuture;
use registrar::billing::Sighting;
use registrar::objects;
use registrar::objects::pending::CreateResult;
use registrar::objects::{Contact, Domain, Host, Kind, Object, Term};
use registrar::transfers::{Actor, Ending, Status, Success, Transfer};
use store::{Result, Transaction};

use super::case::Case;
use super::dialect::DialectMessage;
use super::{Gate, Poller, creation};

impl DialectMessage for Notice {
    fn object(&self) -> Option<(Kind, &str)> {
        let kind = match self.event {
            Event::Other(_) => return None,
            Event::HostRemoved | Event::HostUpdated | Event::HostUpdateFailed => Kind::Host,
            Event::HolderRemoved | Event::ContactRemoved => Kind::Contact,
            _ => Kind::Domain,
        };
        Some((kind, &self.object))
    }

    fn to_text(&self) -> Option<String> {
        serde_json::to_string(self).ok()
    }

    fn handle<'a>(&self, poller: &'a Poller, id: Option<i64>) -> BoxFuture<'a, Result<bool>> {
        Box::pin(poller.handle_notice(id, self.clone()))
    }
}

impl Poller {
    async fn handle_notice(&self, id: Option<i64>, notice: Notice) -> Result<bool> {
        let name = notice.object.clone();
        match notice.event {
            Event::Moved(_) | Event::MoveRejected(_) | Event::MoveAborted(_) => {
                self.handle_move(id, notice).await
            }
            Event::HostUpdated => self.handle_host_update(id, notice).await,
            Event::HostRemoved | Event::HostUpdateFailed => {
                self.open::<Host>(id, name, move |case| of_object(case, &notice))
                    .await
            }
            Event::HolderRemoved | Event::ContactRemoved => {
                self.open::<Contact>(id, name, move |case| of_object(case, &notice))
                    .await
            }
            _ => {
                self.open(id, name, move |case| of_domain(case, &notice))
                    .await
            }
        }
    }

    /// Notes the end of a move. That sets off a command, which asks the registry and ends the
    /// transfer.
    async fn handle_move(&self, id: Option<i64>, notice: Notice) -> Result<bool> {
        let registry = self.backend.id.clone();
        let handling = self.store.write_unflushed(move |tx| {
            // Another process may have handled it meanwhile.
            let gate = Gate::new(id, &registry, Kind::Domain, &notice.object);
            gate.pass(tx, || {
                match Transfer::latest(tx, &registry, &notice.object)? {
                    Some(transfer) => note_move(tx, transfer, &notice),
                    None => Ok(()),
                }
            })
        });
        handling.await
    }

    /// The host may have a new name by now, and the notice may give either.
    async fn handle_host_update(&self, id: Option<i64>, notice: Notice) -> Result<bool> {
        let registry = self.backend.id.clone();
        let repository_id = notice.repository_id.clone();
        let called = notice.object.clone();
        let reading = self.store.read(move |tx| -> Result<_> {
            let records = objects::identified(tx, Kind::Host, &repository_id)?;
            let records = records
                .into_iter()
                .filter(|record| record.registry == registry);
            let record = records.min_by_key(|record| !record.name.eq_ignore_ascii_case(&called));
            record
                .map(|record| Ok((record.local_data(tx)?.retained, record)))
                .transpose()
        });
        let mut name = notice.object.clone();
        let mut renamed = None;
        if let Some((retained, mut record)) = reading.await? {
            name.clone_from(&record.name);
            if let Some(new_name) = retained.and_then(|retained| retained.new_name) {
                record.name = new_name;
                renamed = match self.ask::<Host>(Some(&record)).await {
                    Ok(shown) => shown,
                    Err(error) => return self.set_back(id, Kind::Host, &name, error).await,
                };
            }
        }
        let called = notice.object.clone();
        let handle = move |case: Case<'_, Host>| {
            of_object(
                Case {
                    live: renamed.or(case.live),
                    ..case
                },
                &notice,
            )
        };
        self.open_as(id, &called, name, handle).await
    }
}

fn note_move(tx: &Transaction<'_>, mut transfer: Transfer, notice: &Notice) -> Result<()> {
    let reason = grounds(notice);
    let (ending, flaw) = match notice.event {
        Event::Moved(_) => {
            let flaw = reason
                .as_ref()
                .filter(|_| !notice.name_servers.is_empty())
                .map(|reason| {
                    format!(
                        "{reason}; the domain is reserved until domain.modify names working servers"
                    )
                });
            (Ending::new(Status::Approved, Actor::Losing), flaw)
        }
        Event::MoveRejected(_) => (Ending::admins_denial(), None),
        _ => {
            let flaw = reason.as_deref().unwrap_or("the registry has aborted it");
            (
                Ending::new(Status::Cancelled, Actor::Auto),
                Some(flaw.into()),
            )
        }
    };
    let is_withdrawn =
        |ending: &Ending| ending.status != Status::Approved && ending.actor != Actor::Auto;
    if let Some(flaw) = flaw.filter(|_| !transfer.ending.as_ref().is_some_and(is_withdrawn)) {
        transfer.tell_invalidity(tx, &flaw)?;
    }
    let (None, Some(procedure)) = (&transfer.ending, &mut transfer.procedure) else {
        return Ok(());
    };
    procedure.reported = Some(Ending {
        comment: reason,
        ..ending
    });
    transfer.save(tx)?;
    transfer.proceed(tx)
}

fn of_domain(mut case: Case<'_, Domain>, notice: &Notice) -> Result<()> {
    if !is_about(&case, notice) {
        return Ok(());
    }
    match notice.event {
        Event::CreatedActive | Event::CreatedReserved | Event::CreateRejected => {
            let Some(pending) = case.local_data.pending_create.take() else {
                return Ok(());
            };
            // The domain may have been renewed by the time that this is read.
            case.local_data.term.paid_until = case.local_data.term.paid_until.or(notice.expires);
            let create_result = CreateResult {
                is_done: notice.event != Event::CreateRejected,
                time: case.backend.now(),
                registry_transaction_id: notice.server_transaction_id.clone(),
                reason: grounds(notice),
            };
            creation::conclude(case, &pending, create_result)
        }
        Event::Renewed => renewed(case, notice),
        Event::Quarantined => quarantined(case),
        Event::TransferredAway => left(&case),
        Event::Purged => case.end("purge"),
        _ => of_object(case, notice),
    }
}

fn of_object<O: Object>(mut case: Case<'_, O>, notice: &Notice) -> Result<()> {
    if !is_about(&case, notice) {
        return Ok(());
    }
    let change = match notice.event {
        Event::DomainUpdated | Event::HostUpdated => "update",
        Event::DomainUpdateFailed | Event::HostUpdateFailed => "update-failed",
        _ => return case.end("delete"),
    };
    if let Some(retained) = &mut case.local_data.retained {
        retained.new_name = None;
    }
    case.save()?;
    let mut fields = Payload::new();
    fields.push(keys::MSG_CHANGE_TYPE, change);
    fields.push_opt(keys::MSG_CHANGE_REASON, grounds(notice));
    case.notice().post(
        case.tx,
        &case.record.member,
        &format!("{}.change", O::KIND),
        fields,
    )
}

fn renewed(mut case: Case<'_, Domain>, notice: &Notice) -> Result<()> {
    let expires = notice
        .expires
        .or(case.live.as_ref().and_then(|live| live.expires));
    let sighting = Sighting {
        kind: Kind::Domain,
        expires,
        time: case.backend.now(),
        is_auto_renewed: true,
    };
    case.bill_auto_renewals(sighting)?;
    // The registry never takes a renewal back.
    case.local_data.term.charges.clear();
    case.save()
}

fn quarantined(mut case: Case<'_, Domain>) -> Result<()> {
    let is_in_quarantine = |live: &Domain| {
        live.statuses
            .iter()
            .any(|entry| entry.status == eppgate_epp_client::Status::PendingDelete)
    };
    // The member has deleted the domain at once, or has restored it since.
    if case.local_data.term.deleted.is_some() || !case.live.as_ref().is_none_or(is_in_quarantine) {
        return Ok(());
    }
    case.local_data.term = Term::ended(case.backend.now());
    case.local_data.retained().deletion = None;
    case.save()?;
    case.tell("delete")
}

/// The losing registrar hears of a transfer only when it is over.
fn left(case: &Case<'_, Domain>) -> Result<()> {
    let Case {
        tx,
        backend,
        record,
        live: None,
        ..
    } = case
    else {
        return Ok(());
    };
    let now = backend.now();
    let member = Some(record.member.clone());
    let report = eppgate_epp_client::domain::TransferData {
        requested: now,
        action_time: now,
        ..Default::default()
    };
    let mut transfer = Transfer::outgoing(backend, &record.name, member, &report);
    transfer.gaining.client = None;
    let rival = Transfer::latest(tx, &backend.id, &record.name)?.filter(Transfer::is_pending);
    super::transfers::give_way(case, rival)?;
    let ending = Ending::new(Status::Approved, Actor::Losing);
    transfer.end(tx, backend, ending, Success::default())?;
    Ok(())
}

/// A name may have passed to another object since the notice was queued.
fn is_about<O>(case: &Case<'_, O>, notice: &Notice) -> bool {
    notice.repository_id.is_empty() || case.record.is_of(&notice.repository_id)
}

/// Returns the registry's reason, and what it found at each name server.
fn grounds(notice: &Notice) -> Option<String> {
    let findings = notice
        .name_servers
        .iter()
        .map(|(name, finding)| format!("{name}: {finding}"));
    let all: Vec<_> = notice.reason.iter().cloned().chain(findings).collect();
    (!all.is_empty()).then(|| all.join("; "))
}

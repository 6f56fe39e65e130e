//! Turns a readable request into a row of the queue: who sends it, for whom, and whether it is new.

use std::sync::Arc;

use eppgate_payload_spec::{Credentials, Refusal, Request};
use registrar::accounts::{Authenticated, Denial, Member, Origin, members};
use registrar::backend::Registries;
use registrar::objects::Kind;
use registrar::transfers::Transfer;
use sha2::{Digest, Sha256};
use store::Transaction;

use super::composite::Composite;
use super::lanes::{self, Slot};
use super::lock_queues::{self, Dependencies};
use super::table::{self, Entry, Standing};
use super::{Gateway, refusals};
use crate::commands::{Lock, lock_name};
use crate::{command_log, commands};

/// An authenticated request, made ready outside the write transaction.
pub(super) struct Candidate {
    pub request: Arc<Request>,
    /// The member for whom the request runs.
    pub member: Arc<Member>,
    pub lane: String,
    pub dependencies: Dependencies,
}

/// Whether an authenticated request may go on to the queue.
pub(super) enum Vetting {
    Passed(Candidate),
    Refused(Refusal),
}

impl Vetting {
    pub fn candidate(&self) -> Option<&Candidate> {
        match self {
            Self::Passed(candidate) => Some(candidate),
            Self::Refused(_) => None,
        }
    }
}

/// What became of a candidate. A refusal is no error, since its transaction must still commit:
/// it may have spent an OTP, or hold the other payloads of a mail.
pub(super) enum Admission {
    Accepted(Admitted),
    Refused(Refusal),
}

/// Where an accepted candidate is now.
pub(super) enum Admitted {
    /// The command is claimed, and the caller must run it.
    Started(Box<Entry>, Slot),
    Queued(i64),
    /// The request repeats this earlier command.
    Repeat(i64),
}

impl Admitted {
    pub fn command(&self) -> i64 {
        match self {
            Self::Started(entry, _) => entry.id,
            Self::Queued(id) | Self::Repeat(id) => *id,
        }
    }
}

impl Gateway {
    /// `basic` is the member id and ATP that the transport carried.
    pub(super) async fn authenticate(
        &self,
        credentials: &Credentials,
        basic: Option<&(String, String)>,
        origin: Origin<'_>,
    ) -> Result<Authenticated, Denial> {
        let member = credentials.member.as_deref().ok_or(Denial::Wrong)?;
        if basic.is_some_and(|(user, _)| !user.eq_ignore_ascii_case(member)) {
            return Err(Denial::Wrong);
        }
        let atps = credentials.atp.iter().chain(basic.map(|(_, atp)| atp));
        let atps: Vec<_> = atps.map(String::as_str).collect();
        self.0
            .authenticator
            .authenticate(origin, member, &atps, credentials.otp.as_deref())
            .await
    }

    /// Finds the member for whom a request runs, and the request's lane and locks.
    pub(super) fn vet(
        &self,
        tx: &Transaction<'_>,
        request: Arc<Request>,
        sender: Member,
    ) -> store::Result<Vetting> {
        let member = match request.effective_member() {
            Some(other) if !other.eq_ignore_ascii_case(&sender.id) => {
                if !sender.is_secretariat {
                    return Ok(Vetting::Refused(refusals::not_the_secretariat(other)));
                }
                let Some(member) = members::find(tx, other)? else {
                    return Ok(Vetting::Refused(refusals::unknown_effective_member(other)));
                };
                member
            }
            _ => sender,
        };
        if !member.convenience
            && let Some(refusal) = request.unmended_refusal()
        {
            return Ok(Vetting::Refused(refusal.clone()));
        }
        let (lane, dependencies) = self.lane_and_dependencies(tx, &request, &member.id)?;
        Ok(Vetting::Passed(Candidate {
            request,
            member: Arc::new(member),
            lane,
            dependencies,
        }))
    }

    fn lane_and_dependencies(
        &self,
        tx: &Transaction<'_>,
        request: &Request,
        member: &str,
    ) -> store::Result<(String, Dependencies)> {
        let registries = &self.0.registries;
        if request.is_composite() {
            return Composite { member, registries }.start(tx, request);
        }
        let lock_set = lock_queues::lock_set(tx, registries, request, member)?;
        let changes = commands::changes(request);
        let lane = lanes::name(lock_set.registry.as_deref(), member, changes);
        // A read at a registry that is down can only fail. It takes no locks, so that it does not
        // first wait for changes that wait for that registry.
        let is_hopeless = !changes
            && self
                .0
                .lanes
                .backend_of(&lane)
                .is_some_and(|backend| backend.is_down());
        let mut dependencies = Dependencies::default();
        if !is_hopeless {
            dependencies.locks = lock_set.locks;
        }
        Ok((lane, dependencies))
    }

    /// Stores the command. With a slot, the command starts at once unless another is ahead of it.
    pub(super) fn admit(
        &self,
        tx: &Transaction<'_>,
        candidate: Candidate,
        slot: Option<Slot>,
    ) -> store::Result<Admission> {
        let Candidate {
            request,
            member,
            lane,
            dependencies,
        } = candidate;
        let transaction_id = listed_id(&request);
        let unique = transaction_id.filter(|_| request.is_unique());
        let unique = unique.map(|id| Unique {
            member: &member.id,
            id,
            digest: Sha256::digest(request.content()).to_vec(),
        });
        if let Some(unique) = &unique
            && let Some(admission) = unique.judge_repeat(tx)?
        {
            return Ok(admission);
        }
        let limit = self.0.limits.queued_commands;
        if !table::take_room(tx, &member.id, limit)? {
            return Ok(Admission::Refused(refusals::queue_is_full(limit)));
        }

        let registries = &self.0.registries;
        for inquiry in
            transfer_inquiries(tx, registries, &request, &member.id, &dependencies.locks)?
        {
            enqueue_internal(tx, registries, &inquiry)?;
        }
        let id = command_log::next_id(tx)?;
        if let Some(unique) = unique {
            unique.remember(tx, id)?;
        }
        let mut entry = Entry::new(tx, id, &member.id, &request, dependencies);
        let lane = lanes::for_size(lane, entry.request.len());
        let slot = slot.filter(|slot| slot.is_in(&lane));
        let standing = match &slot {
            Some(slot) if !table::has_ready(tx, &lane)? => {
                entry.advance(tx, slot.lease.node, || Ok(id))?
            }
            _ => Standing::Ready,
        };
        entry.insert(tx, &lane, transaction_id, standing)?;
        let admitted = match (standing, slot) {
            (Standing::Claimed { .. }, Some(mut slot)) => {
                slot.fill(id);
                Admitted::Started(entry.into(), slot)
            }
            _ => Admitted::Queued(id),
        };
        Ok(Admission::Accepted(admitted))
    }
}

/// Queues a command of the gateway's own, whatever the member's limit. The dispatcher starts it.
pub fn enqueue_internal(
    tx: &Transaction<'_>,
    registries: &Registries,
    request: &Request,
) -> store::Result<()> {
    let member = request.member();
    let lock_set = lock_queues::lock_set(tx, registries, request, member)?;
    let dependencies = Dependencies {
        locks: lock_set.locks,
        ..Dependencies::default()
    };
    table::take_room(tx, member, u32::MAX as usize)?;
    let entry = Entry::new(tx, command_log::next_id(tx)?, member, request, dependencies);
    entry.insert(
        tx,
        &lanes::name(lock_set.registry.as_deref(), member, true),
        None,
        Standing::Ready,
    )
}

/// Returns the commands that ask the registry about the member's pending transfers of the locked
/// objects. They go ahead of `request`, which would otherwise get a stale answer.
pub(super) fn transfer_inquiries(
    tx: &Transaction<'_>,
    registries: &Registries,
    request: &Request,
    member: &str,
    locks: &[Lock],
) -> store::Result<Vec<Request>> {
    let mut inquiries = Vec::new();
    if !commands::needs_fresh_transfers(request) {
        return Ok(inquiries);
    }
    for backend in registries.iter().filter(|backend| backend.is_remote()) {
        for kind in [Kind::Domain, Kind::Email] {
            let prefix = lock_name(&backend.id, kind, "");
            for name in locks
                .iter()
                .filter_map(|lock| lock.name.strip_prefix(&prefix))
            {
                inquiries.extend(Transfer::look_for(tx, backend, name, member)?);
            }
        }
    }
    Ok(inquiries)
}

/// Returns the transaction id under which the log lists a request, if it lists the request at all.
/// An internal command is not listed, since it is not the member's.
pub(super) fn listed_id(request: &Request) -> Option<&str> {
    // A dry run leaves a unique id to the real command, which the id must then name alone.
    if request.is_dry_run() && request.is_unique() {
        return None;
    }
    if !commands::is_logged(request) || request.command().is_internal {
        return None;
    }
    Some(request.transaction_id())
}

/// A transaction id that is to run at most once.
struct Unique<'a> {
    member: &'a str,
    id: &'a str,
    digest: Vec<u8>,
}

impl Unique<'_> {
    /// Returns what becomes of the request if its id was used before, and `None` if the id is new.
    fn judge_repeat(&self, tx: &Transaction<'_>) -> store::Result<Option<Admission>> {
        let sql = "SELECT command, digest FROM unique_transactions WHERE member = ?1 AND transaction_id = ?2";
        let earlier: Option<(i64, Vec<u8>)> = tx.optional(sql, &[&self.member, &self.id])?;
        let Some((command, digest)) = earlier else {
            return Ok(None);
        };
        if digest != self.digest {
            return Ok(Some(Admission::Refused(refusals::id_is_taken(self.id))));
        }
        Ok(Some(Admission::Accepted(Admitted::Repeat(command))))
    }

    fn remember(&self, tx: &Transaction<'_>, command: i64) -> store::Result<()> {
        let sql = "INSERT INTO unique_transactions (member, transaction_id, digest, command) VALUES (?1, ?2, ?3, ?4)";
        tx.execute(sql, &[&self.member, &self.id, &self.digest, &command])?;
        Ok(())
    }
}

//! From a readable request to a row in the queue: who sends it, for whom, and whether it is new.

use std::sync::Arc;

use eppgate_payload_spec::{Credentials, Refusal, Request, ResultCode};
use registrar::accounts::{Authenticated, Denial, Member, Origin, members};
use registrar::backend::Registries;
use registrar::objects::Kind;
use registrar::transfers::Transfer;
use sha2::{Digest, Sha256};
use store::Transaction;

use super::Gateway;
use super::composite::Composite;
use super::lanes::{self, Slot};
use super::lock_queues::{self, Place};
use super::table::{self, Entry, Standing};
use crate::commands::{Lock, lock_name};
use crate::{command_log, commands};

/// An authenticated request, made ready outside the write transaction.
pub(super) struct Candidate {
    pub request: Arc<Request>,
    /// The member for whom it runs.
    pub member: Arc<Member>,
    pub lane: String,
    pub place: Place,
}

/// What became of a candidate.
pub(super) enum Admitted {
    /// It is claimed, and the caller must run it.
    Started(Box<Entry>, Slot),
    Queued(i64),
    /// It repeats this earlier command.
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

    pub(super) fn candidate(
        &self,
        tx: &Transaction<'_>,
        request: Arc<Request>,
        sender: Member,
    ) -> store::Result<Result<Candidate, Refusal>> {
        let member = match acting_member(tx, &request, sender)? {
            Ok(member) => Arc::new(member),
            Err(refusal) => return Ok(Err(refusal)),
        };
        if let Some(refusal) = request.unmended_refusal().filter(|_| !member.convenience) {
            return Ok(Err(refusal.clone()));
        }
        if request.is_composite() {
            let composite = Composite {
                member: &member.id,
                registries: &self.0.registries,
            };
            let (lane, place) = composite.start(tx, &request)?;
            return Ok(Ok(Candidate {
                request,
                member,
                lane,
                place,
            }));
        }
        let lock_set = lock_queues::lock_set(tx, &self.0.registries, &request, &member.id)?;
        let lane = lanes::name(
            lock_set.registry.as_deref(),
            &member.id,
            commands::changes(&request),
        );
        // Such a read can only fail, and must not first wait for changes that wait for the registry.
        let is_hopeless = !commands::changes(&request)
            && self
                .0
                .lanes
                .backend_of(&lane)
                .is_some_and(|it| it.is_down());
        let subjects = if is_hopeless {
            Vec::new()
        } else {
            lock_set.subjects
        };
        let place = Place {
            subjects,
            ..Place::default()
        };
        Ok(Ok(Candidate {
            request,
            member,
            lane,
            place,
        }))
    }

    /// Stores the command. Given a slot, it starts at once unless another is ahead of it.
    pub(super) fn admit(
        &self,
        tx: &Transaction<'_>,
        candidate: Candidate,
        slot: Option<Slot>,
    ) -> store::Result<Result<Admitted, Refusal>> {
        let Candidate {
            request,
            member,
            lane,
            place,
        } = candidate;
        let transaction_id = command_log::listed_id(&request);
        let unique = transaction_id.filter(|_| request.is_unique());
        let unique = unique.map(|id| Unique {
            member: &member.id,
            id,
            digest: Sha256::digest(request.content()).to_vec(),
        });
        if let Some(earlier) = unique
            .as_ref()
            .map(|unique| unique.find(tx))
            .transpose()?
            .flatten()
        {
            return Ok(earlier.map(Admitted::Repeat));
        }
        let limit = self.0.limits.queued_commands;
        if !table::take_room(tx, &member.id, limit)? {
            let advice =
                format!("{limit} of your commands are queued already: send this one later");
            return Ok(Err(Refusal::new(
                ResultCode::SESSION_LIMIT_EXCEEDED,
                advice,
            )));
        }

        for look in looks_before(
            tx,
            &self.0.registries,
            &request,
            &member.id,
            &place.subjects,
        )? {
            enqueue_internal(tx, &self.0.registries, &look)?;
        }
        let id = command_log::next_id(tx)?;
        unique.map_or(Ok(()), |unique| unique.remember(tx, id))?;
        let mut entry = Entry::new(tx, id, &member.id, &request, place);
        let lane = lanes::for_size(lane, entry.request.len());
        let slot = slot.filter(|slot| slot.is_in(&lane));
        let standing = match &slot {
            Some(slot) if !table::has_ready(tx, &lane)? => {
                entry.advance(tx, slot.lease.node, || Ok(id))?
            }
            _ => Standing::default(),
        };
        entry.insert(tx, &lane, transaction_id, standing)?;
        Ok(Ok(match slot.filter(|_| standing.node.is_some()) {
            Some(mut slot) => {
                slot.fill(id);
                Admitted::Started(entry.into(), slot)
            }
            None => Admitted::Queued(id),
        }))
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
    let place = Place {
        subjects: lock_set.subjects,
        ..Place::default()
    };
    table::take_room(tx, member, u32::MAX as usize)?;
    let entry = Entry::new(tx, command_log::next_id(tx)?, member, request, place);
    entry.insert(
        tx,
        &lanes::name(lock_set.registry.as_deref(), member, true),
        None,
        Standing::default(),
    )
}

/// The commands that ask the registry about the member's pending transfers among `subjects`. They
/// go ahead of `request`, which would otherwise get a stale answer.
pub(super) fn looks_before(
    tx: &Transaction<'_>,
    registries: &Registries,
    request: &Request,
    member: &str,
    subjects: &[Lock],
) -> store::Result<Vec<Request>> {
    let mut looks = Vec::new();
    // A name is taken, whoever has it.
    if request.command().name == "domain.check" {
        return Ok(looks);
    }
    for backend in registries.iter().filter(|backend| backend.is_remote()) {
        for kind in [Kind::Domain, Kind::Email] {
            let prefix = lock_name(&backend.id, kind, "");
            for name in subjects
                .iter()
                .filter_map(|subject| subject.name.strip_prefix(&prefix))
            {
                looks.extend(Transfer::look_for(tx, backend, name, member)?);
            }
        }
    }
    Ok(looks)
}

fn acting_member(
    tx: &Transaction<'_>,
    request: &Request,
    sender: Member,
) -> store::Result<Result<Member, Refusal>> {
    let Some(other) = request
        .effective_member()
        .filter(|id| !id.eq_ignore_ascii_case(&sender.id))
    else {
        return Ok(Ok(sender));
    };
    let refusal = |code, advice| {
        Refusal::new(code, advice)
            .key("effective.member.id")
            .value(other)
    };
    if !sender.is_secretariat {
        let advice = "only the secretariat may act for another member: leave this field out";
        return Ok(Err(refusal(ResultCode::AUTHORIZATION_ERROR, advice)));
    }
    let unknown = || {
        refusal(
            ResultCode::OBJECT_DOES_NOT_EXIST,
            "there is no such member: check the id",
        )
    };
    Ok(members::find(tx, other)?.ok_or_else(unknown))
}

/// A transaction id that is to run at most once.
struct Unique<'a> {
    member: &'a str,
    id: &'a str,
    digest: Vec<u8>,
}

impl Unique<'_> {
    fn find(&self, tx: &Transaction<'_>) -> store::Result<Option<Result<i64, Refusal>>> {
        let sql = "SELECT command, digest FROM unique_transactions WHERE member = ?1 AND transaction_id = ?2";
        let earlier: Option<(i64, Vec<u8>)> = tx.optional(sql, &[&self.member, &self.id])?;
        Ok(earlier.map(|(command, digest)| {
            let advice = "a different command has this id already: give this one a new id";
            let conflict = || {
                Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice)
                    .key("transaction.id")
                    .value(self.id)
            };
            (digest == self.digest)
                .then_some(command)
                .ok_or_else(conflict)
        }))
    }

    fn remember(&self, tx: &Transaction<'_>, command: i64) -> store::Result<()> {
        let sql = "INSERT INTO unique_transactions (member, transaction_id, digest, command) VALUES (?1, ?2, ?3, ?4)";
        tx.execute(sql, &[&self.member, &self.id, &self.digest, &command])
            .map(drop)
    }
}

/// Of the faults that a request was rejected for, those that its authenticated sender must correct.
pub(super) fn faults_for(sender: &Member, refusal: Refusal) -> Refusal {
    if sender.convenience {
        refusal.without_mendable_faults()
    } else {
        refusal
    }
}

/// The same for every cause, so that it tells a stranger nothing.
pub(super) fn unauthenticated(credentials: &Credentials) -> Refusal {
    let advice = "give your member id with its any-time password or an unused one-time password";
    let key = if credentials.otp.is_some() && credentials.atp.is_none() {
        "transaction.otp"
    } else {
        "transaction.atp"
    };
    Refusal::new(ResultCode::AUTHENTICATION_ERROR, advice).key(key)
}

pub(super) fn unauthenticated_with_certificate() -> Refusal {
    let advice = "your client certificate must be on file for your member id, and any password \
                  beside it must be right too";
    Refusal::new(ResultCode::AUTHENTICATION_ERROR, advice).key("member.id")
}

pub(super) fn denied(denial: Denial, credentials: &Credentials) -> Refusal {
    let code = match denial {
        Denial::Wrong => return unauthenticated(credentials),
        Denial::Store(error) => return store_failure(error),
        Denial::Disabled => ResultCode::AUTHORIZATION_ERROR,
        Denial::Throttled | Denial::Busy | Denial::TooFast(_) => ResultCode::SESSION_LIMIT_EXCEEDED,
    };
    Refusal::new(code, denial.to_string())
}

pub(super) fn shutting_down() -> Refusal {
    Refusal::new(
        ResultCode::SERVER_SHUTTING_DOWN,
        "the command was not accepted: send it again later",
    )
}

pub(super) fn store_failure(error: store::Error) -> Refusal {
    tracing::error!(%error, "cannot accept a command");
    let advice =
        "the gateway cannot store commands now: send it again later, with transaction.unique";
    Refusal::new(ResultCode::COMMAND_FAILED, advice)
}

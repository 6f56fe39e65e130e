//! A composite is one row of the queue that is claimed once for each subrequest.
//!
//! A composite holds its member's locks for all of its subrequests, from intake to its end. It
//! joins the shared lock queues only for the current subrequest, anew each time, so it never waits
//! there while it keeps another member waiting.

mod parts;
mod tally;

use std::sync::Arc;

use eppgate_payload_spec::{Next, Request};
use registrar::backend::Registries;
use serde::{Deserialize, Serialize};
use store::{Error, Result, Store, Transaction};

pub(super) use self::parts::parse;
use self::parts::{Parts, Responses};
use self::tally::Tally;
use super::claim::NodeClaim;
use super::completion::Committed;
use super::lanes;
use super::lock_queues::{self, Dependencies};
use super::table::Entry;
use crate::commands;
use crate::commands::{Lock, LockSet};

/// How far a composite has come.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Progress {
    /// The number of the current subrequest.
    current: u32,
    /// The locks of the current subrequest.
    #[serde(rename = "subjects")]
    pub locks: Vec<Lock>,
    /// How much of the composite's response the earlier subrequests have filled.
    pub response_bytes: usize,
    is_split: bool,
    /// The responses so far. Only a row that was stored before schema version 7 has them here.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    responses: Responses,
}

impl Progress {
    /// Returns the current subrequest, given the request in the command's row.
    pub fn subrequest(
        &self,
        tx: &Transaction<'_>,
        command: i64,
        stored: &Request,
    ) -> Result<Request> {
        let sources = Parts { tx, command }.sources(stored, self.current)?;
        let responses = [sources, self.responses.clone()].concat();
        stored
            .step(self.current, &responses)
            .map_err(|_| out_of_step())
    }
}

/// The member for whom a composite runs.
pub(super) struct Composite<'a> {
    pub member: &'a str,
    pub registries: &'a Registries,
}

impl Composite<'_> {
    /// Returns the composite's lane and dependencies at intake.
    pub fn start(&self, tx: &Transaction<'_>, request: &Request) -> Result<(String, Dependencies)> {
        let mut locks = Vec::new();
        for draft in request.drafts() {
            // An earlier subrequest may create the object at any registry.
            let lock_set =
                commands::lock_set(tx, self.registries, &draft, self.member, &|_| Ok(true))?;
            locks.extend(lock_set.locks);
        }
        Lock::merge(&mut locks);
        let Next::Run(number, first) = request.proceed(&[]) else {
            return Err(out_of_step());
        };
        let lock_set = lock_queues::lock_set(tx, self.registries, &first, self.member)?;
        let (lane, progress) = self.progress_at(number, &first, lock_set);
        let is_barrier = request.may_paste_objects();
        Ok((
            lane,
            Dependencies {
                locks,
                is_barrier,
                progress: Some(progress),
                ..Dependencies::default()
            },
        ))
    }

    /// Takes the response to what was run. Returns the response of the whole command, or queues its
    /// next subrequest.
    pub fn conclude(
        &self,
        tx: &Transaction<'_>,
        entry: &Entry,
        claim: &NodeClaim,
        mut response: String,
        response_limit: usize,
    ) -> Result<Committed> {
        let Some(progress) = &entry.dependencies.progress else {
            return Ok(Committed::Response(response));
        };
        let parts = Parts {
            tx,
            command: entry.id,
        };
        let mut answered = progress.current;
        if !progress.is_split {
            parts.split(&entry.request, &entry.dependencies)?;
            for (number, text) in &progress.responses {
                parts.answer(*number, text)?;
            }
        }
        let mut tally = Tally {
            bytes: progress.response_bytes,
            limit: response_limit,
        };
        loop {
            response = tally.admit(&parts, answered, response)?;
            parts.answer(answered, &response)?;
            let Some((number, stored)) = parts.after(answered)? else {
                break;
            };
            let part = parse(&stored)?;
            if part.stops_after(&response) {
                break;
            }
            match part.step(number, &parts.sources(&part, number)?) {
                Err(refusal) => {
                    answered = number;
                    response = refusal;
                }
                Ok(next) => {
                    // All of the member's earlier commands on its objects have ended.
                    let lock_set =
                        commands::lock_set(tx, self.registries, &next, self.member, &|_| {
                            Ok(false)
                        })?;
                    let (lane, progress) = self.progress_at(number, &next, lock_set);
                    let progress = Some(Progress {
                        is_split: true,
                        response_bytes: tally.bytes,
                        ..progress
                    });
                    let dependencies = Dependencies {
                        progress,
                        ..Dependencies::default()
                    };
                    let lane = lanes::for_size(lane, stored.len());
                    entry.requeue(tx, claim, &lane, &dependencies, &stored)?;
                    return Ok(Committed::Subrequest);
                }
            }
        }
        let responses = Tally::gather(&parts, response_limit)?;
        let (whole, dependencies) = parts.join()?;
        dependencies
            .member_lock_request(self.member, entry.id)
            .leave(tx)?;
        match whole.proceed(&responses) {
            Next::Respond(response) => Ok(Committed::Response(response)),
            Next::Run(..) => Err(out_of_step()),
        }
    }

    fn progress_at(
        &self,
        current: u32,
        subrequest: &Request,
        lock_set: LockSet,
    ) -> (String, Progress) {
        let changes = commands::changes(subrequest);
        let lane = lanes::name(lock_set.registry.as_deref(), self.member, changes);
        (
            lane,
            Progress {
                current,
                locks: lock_set.locks,
                ..Progress::default()
            },
        )
    }
}

/// Returns what a worker is to run for this entry: `request` itself, or its current subrequest.
pub(super) async fn current(
    store: &Store,
    entry: &Entry,
    request: Arc<Request>,
) -> Result<Arc<Request>> {
    let Some(progress) = entry.dependencies.progress.clone() else {
        return Ok(request);
    };
    let command = entry.id;
    Ok(store
        .read(move |tx| progress.subrequest(tx, command, &request))
        .await?
        .into())
}

fn out_of_step() -> Error {
    Error::Unexpected("a composite is not where its row says".into())
}

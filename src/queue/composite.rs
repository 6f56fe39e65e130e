//! A composite is one row of the queue that is claimed once for each subrequest.
//!
//! It stands in its member's own lines for all of its subrequests from intake to its end. In the
//! lines that members share it stands only for the current one, with a new ticket each time, so it
//! never waits there while it keeps another member waiting.

use std::sync::Arc;

use eppgate_payload_spec::{Next, Request};
use serde::{Deserialize, Serialize};

use super::claim::NodeClaim;
use super::lanes;
use super::lines::Place;
use super::table::Entry;
use crate::backend::Registries;
use crate::commands::{self, Subject};
use crate::store::{Error, Result, Transaction};

/// How far a composite has come.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Progress {
    /// The number of the subrequest whose turn it is.
    current: u32,
    /// What that one touches.
    pub subjects: Vec<Subject>,
    responses: Vec<(u32, String)>,
}

/// A composite, and the member for whom it runs.
pub(super) struct Composite<'a> {
    pub request: &'a Request,
    pub member: &'a str,
    pub registries: &'a Registries,
}

impl Composite<'_> {
    /// Its lane and place at intake.
    pub fn start(&self, tx: &Transaction<'_>) -> Result<(String, Place)> {
        let mut subjects = Vec::new();
        for draft in self.request.drafts() {
            subjects.extend(commands::needs(tx, self.registries, &draft, self.member)?.subjects);
        }
        Subject::merge(&mut subjects);
        let (number, first) = runnable(self.request, &[])?;
        let (lane, progress) = self.turn_to(tx, number, &first, Vec::new())?;
        let is_barrier = self.request.may_paste_objects();
        Ok((lane, Place { subjects, is_barrier, progress: Some(progress), ..Place::default() }))
    }

    fn turn_to(
        &self,
        tx: &Transaction<'_>,
        current: u32,
        subrequest: &Request,
        responses: Vec<(u32, String)>,
    ) -> Result<(String, Progress)> {
        let needs = commands::needs(tx, self.registries, subrequest, self.member)?;
        let changes = commands::changes(subrequest);
        let lane = lanes::name(needs.registry.as_deref(), self.member, changes);
        Ok((lane, Progress { current, subjects: needs.subjects, responses }))
    }
}

/// What a worker is to run for this entry: `request` itself, or its current subrequest.
pub(super) fn current(entry: &Entry, request: Arc<Request>) -> Result<Arc<Request>> {
    let Some(progress) = &entry.place.progress else { return Ok(request) };
    Ok(runnable(&request, &progress.responses)?.1.into())
}

/// Takes the response to what was run. Gives the entry's own, or queues its next subrequest.
pub(super) fn conclude(
    tx: &Transaction<'_>,
    registries: &Registries,
    entry: &Entry,
    claim: &NodeClaim,
    response: String,
) -> Result<Option<String>> {
    let Some(progress) = &entry.place.progress else { return Ok(Some(response)) };
    let request = Request::from_stored(&entry.request)
        .map_err(|refusal| Error::Unexpected(refusal.to_string()))?;
    let mut responses = progress.responses.clone();
    responses.push((progress.current, response));
    let (number, next) = match request.proceed(&responses) {
        Next::Respond(response) => return Ok(Some(response)),
        Next::Run(number, next) => (number, next),
    };
    let composite = Composite { request: &request, member: &entry.member, registries };
    let (lane, progress) = composite.turn_to(tx, number, &next, responses)?;
    let place = Place { progress: Some(progress), ..entry.place.clone() };
    entry.requeue(tx, claim, &lane, &place).map(|()| None)
}

fn runnable(composite: &Request, responses: &[(u32, String)]) -> Result<(u32, Request)> {
    match composite.proceed(responses) {
        Next::Run(number, request) => Ok((number, request)),
        Next::Respond(_) => Err(Error::Unexpected("a composite has nothing to run".into())),
    }
}

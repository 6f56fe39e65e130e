//! The one commit that ends a command, or a subrequest of a composite.

use std::sync::Arc;

use eppgate_payload_spec::{Reply, Request};
use store::Transaction;

use super::claim::NodeClaim;
use super::composite::Composite;
use super::retry::give_up;
use super::table::Entry;
use super::{Gateway, large_responses, mail_replies};
use crate::commands;
use crate::commands::{Answer, Outcome};

/// What a worker's commit has stored.
pub(super) enum Committed {
    /// The command has ended with this response.
    Response(String),
    /// A subrequest has ended, and the composite's next one is queued.
    Subrequest,
}

impl Gateway {
    /// Commits the response, the money, the history, the messages and the mail together. A
    /// composite has such a commit for each subrequest, and no response before the last.
    pub(super) async fn finish(
        &self,
        entry: Arc<Entry>,
        claim: Arc<NodeClaim>,
        request: Option<Arc<Request>>,
        outcome: Outcome,
    ) -> store::Result<Committed> {
        let gateway = self.clone();
        let finishing = self.0.store.write(move |tx: &Transaction<'_>| {
            let answer = outcome.settle(tx, entry.id)?;
            let response = match request {
                Some(request) => gateway.spell(answer, &request),
                None => {
                    let refusal = give_up(store::Error::Panicked.into(), &entry.member, None);
                    Reply::default().refuse(&refusal)
                }
            };
            gateway.store_response(tx, &entry, &claim, response)
        });
        finishing.await
    }

    /// Writes out an answer, or a refusal if it is too large. A change has happened whatever the
    /// size of its response, so that response is never held back, not even when `status` recalls
    /// it.
    pub(super) fn spell(&self, answer: Answer, request: &Request) -> String {
        let is_limited = !commands::changes(request) && !matches!(answer, Answer::Recalled(_));
        let limit = self.0.limits.response_bytes;
        let text = answer.text(request);
        if is_limited && text.len() > limit {
            return large_responses::refusal(request, limit);
        }
        text
    }

    /// Stores the command's response, unless it is a composite that has more to run.
    fn store_response(
        &self,
        tx: &Transaction<'_>,
        entry: &Entry,
        claim: &NodeClaim,
        response: String,
    ) -> store::Result<Committed> {
        let composite = Composite {
            member: &entry.member,
            registries: &self.0.registries,
        };
        let committed =
            composite.conclude(tx, entry, claim, response, self.0.limits.response_bytes)?;
        if let Committed::Response(response) = &committed {
            entry.complete(tx, claim, response)?;
            mail_replies::fill_in(tx, entry.id, response)?;
        }
        Ok(committed)
    }
}

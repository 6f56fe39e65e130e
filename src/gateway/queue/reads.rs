//! Answers the reads that skip the queue.

use std::sync::Arc;

use eppgate_payload_spec::Request;
use registrar::accounts::Member;
use store::Transaction;

use super::monitoring::Answered;
use super::retry::give_up;
use super::worker::run;
use super::{Gateway, admission};
use crate::commands::Outcome;
use crate::{command_log, commands};

const SMALL_READ_BYTES: usize = 4 << 10;

impl Gateway {
    /// Answers a read without waiting for the disk, and logs it afterwards.
    pub(super) async fn read_unqueued(&self, request: Arc<Request>, member: Arc<Member>) -> String {
        let submitted = self.0.store.clock().now();
        let context = self.context(request, member);
        let member = &context.member.id;
        let transaction = Some(context.request.transaction_id());
        let failure = |error| Outcome::refused(give_up(error, member, transaction));
        let listed_id = admission::listed_id(&context.request);
        // A response that is not logged goes straight to its transport, which bounds what it holds.
        let mut _permit = None;
        if listed_id.is_some() && commands::reads_much(&context.request) {
            _permit = Some(self.0.large_responses.permit(member).await);
        }
        let answer = run(&context).await.unwrap_or_else(failure).answer;
        let response = self.spell(answer, &context.request);
        let request_type = context.request.command().name;
        self.report(Answered {
            request_type,
            member,
            transaction,
            submitted,
            response: &response,
        });
        if let Some(transaction_id) = listed_id {
            let read = command_log::Read {
                member: context.member.id.clone(),
                transaction_id: transaction_id.into(),
                submitted,
                request: context.request.to_stored(),
                response: response.clone(),
            };
            self.log_read(read).await;
        }
        response
    }

    /// The writer's queue counts writes and not bytes, so only small reads may pile up in it.
    async fn log_read(&self, read: command_log::Read) {
        let is_small = read.request.len() + read.response.len() <= SMALL_READ_BYTES;
        let record = move |tx: &Transaction<'_>| command_log::record_read(tx, &read);
        if is_small {
            self.0.store.write_behind(record).await;
        } else if let Err(error) = self.0.store.write_unflushed(record).await {
            tracing::warn!(%error, "cannot log a read");
        }
    }
}

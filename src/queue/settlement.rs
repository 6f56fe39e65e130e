//! The way to end a command whose outcome stays unknown.

use eppgate_payload_spec::{Refusal, ResultCode};

use super::{Gateway, composite, oversight, table};
use crate::accounts;
use crate::accounts::actions::Actor;
use crate::commands::Settled;
use crate::store::Error;

/// What the operator has learnt from the registry by other means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    CarriedOut,
    NotCarriedOut,
}

impl Gateway {
    /// Answers the command by the operator's word. False if its outcome is not unknown. An attempt
    /// that is under way can commit nothing afterwards.
    pub async fn settle(
        &self,
        command: i64,
        verdict: Verdict,
        operator: Actor,
    ) -> Result<bool, accounts::Error> {
        let (gateway, lease) = (self.clone(), self.0.membership.lease().ok_or(Error::Closed)?);
        let settling = self.0.store.write(move |tx| {
            let Some(pending) = oversight::if_unknown(tx, command)? else { return Ok(None) };
            let entry = table::seize(tx, command, &lease)?;
            let request = composite::parse(&entry.request)?;
            let request = match &entry.place.progress {
                Some(progress) => progress.subrequest(tx, command, &request)?,
                None => request,
            };
            let (name, id) = (request.command().name, request.transaction_id());
            let not = if verdict == Verdict::CarriedOut { "" } else { "not " };
            let deed = format!("settled {name} ({id}) as {not}carried out");
            operator.record(tx, Some(&pending.member), &deed)?;
            let response = match verdict {
                Verdict::CarriedOut => {
                    let (member, held) = (&*pending.member, pending.held);
                    let settled = Settled { command, request: &request, member, held };
                    let body = settled.conclude(tx, &gateway.0.registries)?;
                    request.reply().respond(ResultCode::SUCCESS, &[], &body)
                }
                Verdict::NotCarriedOut => request.reply().refuse(&not_carried_out()),
            };
            let claim = entry.claim(&lease);
            Ok::<_, accounts::Error>(Some(gateway.store_response(tx, &entry, &claim, response)?))
        });
        let Some(response) = settling.await? else { return Ok(false) };
        response.into_iter().for_each(|response| self.0.waiters.answer(command, response));
        self.0.lanes.changed.notify_one();
        Ok(true)
    }
}

fn not_carried_out() -> Refusal {
    let advice = "the operator found that the registry did not carry this out, and nothing was \
                  charged: send it again";
    Refusal::new(ResultCode::REGISTRY_COMMUNICATION_ERROR, advice)
}

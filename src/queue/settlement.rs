//! The way to end a command whose outcome stays unknown.

use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode};

use super::oversight::{self, Pending};
use super::{Gateway, composite, table};
use crate::accounts::actions::Actor;
use crate::accounts::{self, ledger};
use crate::backend::Registries;
use crate::money::Money;
use crate::store::{Error, Result, Transaction};
use crate::{commands, notify};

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
            if verdict == Verdict::CarriedOut {
                commands::count_renewal_as_paid(
                    tx,
                    &gateway.0.registries,
                    &request,
                    &pending.member,
                )?;
            }
            let response = carry_out(tx, &gateway.0.registries, verdict, &pending, &request)?;
            let claim = entry.claim(&lease);
            Ok::<_, accounts::Error>(Some(gateway.store_response(tx, &entry, &claim, response)?))
        });
        let Some(response) = settling.await? else { return Ok(false) };
        response.into_iter().for_each(|response| self.0.waiters.answer(command, response));
        self.0.lanes.changed.notify_one();
        Ok(true)
    }
}

fn carry_out(
    tx: &Transaction<'_>,
    registries: &Registries,
    verdict: Verdict,
    pending: &Pending,
    request: &Request,
) -> Result<String> {
    if verdict == Verdict::NotCarriedOut {
        let advice = "the operator found that the registry did not carry this out, and nothing \
                      was charged: send it again";
        let refusal = Refusal::new(ResultCode::REGISTRY_COMMUNICATION_ERROR, advice);
        return Ok(request.reply().refuse(&refusal));
    }
    let mut body = Payload::new();
    if request.command().name == "domain.auction.bid.create" {
        commands::keep_held(tx, registries, request, &pending.member, pending.held)?;
    } else if pending.held > Money::ZERO {
        let kind = request.command().name.split('.').next().unwrap_or_default();
        let entry = ledger::Entry {
            change: -pending.held,
            cause: request.command().name,
            object: ["name", "address", "id"]
                .iter()
                .find_map(|key| request.text(&format!("{kind}.{key}"))),
            transaction_id: Some(request.transaction_id()),
            command: Some(pending.id),
        };
        let posted = notify::post_and_warn(tx, &pending.member, entry)?;
        body.extend(notify::account_fields("account", posted));
    }
    Ok(request.reply().respond(ResultCode::SUCCESS, &[], &body))
}

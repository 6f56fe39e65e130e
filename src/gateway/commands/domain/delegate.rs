//! `domain.transfer.delegate`: a modify whose failure is told by message.

use eppgate_payload_spec::{Payload, Refusal, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::changes::Notice;
use registrar::objects::{Domain, Kind};

use super::modify;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{Answer, CommandError, Context, Outcome, Target};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_TRANSFER_DELEGATE,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Domain),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    // A modify that was queued first is the member's later order.
    if let Some(record) = domain.record().await?
        && context
            .store
            .read(move |tx| record.local_data(tx))
            .await?
            .is_redelegated
    {
        return Ok(Outcome::success(Payload::new()));
    }
    let outcome =
        CommandError::split_refusal(modify::run(context).await)?.unwrap_or_else(Outcome::refused);
    let reason = match &outcome.answer {
        Answer::Fields { code, faults, .. }
            if !matches!(*code, ResultCode::SUCCESS | ResultCode::ACCEPTED) =>
        {
            Refusal {
                code: *code,
                faults: faults.clone(),
            }
        }
        _ => return Ok(outcome),
    };
    let mut details = Payload::new();
    details.push(keys::MSG_CHANGE_TYPE, "update-failed");
    details.push(
        keys::MSG_CHANGE_REASON,
        format!("set the name servers with domain.modify: {reason}"),
    );
    let registry = domain.backend.id.clone();
    let member = context.member.id.clone();
    let name = domain.name;
    Ok(outcome.then(move |tx| {
        Notice::about_domain(&registry, &name).post(tx, &member, "domain.change", details)
    }))
}

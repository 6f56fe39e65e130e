//! `domain.transfer.delegate`: a modify whose failure is told by message.

use eppgate_payload_spec::ResultCode;

use super::modify;
use crate::billing::notice;
use crate::commands::engine::{Answer, Context, Outcome, Stop, Target};
use crate::objects::Domain;

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let outcome = Stop::sift(modify::run(context).await)?.unwrap_or_else(Outcome::refused);
    if let Answer::Fields { code: ResultCode::SUCCESS | ResultCode::ACCEPTED, .. } = outcome.answer
    {
        return Ok(outcome);
    }
    let (registry, member) = (domain.backend.id.clone(), context.member.id.clone());
    let name = domain.name;
    Ok(outcome.then(move |tx| notice(&registry, &name).post_change(tx, &member, "update-failed")))
}

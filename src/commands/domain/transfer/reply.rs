//! `domain.transfer.reply`

use eppgate_epp_client::TransferStatus;

use super::step::{Plan, Step};
use super::{frames, next};
use crate::commands::engine::{Context, Found, Outcome, Stop, Target};
use crate::objects::Domain;
use crate::transfers::{Decision, Side, Transfer};

const NOTHING_ASKED: &str = "nobody has asked for this domain, or the transfer has ended";

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    Ok(context.plan(Box::pin(plan(&domain))).await?.take(&domain).await??)
}

async fn plan(domain: &Target<'_, Domain>) -> Result<Plan, Stop> {
    let request = &domain.context.request;
    let found = domain.find_own().await?;
    let (mut transfer, opening) = match domain.pending_transfer().await? {
        Some(known) if domain.side_in(&known) == Some(Side::Losing) => (known, None),
        Some(_) => return Err(domain.not_pending(NOTHING_ASKED).into()),
        None => {
            let transfer = unreported(domain, &found).await?;
            let has_form = domain.backend.policy.losing_form;
            let signers = next::signers(domain, &transfer, Some(&found.info), has_form).await?;
            (transfer, Some(signers))
        }
    };
    let is_approved = request.text("transfer.reply") == Some("approve");
    transfer.member_decision = if is_approved { Decision::Approve } else { Decision::Reject };
    let step = match &opening {
        Some(signers) if is_approved && !signers.is_empty() => Step::Wait,
        Some(_) => next::upon_answers(domain, &transfer, &[]).await?,
        None => next::step(domain, &mut transfer).await?,
    };
    Ok(Plan { transfer, step, opening })
}

/// Another registrar's request whose message has yet to be read.
pub(super) async fn unreported(
    domain: &Target<'_, Domain>,
    found: &Found<Domain>,
) -> Result<Transfer, Stop> {
    let request = frames::query(domain).await?.filter(|it| it.status == TransferStatus::Pending);
    let request = request.ok_or_else(|| domain.not_pending(NOTHING_ASKED))?;
    let member = Some(domain.context.member.id.clone());
    let transfer = Transfer::outgoing(domain.backend, &domain.name, member, &request);
    if transfer.is_barred_by(&found.extras, domain.backend) {
        return Err(domain.not_pending("the request came too soon after a transfer").into());
    }
    Ok(Transfer { awaits_message: true, ..transfer })
}

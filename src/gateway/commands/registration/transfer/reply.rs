//! `domain.transfer.reply` and `email.transfer.reply`

use eppgate_epp_client::domain::TransferData;
use eppgate_epp_client::{Status, TransferStatus};
use eppgate_payload_spec::{catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Domain, Email, Kind};
use registrar::transfers::{Decision, Side, Transfer};

use super::step::{Plan, Step};
use super::{Transferable, next, progress};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Target};
use crate::commands::shared::statuses;

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_TRANSFER_REPLY,
        |context| run::<Domain>(context).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
    Declaration::new(
        &catalogue::EMAIL_TRANSFER_REPLY,
        |context| run::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
];

const NOTHING_ASKED: &str = "nobody has asked for it, or the transfer has ended";

async fn run<O: Transferable>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let plan = context.plan(Box::pin(plan(&target))).await?;
    plan.take(&target).await?.outcome()
}

async fn plan<O: Transferable>(target: &Target<'_, O>) -> Result<Plan<O>, CommandError> {
    let request = &target.context.request;
    let found = target.find_own().await?;
    let (mut transfer, opening) = match target.pending_transfer().await? {
        Some(known) if target.side_in(&known) == Some(Side::Losing) => (known, None),
        Some(_) => return Err(target.not_pending(NOTHING_ASKED).into()),
        None => {
            let transfer = unreported(target, &found).await?;
            let has_form = target.backend.policy.choices.losing_form;
            let signers = next::signers(target, &transfer, Some(&found.info), has_form).await?;
            (transfer, Some(signers))
        }
    };
    let is_approved = request.get(keys::TRANSFER_REPLY) == Some("approve");
    transfer.member_decision = if is_approved {
        Decision::Approve
    } else {
        Decision::Reject
    };
    let step = match &opening {
        Some(signers) if is_approved && !signers.is_empty() => Step::Wait,
        Some(_) => next::upon_answers(target, &transfer, &[]).await?,
        None => next::step(target, &mut transfer).await?,
    };
    Ok(Plan {
        transfer,
        step,
        opening,
    })
}

/// Returns another registrar's request whose message has yet to be read.
pub(super) async fn unreported<O: Transferable>(
    target: &Target<'_, O>,
    found: &Found<O>,
) -> Result<Transfer, CommandError> {
    let request = match progress::report(target).await {
        Some(report) => Some(report).filter(|report| report.status == TransferStatus::Pending),
        None => statuses::has(&found.info, &Status::PendingTransfer).then(TransferData::default),
    };
    let request = request.ok_or_else(|| target.not_pending(NOTHING_ASKED))?;
    let member = Some(target.context.member.id.clone());
    let transfer = Transfer::outgoing(target.backend, &target.name, member, &request);
    if transfer.is_barred_by(&found.local_data, target.backend) {
        return Err(target
            .not_pending("the request came too soon after a transfer")
            .into());
    }
    Ok(Transfer {
        awaits_message: true,
        ..transfer
    })
}

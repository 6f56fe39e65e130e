//! `domain.delete`, `email.delete`, `watch.delete` and `protection.delete`

use eppgate_epp_client::grace::Status::{AddPeriod, PendingDelete, RedemptionPeriod};
use eppgate_payload_spec::{Payload, ResultCode, catalogue};
use futures_util::FutureExt;
use jiff::Timestamp;
use registrar::objects::changes::Notice;
use registrar::objects::{
    Charge, Domain, Email, Kind, LocalData, Pending, PendingAction, Protection, Term, Watch,
};
use registrar::{billing, objects, ownership};
use serde::{Deserialize, Serialize};

use super::Billable;
use super::standing::is_deleted;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Receipt, Target};
use crate::commands::shared::delete::{Deletion, forgetting};
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{fields, statuses};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_DELETE,
        |context| run::<Domain>(context).boxed(),
        |survey| survey.object(Kind::Domain),
    )
    .schedulable(),
    Declaration::new(
        &catalogue::EMAIL_DELETE,
        |context| run::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
    Declaration::new(
        &catalogue::WATCH_DELETE,
        |context| run::<Watch>(context).boxed(),
        |survey| survey.object(Kind::Watch),
    ),
    Declaration::new(
        &catalogue::PROTECTION_DELETE,
        |context| run::<Protection>(context).boxed(),
        |survey| survey.object(Kind::Protection),
    ),
];

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
struct Plan<O: Billable> {
    deletion: Deletion<O::Delete>,
    #[serde(rename = "extras")]
    local_data: LocalData,
    /// When the registry showed the grace periods that `local_data` counts on.
    planned: Timestamp,
}

pub async fn run<O: Billable>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let Plan {
        deletion,
        mut local_data,
        planned,
    } = context.plan(plan(&target)).await?;
    let receipt = target.apply("delete", &deletion).await?;
    // A registry may keep the object for a while, but its member's part is done.
    let done = Receipt {
        is_pending: false,
        ..receipt.clone()
    };
    let mut outcome = Outcome::confirmed(&done, Payload::new());
    if O::KIND == Kind::Domain && target.backend.policy.delete_takes_hosts {
        outcome = forgetting_hosts(outcome, &target).await?;
    }

    let version = target.version(local_data.clone()).await?;
    let kept = version.filter(|version| receipt.is_pending || is_deleted(&version.info));
    let shown = kept
        .as_ref()
        .filter(|kept| !kept.local_data.is_presumed)
        .map(|kept| &kept.info);
    let refunds = refunds(&local_data.term, planned, &receipt, shown);
    local_data.term.pending.push(Pending {
        action: PendingAction::Delete {
            refunded: refunds.clone(),
            paid_until: local_data.term.paid_until,
            is_confirmed: !receipt.is_pending && receipt.transaction_id.is_some(),
        },
        member: context.member.id.clone(),
        transaction_id: context.request.transaction_id().into(),
        registry_transaction_ids: receipt.transaction_id.iter().cloned().collect(),
        was_shown: !receipt.is_pending || shown.is_some_and(is_deleted),
    });
    local_data.term.end(receipt.sent.unwrap_or(planned));
    let outcome = match kept {
        Some(mut version) => {
            version.local_data.term = local_data.term;
            outcome.saving([version])
        }
        None if receipt.is_pending => {
            forgetting(remembering(outcome, &target, local_data).await?, &target).await?
        }
        None => forgetting(outcome, &target).await?,
    };
    let registry = target.backend.id.clone();
    let member = context.member.id.clone();
    let is_unasked = context.request.command().is_internal;
    Ok(
        outcome.moving_money(context, &target.name, move |tx, entry| {
            let posted = billing::refund(tx, &registry, O::KIND, &refunds, &member, entry)?;
            if is_unasked {
                let notice = Notice::about(&registry, O::KIND, entry.object.unwrap_or_default());
                Notice { posted, ..notice }.post_change(tx, &member, "delete")?;
            }
            Ok(posted)
        }),
    )
}

/// Returns the charges that were in grace at `planned`, and still were when the frame landed.
/// `shown` is the object afterwards, if the registry shows one.
fn refunds<O: Billable>(
    term: &Term,
    planned: Timestamp,
    receipt: &Receipt,
    shown: Option<&O>,
) -> Vec<Charge> {
    let is_in = |status| shown.is_some_and(|info| info.grace_statuses().contains(&status));
    // The end of redemption moves the date of the last update again.
    let updated = shown
        .and_then(|info| info.header().updated)
        .filter(|_| !is_in(PendingDelete));
    let meanwhile = planned..=updated.max(receipt.sent).unwrap_or(planned);
    let mut refunds = term.charges.clone();
    // A delete in the add grace period leaves nothing to redeem.
    refunds.retain(|charge| !(charge.grace == AddPeriod && is_in(RedemptionPeriod)));
    refunds.retain(|charge| !meanwhile.contains(&charge.until));
    refunds
}

/// Leaves `local_data` in the history, in case the registry only hides the object while it decides.
async fn remembering<O: Billable>(
    outcome: Outcome,
    target: &Target<'_, O>,
    local_data: LocalData,
) -> Result<Outcome, CommandError> {
    let Some(record) = target.record().await? else {
        return Ok(outcome);
    };
    Ok(outcome.then(move |tx| ownership::amend(tx, &record, &local_data)))
}

/// The registry has deleted the hosts under the domain with it.
async fn forgetting_hosts<O: Billable>(
    outcome: Outcome,
    domain: &Target<'_, O>,
) -> Result<Outcome, CommandError> {
    let Some(record) = domain.record().await? else {
        return Ok(outcome);
    };
    Ok(outcome.then(move |tx| {
        for host in objects::children(tx, &record)? {
            ownership::retire(tx, &host)?;
        }
        Ok(())
    }))
}

async fn plan<O: Billable>(target: &Target<'_, O>) -> Result<Plan<O>, CommandError> {
    let found = target.find_billed().await?;
    statuses::check(&found, Action::Delete)?;
    if is_deleted(&found.info) {
        let advice = match O::KIND {
            Kind::Domain => "the domain is deleted already: domain.restore brings it back",
            _ => "it is deleted already: wait for the registry to purge it",
        };
        return Err(target
            .refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice)
            .into());
    }
    let deletion = Deletion::of(&found, O::delete(target.name.clone()));
    let local_data = fields::amended_local_data(target.context, found.local_data);
    Ok(Plan {
        deletion,
        local_data,
        planned: target.backend.now(),
    })
}

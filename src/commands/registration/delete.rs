//! `domain.delete` and its likes

use eppgate_epp_client::grace::Status::{AddPeriod, RedemptionPeriod};
use eppgate_payload_spec::ResultCode;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::Billable;
use super::standing::is_deleted;
use crate::billing;
use crate::commands::engine::{Context, Outcome, Stop, Target};
use crate::commands::shared::delete::{Deletion, forgetting};
use crate::commands::shared::fields;
use crate::commands::shared::statuses::{self, Action};
use crate::notify::changes::Notice;
use crate::objects::{self, Extras, Kind, Term};

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
struct Plan<O: Billable> {
    deletion: Deletion<O::Delete>,
    extras: Extras,
    /// When the registry showed the grace periods that `extras` counts on.
    planned: Timestamp,
}

pub async fn run<O: Billable>(context: &Context) -> Result<Outcome, Stop> {
    let target = Target::<O>::named_by(context).await?;
    let Plan { deletion, mut extras, planned } = context.plan(plan(&target)).await?;
    let mut outcome = deletion.send(&target).await?;
    if O::KIND == Kind::Domain && target.backend.policy.delete_takes_hosts {
        outcome = forgetting_hosts(outcome, &target).await?;
    }

    let mut refunds =
        std::mem::replace(&mut extras.term, Term::ended(target.backend.now())).charges;
    let outcome = match target.version(extras).await?.filter(|version| is_deleted(&version.info)) {
        Some(version) => {
            // Then the add grace period ended between the question and the frame.
            let is_redeemable = version.info.grace_statuses().contains(&RedemptionPeriod);
            refunds.retain(|charge| !(is_redeemable && charge.grace == AddPeriod));
            // Any other may have ended while the frame was held up.
            let meanwhile = planned..=version.info.header().updated.unwrap_or(planned);
            refunds.retain(|charge| !meanwhile.contains(&charge.until));
            outcome.saving([version])
        }
        None => forgetting(outcome, &target).await?,
    };
    let (registry, member) = (target.backend.id.clone(), context.member.id.clone());
    let is_unasked = context.request.command().is_internal;
    Ok(outcome.moving_money(context, &target.name, move |tx, entry| {
        let posted = billing::refund(tx, &registry, O::KIND, &refunds, &member, entry)?;
        if is_unasked {
            let notice = Notice::about(&registry, O::KIND, entry.object.unwrap_or_default());
            Notice { posted, ..notice }.post_change(tx, &member, "delete")?;
        }
        Ok(posted)
    }))
}

/// The registry has deleted the hosts under the domain with it.
async fn forgetting_hosts<O: Billable>(
    outcome: Outcome,
    domain: &Target<'_, O>,
) -> Result<Outcome, Stop> {
    let Some(record) = domain.record().await? else { return Ok(outcome) };
    Ok(outcome.then(move |tx| {
        objects::children(tx, &record)?.iter().try_for_each(|host| objects::retire(tx, host))
    }))
}

async fn plan<O: Billable>(target: &Target<'_, O>) -> Result<Plan<O>, Stop> {
    let found = target.find_billed().await?;
    statuses::check(&found, Action::Delete)?;
    if is_deleted(&found.info) {
        let advice = match O::KIND {
            Kind::Domain => "the domain is deleted already: domain.restore brings it back",
            _ => "it is deleted already: wait for the registry to purge it",
        };
        return Err(target.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice).into());
    }
    let deletion = Deletion::of(&found, O::delete(target.name.clone()));
    let extras = fields::amended_extras(target.context, found.extras);
    Ok(Plan { deletion, extras, planned: target.backend.now() })
}

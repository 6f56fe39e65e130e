//! `domain.delete`

use eppgate_epp_client::domain::Delete;
use eppgate_epp_client::grace::Status::{AddPeriod, RedemptionPeriod};
use eppgate_payload_spec::ResultCode;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::standing::is_deleted;
use crate::billing;
use crate::commands::engine::{Context, Outcome, Stop, Target};
use crate::commands::shared::delete::{Deletion, forgetting};
use crate::commands::shared::fields;
use crate::commands::shared::statuses::{self, Action};
use crate::notify::changes::Notice;
use crate::objects::{Domain, Extras, Term};

#[derive(Serialize, Deserialize)]
struct Plan {
    deletion: Deletion<Delete>,
    extras: Extras,
    /// When the registry showed the grace periods that `extras` counts on.
    planned: Timestamp,
}

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let Plan { deletion, mut extras, planned } = context.plan(plan(&domain)).await?;
    let outcome = deletion.send(&domain).await?;

    let mut refunds =
        std::mem::replace(&mut extras.term, Term::ended(domain.backend.now())).charges;
    let outcome = match domain.version(extras).await?.filter(|version| is_deleted(&version.info)) {
        Some(version) => {
            // Then the add grace period ended between the question and the frame.
            let is_redeemable = version.info.grace_statuses.contains(&RedemptionPeriod);
            refunds.retain(|charge| !(is_redeemable && charge.grace == AddPeriod));
            // Any other may have ended while the frame was held up.
            let meanwhile = planned..=version.info.updated.unwrap_or(planned);
            refunds.retain(|charge| !meanwhile.contains(&charge.until));
            outcome.saving([version])
        }
        None => forgetting(outcome, &domain).await?,
    };
    let (registry, member) = (domain.backend.id.clone(), context.member.id.clone());
    let is_unasked = context.request.command().is_internal;
    Ok(outcome.moving_money(context, &domain.name, move |tx, entry| {
        let posted = billing::refund(tx, &registry, &refunds, &member, entry)?;
        if is_unasked {
            let notice = billing::notice(&registry, entry.object.unwrap_or_default());
            Notice { posted, ..notice }.post_change(tx, &member, "delete")?;
        }
        Ok(posted)
    }))
}

async fn plan(domain: &Target<'_, Domain>) -> Result<Plan, Stop> {
    let found = domain.find_billed().await?;
    statuses::check(&found, Action::Delete)?;
    if is_deleted(&found.info) {
        let advice = "the domain is deleted already: domain.restore brings it back";
        return Err(domain.refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice).into());
    }
    let deletion = Deletion::of(&found, Delete { name: domain.name.clone() });
    let extras = fields::amended_extras(domain.context, found.extras);
    Ok(Plan { deletion, extras, planned: domain.backend.now() })
}

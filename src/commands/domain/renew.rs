//! `domain.renew`

use eppgate_epp_client::domain::Renew;
use eppgate_epp_client::{Period, grace};
use eppgate_payload_spec::{ResultCode, format_instant};
use jiff::Timestamp;
use jiff::tz::Offset;
use serde::{Deserialize, Serialize};

use super::period;
use crate::commands::engine::{Change, Context, Outcome, Stop, Target};
use crate::commands::shared::{describe, fields};
use crate::money::Money;
use crate::objects::{Domain, Extras};

#[derive(Serialize, Deserialize)]
struct Plan {
    frame: Renew,
    years: u8,
    expires: Timestamp,
    was_auto_renewed: bool,
    extras: Extras,
    price: Money,
}

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let plan = context.plan(plan(&domain)).await?;
    let receipt = domain.apply("renew", &plan).await?;
    let version = domain.version(plan.extras).await?;

    let info = version.as_ref().map(|version| &version.info);
    let mut body = describe::names("domain", &domain.name);
    body.push_opt("domain.id", info.map(|info| &info.repository_id));
    body.push_opt("expiration.date", info.and_then(|info| info.expires).map(format_instant));
    Ok(Outcome::confirmed(&receipt, body).saving(version).charging(
        context,
        plan.price,
        &domain.name,
    ))
}

async fn plan(domain: &Target<'_, Domain>) -> Result<Plan, Stop> {
    let context = domain.context;
    let found = domain.find_own().await?;
    let years = period::years(&context.request, domain.backend)?;
    let (Some(expires), Some(day)) = (found.info.expires, found.info.expiry_day) else {
        let advice = "the registry gives this domain no expiry date, so it needs no renewal";
        return Err(domain.refusal(ResultCode::OBJECT_NOT_ELIGIBLE_FOR_RENEWAL, advice).into());
    };
    let utc_day = |instant: Timestamp| Offset::UTC.to_datetime(instant).date();
    if let Some(stated) = context.request.instant("expiration.date").map(utc_day)
        && ![utc_day(expires), day].contains(&stated)
    {
        let advice =
            format!("the domain expires at {}: it may be renewed already", format_instant(expires));
        return Err(fields::against_policy("expiration.date", advice).value(stated).into());
    }

    let price = domain.backend.prices.renew.times(years.into());
    context.reserve(price);
    Ok(Plan {
        frame: Renew {
            name: domain.name.clone(),
            current_expiry_day: day,
            period: Some(Period::Years(years)),
        },
        was_auto_renewed: is_auto_renewed(&found.info),
        extras: fields::amended_extras(context, found.extras),
        years,
        expires,
        price,
    })
}

fn is_auto_renewed(domain: &Domain) -> bool {
    domain.grace_statuses.contains(&grace::Status::AutoRenewPeriod)
}

impl Change<Domain> for Plan {
    type Frame = Renew;

    fn frame(&self) -> &Renew {
        &self.frame
    }

    /// The registry may have renewed the domain by itself meanwhile, which is not the member's year.
    async fn has_landed(&self, target: &Target<'_, Domain>, _: Timestamp) -> Result<bool, Stop> {
        let Some(now) = target.sponsored_info().await? else { return Ok(false) };
        let days =
            now.expires.map_or(0, |expires| expires.duration_since(self.expires).as_hours() / 24);
        let automatic = i64::from(is_auto_renewed(&now) && !self.was_auto_renewed);
        Ok((days + 182) / 365 - automatic >= self.years.into())
    }
}

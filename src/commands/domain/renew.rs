//! `domain.renew`

use eppgate_epp_client::domain::Renew;
use eppgate_epp_client::{Period, fee, grace};
use eppgate_payload_spec::{Request, ResultCode, format_instant};
use jiff::Timestamp;
use jiff::tz::Offset;
use serde::{Deserialize, Serialize};

use super::period;
use super::price::{self, Order, Price};
use crate::backend::Registries;
use crate::billing;
use crate::clock::years_after;
use crate::commands::engine::{Change, Context, Outcome, Stop, Target};
use crate::commands::shared::statuses::{self, Action};
use crate::commands::shared::{describe, fields};
use crate::money::Money;
use crate::objects::{self, Domain, Extras, Kind, Version};
use crate::store::{self, Transaction};

#[derive(Serialize, Deserialize)]
struct Plan {
    renewal: Renewal,
    extras: Extras,
    price: Money,
}

/// A renew frame, and what the domain was like before it.
#[derive(Serialize, Deserialize)]
pub(super) struct Renewal {
    frame: Renew,
    pub years: u8,
    expires: Timestamp,
    was_auto_renewed: bool,
}

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let domain = Target::<Domain>::named_by(context).await?;
    let plan = context.plan(plan(&domain)).await?;
    let receipt = domain.apply("renew", &plan.renewal).await?;
    let mut extras = plan.extras;
    extras.term.paid_until = Some(years_after(plan.renewal.expires, plan.renewal.years));
    let grace = grace::Status::RenewPeriod;
    extras.term.charges.push(billing::charge(
        domain.backend,
        grace,
        &context.member.id,
        plan.price,
    ));
    let version = domain.version(extras).await?;

    let body = describe::registration(&domain.name, version.as_ref());
    Ok(Outcome::confirmed(&receipt, body).saving(version).charging(
        context,
        plan.price,
        &domain.name,
    ))
}

async fn plan(domain: &Target<'_, Domain>) -> Result<Plan, Stop> {
    let context = domain.context;
    let found = domain.find_billed().await?;
    statuses::check(&found, Action::Renew)?;
    let years = period::years(&context.request, domain.backend)?;
    let Some(mut renewal) = Renewal::of(&found.info, years, None) else {
        let advice = "the registry gives this domain no expiry date, so it needs no renewal";
        return Err(domain.refusal(ResultCode::OBJECT_NOT_ELIGIBLE_FOR_RENEWAL, advice).into());
    };
    let (expires, day) = (renewal.expires, renewal.frame.current_expiry_day);
    let utc_day = |instant: Timestamp| Offset::UTC.to_datetime(instant).date();
    if let Some(stated) = context.request.instant("expiration.date").map(utc_day)
        && ![utc_day(expires), day].contains(&stated)
    {
        let advice =
            format!("the domain expires at {}: it may be renewed already", format_instant(expires));
        return Err(fields::against_policy("expiration.date", advice).value(stated).into());
    }

    let [Price { charge: price, fee }] = price::reserve(domain, [Order::Renew { years }]).await?;
    renewal.frame.fee = fee;
    Ok(Plan { renewal, extras: fields::amended_extras(context, found.extras), price })
}

/// For a renewal that the operator has settled. Its years would otherwise pass for automatic ones
/// at the old expiry date, and be billed again.
pub fn count_as_paid(
    tx: &Transaction<'_>,
    registries: &Registries,
    request: &Request,
    member: &str,
) -> store::Result<()> {
    let records = match request.text("domain.name") {
        Some(name) => objects::named(tx, Kind::Domain, name)?,
        None => objects::identified(tx, Kind::Domain, request.text("domain.id").unwrap_or(""))?,
    };
    let Some(record) = records.iter().find(|it| it.member == member) else { return Ok(()) };
    let Some(backend) = registries.named(&record.registry) else { return Ok(()) };
    let (mut extras, years) = (record.extras(tx)?, period::years(request, backend).unwrap_or(0));
    let paid_until = extras.term.paid_until.or(record.expires);
    extras.term.paid_until = paid_until.map(|until| years_after(until, years));
    Version::<Domain>::new(backend, member, record.info(tx)?, extras).save(tx)
}

impl Renewal {
    /// `None` if the domain has no expiry date.
    pub fn of(domain: &Domain, years: u8, fee: Option<fee::Price>) -> Option<Self> {
        let frame = Renew {
            name: domain.name.clone(),
            current_expiry_day: domain.expiry_day?,
            period: Some(Period::Years(years)),
            fee,
        };
        Some(Self {
            frame,
            years,
            expires: domain.expires?,
            was_auto_renewed: is_auto_renewed(domain),
        })
    }
}

fn is_auto_renewed(domain: &Domain) -> bool {
    domain.grace_statuses.contains(&grace::Status::AutoRenewPeriod)
}

impl Change<Domain> for Renewal {
    type Frame = Renew;

    fn frame(&self) -> &Renew {
        &self.frame
    }

    async fn foresee(&self, domain: &Target<'_, Domain>) -> Result<(), Stop> {
        let (now, most) = (domain.backend.now(), domain.backend.policy.max_years);
        if years_after(self.expires, self.years) <= years_after(now, most) {
            return Ok(());
        }
        let advice =
            format!("a domain may run at most {most} years ahead: choose a shorter period");
        Err(fields::against_policy("period.value", advice).into())
    }

    /// The registry may have renewed the domain by itself meanwhile, which is not the member's year.
    async fn has_landed(&self, target: &Target<'_, Domain>, _: Timestamp) -> Result<bool, Stop> {
        let Some(now) = target.sponsored_info().await? else { return Ok(false) };
        let added = now.expires.map_or(0, |expires| billing::years_between(self.expires, expires));
        // Once its grace period is over, only the date tells of an automatic renewal.
        let grace_end =
            billing::grace_end(target.backend, grace::Status::AutoRenewPeriod, self.expires);
        let is_shown = is_auto_renewed(&now) && !self.was_auto_renewed;
        let automatic = u32::from(is_shown || grace_end <= target.backend.now());
        Ok(added >= automatic + u32::from(self.years))
    }
}

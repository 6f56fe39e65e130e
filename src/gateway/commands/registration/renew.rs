//! `domain.renew`, `email.renew`, `watch.renew` and `protection.renew`

use common::money::Money;
use eppgate_epp_client::eligibility::Operation;
use eppgate_epp_client::{Period, Status, fee, grace};
use eppgate_payload_spec::{ResultCode, catalogue, format_instant, keys};
use futures_util::FutureExt;
use jiff::Timestamp;
use jiff::tz::Offset;
use registrar::billing;
use registrar::billing::shows;
use registrar::objects::{
    Domain, Email, Kind, LocalData, Pending, PendingAction, Protection, Term, Watch,
};
use registrar::ownership::Version;
use serde::{Deserialize, Serialize};
use store::clock::years_after;

use super::price::{self, Order, Price};
use super::{Billable, period};
use crate::commands::declaration::Declaration;
use crate::commands::eligibility::admission;
use crate::commands::engine::{Change, CommandError, Context, Outcome, Receipt, Target};
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{describe, fields, statuses};

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_RENEW,
        |context| run::<Domain>(context).boxed(),
        |survey| survey.object(Kind::Domain),
    ),
    Declaration::new(
        &catalogue::EMAIL_RENEW,
        |context| run::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
    Declaration::new(
        &catalogue::WATCH_RENEW,
        |context| run::<Watch>(context).boxed(),
        |survey| survey.object(Kind::Watch),
    ),
    Declaration::new(
        &catalogue::PROTECTION_RENEW,
        |context| run::<Protection>(context).boxed(),
        |survey| survey.object(Kind::Protection),
    ),
];

#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
struct Plan<O: Billable> {
    renewal: Renewal<O>,
    #[serde(rename = "extras")]
    local_data: LocalData,
    price: Money,
}

/// A renew frame, and what the object was like before it.
#[derive(Serialize, Deserialize)]
#[serde(bound = "")]
pub struct Renewal<O: Billable> {
    frame: O::Renew,
    pub years: u8,
    expires: Timestamp,
    was_auto_renewed: bool,
}

async fn run<O: Billable>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let plan = context.plan(plan(&target)).await?;
    let mut receipt = target.apply("renew", &plan.renewal).await?;
    let mut version = target.version(plan.local_data).await?;
    if let Some(Version {
        info, local_data, ..
    }) = &mut version
    {
        let member = &context.member.id;
        plan.renewal.book(
            &target,
            &mut local_data.term,
            &receipt,
            member,
            plan.price,
            Some(info),
        );
        receipt.is_pending |= shows(info, Status::PendingRenew);
    }

    let body = describe::registration(&target.name, version.as_ref());
    Ok(Outcome::confirmed(&receipt, body).saving(version).charging(
        context,
        plan.price,
        &target.name,
    ))
}

async fn plan<O: Billable>(target: &Target<'_, O>) -> Result<Plan<O>, CommandError> {
    let context = target.context;
    let mut found = target.find_billed().await?;
    statuses::check(&found, Action::Renew)?;
    // With an earlier renewal pending, the status could not tell whether a frame whose answer is
    // lost has landed.
    if shows(&found.info, Status::PendingRenew) {
        let advice = "the registry has yet to decide on a renewal: wait for its message";
        return Err(target
            .refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice)
            .into());
    }
    let years = period::years(&context.request, target.backend)?;
    let endless = || {
        let advice = "the registry gives it no expiry date, so it needs no renewal";
        target.refusal(ResultCode::OBJECT_NOT_ELIGIBLE_FOR_RENEWAL, advice)
    };
    let (expires, day) = found
        .info
        .header()
        .expires
        .zip(found.info.expiry_day())
        .ok_or_else(endless)?;
    let utc_day = |instant: Timestamp| Offset::UTC.to_datetime(instant).date();
    if let Some(stated) = context.request.get(keys::EXPIRATION_DATE).map(utc_day)
        && ![utc_day(expires), day].contains(&stated)
    {
        let advice = format!(
            "the {} expires at {}: it may be renewed already",
            O::KIND,
            format_instant(expires)
        );
        return Err(fields::against_policy(&keys::EXPIRATION_DATE, advice)
            .value(stated)
            .into());
    }

    let (promotion, discount) = admission::promoted(target, Operation::Renew).await?;
    let costs = &mut found.local_data.term.costs;
    let [Price { charge: price, fee }] =
        price::reserve_with(target, [Order::Renew { years }], discount, costs).await?;
    let mut renewal = Renewal::of(&found.info, years, fee).ok_or_else(endless)?;
    O::promote(&mut renewal.frame, promotion);
    Ok(Plan {
        renewal,
        local_data: fields::amended_local_data(context, found.local_data),
        price,
    })
}

impl<O: Billable> Renewal<O> {
    /// Returns `None` if the object has no expiry date.
    pub fn of(info: &O, years: u8, fee: Option<fee::Price>) -> Option<Self> {
        let header = info.header();
        Some(Self {
            frame: O::renew(
                header.name.into(),
                info.expiry_day()?,
                Period::Years(years),
                fee,
            ),
            years,
            expires: header.expires?,
            was_auto_renewed: is_auto_renewed(info),
        })
    }

    /// Notes in `term` that `member` has paid `price` for this renewal. `shown` is the object after
    /// it.
    pub fn book(
        &self,
        target: &Target<'_, O>,
        term: &mut Term,
        receipt: &Receipt,
        member: &str,
        price: Money,
        shown: Option<&O>,
    ) {
        let grace = grace::Status::RenewPeriod;
        let charge = billing::charge(target.backend, grace, member, price, receipt.sent);
        let expires = years_after(self.expires, self.years);
        term.paid_until = Some(expires);
        term.charges.push(charge.clone());
        let was_shown = shown.is_some_and(|info| shows(info, Status::PendingRenew));
        if receipt.is_pending || was_shown {
            term.pending.push(Pending {
                action: PendingAction::Renew {
                    charge,
                    previous_expiry: self.expires,
                    expires,
                },
                member: member.into(),
                transaction_id: target.context.request.transaction_id().into(),
                registry_transaction_ids: receipt.transaction_id.iter().cloned().collect(),
                was_shown,
            });
        }
    }
}

fn is_auto_renewed(info: &impl Billable) -> bool {
    info.grace_statuses()
        .contains(&grace::Status::AutoRenewPeriod)
}

impl<O: Billable> Change<O> for Renewal<O> {
    type Frame = O::Renew;

    fn frame(&self) -> &O::Renew {
        &self.frame
    }

    async fn foresee(&self, target: &Target<'_, O>) -> Result<(), CommandError> {
        let now = target.backend.now();
        let most = target.backend.policy.max_years;
        if years_after(self.expires, self.years) <= years_after(now, most) {
            return Ok(());
        }
        let advice =
            format!("a registration may run at most {most} years ahead: choose a shorter period");
        Err(fields::against_policy(&keys::PERIOD_VALUE, advice).into())
    }

    /// The registry may have renewed the object by itself meanwhile, which is not the member's
    /// year.
    async fn has_landed(&self, target: &Target<'_, O>, _: Timestamp) -> Result<bool, CommandError> {
        let Some(now) = target.sponsored_info().await? else {
            return Ok(false);
        };
        if shows(&now, Status::PendingRenew) {
            return Ok(true);
        }
        let added = now
            .header()
            .expires
            .map_or(0, |expires| billing::years_between(self.expires, expires));
        // Once its grace period is over, only the date tells of an automatic renewal.
        let grace_end =
            billing::grace_end(target.backend, grace::Status::AutoRenewPeriod, self.expires);
        let is_shown = is_auto_renewed(&now) && !self.was_auto_renewed;
        let automatic = u32::from(is_shown || grace_end <= target.backend.now());
        // Not every registry renews by itself, and none adds more years than have begun.
        let begun = billing::years_between(self.expires, target.backend.now()) + 1;
        let years = u32::from(self.years);
        Ok(added >= automatic + years || (added >= years && added > begun))
    }
}

//! `domain.restore`: the request and the report of RFC 3915 in one command.

use common::money::{Discount, Money};
use eppgate_epp_client::domain::Update;
use eppgate_epp_client::grace::Status::{PendingRestore, RedemptionPeriod};
use eppgate_epp_client::grace::{Report, Restore};
use eppgate_epp_client::namespace;
use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use jiff::Timestamp;
use registrar::billing;
use registrar::objects::{Domain, Kind, LocalData, Pending, PendingAction};
use registrar::ownership::Version;
use serde::{Deserialize, Serialize};
use store::clock::years_after;

use super::lapse;
use super::name_servers::shortfall;
use crate::commands::declaration::Declaration;
use crate::commands::engine::{Change, CommandError, Context, Found, Outcome, Receipt, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::price;
use crate::commands::registration::price::{Order, Price};
use crate::commands::registration::standing::is_deleted;
use crate::commands::shared::statuses::Action;
use crate::commands::shared::{describe, fields, statuses};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::DOMAIN_RESTORE,
    |context| run(context).boxed(),
    |survey| survey.object(Kind::Domain),
)];

const STATEMENTS: [&str; 2] = [
    "The registrar does not restore this domain in order to use or sell it for itself or a third party.",
    "The registrar knows this report to be accurate, and that a false one breaches its agreement with the registry.",
];

#[derive(Serialize, Deserialize)]
struct Plan {
    /// The restore request. It is absent if an earlier request still waits for its report.
    request: Option<RestoreStep>,
    report: RestoreStep,
    expires: Option<Timestamp>,
    fee: Money,
    year_price: Money,
    #[serde(rename = "extras")]
    local_data: LocalData,
}

#[derive(Serialize, Deserialize)]
struct RestoreStep(Update);

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let domain = Target::<Domain>::named_by(context).await?;
    let plan = context.plan(plan(&domain)).await?;
    let mut receipts = Vec::new();
    if let Some(request) = &plan.request {
        receipts.push(domain.apply("request", request).await?);
    }
    let mut refusal = None;
    if context.has_begun("report") || needs_report(&domain, receipts.first()).await? {
        match CommandError::split_refusal(domain.apply("report", &plan.report).await)? {
            Ok(reported) => receipts.push(reported),
            Err(refused) if plan.request.is_none() => return Err(refused.into()),
            Err(refused) => refusal = Some(refused),
        }
    }

    let mut receipt = receipts.last().cloned().unwrap_or_default();
    let mut version = domain.version(plan.local_data.clone()).await?;
    let mut price = plan.fee;
    if let Some(version) = &mut version {
        price = plan.book(context, version, &receipts);
        receipt.is_pending |= is_deleted(&version.info) && refusal.is_none();
    }
    let missing = "the restore is requested, but its report is missing; send domain.restore again";
    let body = describe::registration(&domain.name, version.as_ref());
    let outcome = Outcome::confirmed(&receipt, body);
    Ok(lapse::booking(outcome, &domain, version.as_ref())
        .short_of(shortfall(refusal, missing))
        .saving(version)
        .charging(context, price, &domain.name))
}

/// Returns whether to send the report. Some registries need none, and one that reviews the request
/// takes none yet.
async fn needs_report(
    domain: &Target<'_, Domain>,
    request: Option<&Receipt>,
) -> Result<bool, CommandError> {
    let is_under_review = request.is_some_and(|receipt| receipt.is_pending);
    Ok(domain.sponsored_info().await?.is_some_and(|shown| {
        shown.grace_statuses.contains(&PendingRestore) || (is_deleted(&shown) && !is_under_review)
    }))
}

impl Plan {
    /// Notes the restore in the term of `version`, and returns what is to pay now. A registry may
    /// review a report before it acts on it (RFC 3915, section 3.2), and then the year comes later.
    fn book(
        &self,
        context: &Context,
        version: &mut Version<Domain>,
        receipts: &[Receipt],
    ) -> Money {
        let term = &mut version.local_data.term;
        let is_restored = !is_deleted(&version.info);
        let mut price = self.fee;
        let mut paid = Money::ZERO;
        let mut presumed_year = Money::ZERO;
        let mut ids: Vec<_> = receipts
            .iter()
            .filter_map(|receipt| receipt.transaction_id.clone())
            .collect();
        // This command has only added the report to an earlier one.
        if let Some(earlier) = term
            .pending_restore()
            .cloned()
            .filter(|_| self.request.is_none())
        {
            term.pending.retain(|pending| *pending != earlier);
            if let PendingAction::Restore { paid: fee, .. } = earlier.action {
                paid = fee;
            }
            ids.extend(earlier.registry_transaction_ids);
        }
        if is_restored {
            let years = billing::years_of_restore(self.expires, version.info.expires);
            let year = self.year_price.times(years.into());
            price = price + year;
            if version.local_data.is_presumed {
                presumed_year = year;
            }
            term.restart(self.expires.map(|expires| years_after(expires, years)));
        } else if term.deleted.is_none() {
            term.end(context.store.now());
        }
        let is_under_review = receipts.last().is_some_and(|receipt| receipt.is_pending);
        if !is_restored || is_under_review || presumed_year > Money::ZERO {
            term.pending.push(Pending {
                action: PendingAction::Restore {
                    paid: paid + price,
                    year_price: if is_restored {
                        Money::ZERO
                    } else {
                        self.year_price
                    },
                    presumed_year,
                    previous_expiry: self.expires,
                },
                member: context.member.id.clone(),
                transaction_id: context.request.transaction_id().into(),
                registry_transaction_ids: ids,
                was_shown: version.info.grace_statuses.contains(&PendingRestore),
            });
        }
        price
    }
}

async fn plan(domain: &Target<'_, Domain>) -> Result<Plan, CommandError> {
    let context = domain.context;
    check_affirmations(&context.request)?;
    let mut found = domain.find_own().await?;
    if found.local_data.term.has_presumed_year() {
        found = Box::pin(domain.billed(found)).await?;
    }
    statuses::check(&found, Action::Update)?;
    let is_in = |status| found.info.grace_statuses.contains(&status);
    if !is_in(RedemptionPeriod) && !is_in(PendingRestore) {
        let advice = if !is_deleted(&found.info) {
            "the domain is not deleted, so there is nothing to restore"
        } else if domain.backend.offers(namespace::GRACE).await? {
            "the redemption period is over: register the name again once it is purged"
        } else {
            "the registry restores nothing over EPP: ask the secretariat"
        };
        return Err(domain
            .refusal(ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION, advice)
            .into());
    }
    let step = |restore, fee| {
        RestoreStep(Update {
            name: domain.name.clone(),
            restore: Some(restore),
            fee,
            ..Default::default()
        })
    };
    let costs = &mut found.local_data.term.costs;
    let (request, fee, year) = if is_in(PendingRestore) {
        let [year] =
            price::reserve_with(domain, [Order::RestoredYear], Discount::NONE, costs).await?;
        (None, Money::ZERO, year)
    } else {
        let orders = [Order::Restore, Order::RestoredYear];
        let [Price { charge, fee }, year] =
            price::reserve_with(domain, orders, Discount::NONE, costs).await?;
        (Some(step(Restore::Request, fee)), charge, year)
    };
    Ok(Plan {
        report: step(Restore::Report(report(domain, &found).into()), None),
        expires: found.info.expires,
        year_price: year.charge,
        local_data: fields::amended_local_data(context, found.local_data),
        request,
        fee,
    })
}

pub fn check_affirmations(request: &Request) -> Result<(), Refusal> {
    let denied = [keys::RGP_TRUEDATA.as_str(), keys::RGP_VALIDUSE.as_str()]
        .into_iter()
        .find(|key| request.flag(key) == Some(false));
    if let Some(key) = denied {
        return Err(fields::against_policy(
            key,
            "a restore needs this to be true",
        ));
    }
    Ok(())
}

fn report(domain: &Target<'_, Domain>, found: &Found<Domain>) -> Report {
    let request = &domain.context.request;
    let now = domain.backend.now();
    let mut data = Payload::new();
    data.push(keys::DOMAIN_NAME, &domain.name);
    data.extend(Contacts::of(&found.info, &LocalData::default()).write());
    for (index, name) in (1..).zip(found.info.name_servers.names()) {
        data.push(keys::NS_N_NAME.at(index), name);
    }
    let reason = match request.get(keys::RGP_RESTORE_REASON) {
        Some("registrarerror") => "Registrar error",
        Some("legal") => "Judicial, arbitral or other legal reasons",
        Some("other") => "Other reasons",
        _ => "Registrant error",
    };
    Report {
        data_before: data.to_string(),
        data_after: data.to_string(),
        deleted: found
            .local_data
            .term
            .deleted
            .or(found.info.updated)
            .unwrap_or(now),
        restored: now,
        reason: reason.into(),
        statements: STATEMENTS.map(String::from).into(),
        other: request.get(keys::RGP_RESTORE_COMMENT).map(str::to_owned),
    }
}

impl Change<Domain> for RestoreStep {
    type Frame = Update;

    fn frame(&self) -> &Update {
        &self.0
    }

    async fn has_landed(
        &self,
        target: &Target<'_, Domain>,
        _: Timestamp,
    ) -> Result<bool, CommandError> {
        let is_request = self.0.restore == Some(Restore::Request);
        Ok(target.sponsored_info().await?.is_some_and(|shown| {
            !is_deleted(&shown) || (is_request && shown.grace_statuses.contains(&PendingRestore))
        }))
    }
}

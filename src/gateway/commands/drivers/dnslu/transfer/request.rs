//! `domain.transfer.request`: who has the domain, and in which state, decides the kind of move.

use common::money::Money;
use eppgate_epp_client::Status;
use eppgate_epp_client::dnslu::{COPY_MARK, MoveKind, Terms};
use eppgate_payload_spec::{Payload, Refusal, ResultCode, keys};
use registrar::objects::Domain;
use registrar::transfers::{Decision, Direction, Order, Party, Procedure, Transfer};
use serde::{Deserialize, Serialize};
use store::clock::days_after;

use super::frames::Frame;
use crate::commands::contact::autosync::Copy;
use crate::commands::contact::create::generate_id;
use crate::commands::domain::name_servers::{Delegation, HostWork};
use crate::commands::domain::prerequisites::Prerequisites;
use crate::commands::drivers::dnslu::domain::{MIRRORED, ROLES};
use crate::commands::drivers::dnslu::{deletion, domain};
use crate::commands::engine::{CommandError, Found, Outcome, Receipt, Target};
use crate::commands::registration::contacts::{Contacts, missing_role};
use crate::commands::registration::price;
use crate::commands::registration::price::Order::Restore;
use crate::commands::registration::standing::is_deleted;
use crate::commands::registration::transfer::admission;
use crate::commands::registration::transfer::request::holder;
use crate::commands::shared::fields::against_policy;
use crate::commands::shared::statuses;
use crate::commands::shared::statuses::Action;

#[derive(Serialize, Deserialize)]
struct Plan {
    copies: Vec<Copy>,
    hosts: Vec<HostWork>,
    procedure: Procedure,
    terms: Terms,
    transfer: Transfer,
}

pub async fn run(domain: &Target<'_, Domain>) -> Result<Outcome, CommandError> {
    let plan = domain.context.plan(Box::pin(plan(domain))).await?;
    let mut prerequisites = Prerequisites::default();
    prerequisites.make_contacts(domain, &plan.copies).await?;
    prerequisites.work_on_hosts(domain, &plan.hosts).await?;
    let frame = Frame::request(&domain.name, &plan.procedure, plan.terms);
    let receipt = match prerequisites.and_then(domain, "request", &frame).await? {
        Ok(receipt) => Receipt {
            is_pending: false,
            ..receipt
        },
        Err(refusal) => return Ok(prerequisites.recorded_by(Outcome::refused(refusal))),
    };
    let mut body = Payload::new();
    body.push(keys::TRANSFER_OPERATION, plan.procedure.operation());
    let backend = domain.backend.clone();
    let price = plan.transfer.order.price;
    let transfer = Transfer {
        procedure: Some(plan.procedure),
        ..plan.transfer
    };
    let outcome = prerequisites.recorded_by(Outcome::confirmed(&receipt, body));
    let outcome = outcome.then(move |tx| transfer.open_stage(tx, &backend, &[]));
    Ok(outcome.charging(domain.context, price, &domain.name))
}

async fn plan(target: &Target<'_, Domain>) -> Result<Plan, CommandError> {
    let context = target.context;
    let backend = target.backend;
    let request = &target.context.request;
    let auth_info = request.get(keys::DOMAIN_AUTHINFO).unwrap_or_default();
    target.read_sandbox_clock().await?;
    let found = target.find(None).await?;
    check_fields(target)?;
    let (kind, direction) = Box::pin(admit(target, &found, auth_info)).await?;
    if target.pending_transfer().await?.is_some() {
        return Err(admission::pending(target).into());
    }

    // A request without contacts has the registry copy those that the domain has.
    let is_copied = request.indexes_of(keys::CONTACT_N).is_empty();
    let (contacts, copies) = if !is_copied {
        Contacts::read(target, &Contacts::default()).await?
    } else if matches!(kind, MoveKind::Transfer | MoveKind::TransferRestore) {
        let contacts = Contacts(ROLES.map(|role| (role.into(), generate_id())).into());
        (contacts, Vec::new())
    } else {
        return Err(missing_role(request, "registrant").into());
    };
    domain::check_roles(target, &contacts, &copies).await?;
    let new_holder = contacts.registrant().unwrap_or_default();
    let is_trade = kind == MoveKind::Trade;
    if is_trade && found.info.registrant.as_ref() == Some(&new_holder) {
        let advice = "the domain has this holder already: use domain.modify, or name another";
        return Err(target
            .refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice)
            .into());
    }
    let Delegation { names, work: hosts } = Delegation::read(target).await?;
    let terms = terms(
        target,
        Some(&found.info).filter(|_| is_trade),
        names,
        &contacts,
        is_copied,
    )?;

    let now = context.store.clock().now();
    let ids = contacts
        .0
        .iter()
        .filter(|_| is_copied)
        .map(|(_, id)| id.clone());
    let procedure = Procedure {
        kind,
        holder: new_holder,
        copies: ids.collect(),
        reported: None,
    };
    let order = Order {
        years: 1,
        price: price(target, kind).await?,
        auth_info: auth_info.into(),
        transaction_id: Some(request.transaction_id().into()),
        contacts: contacts.0,
        kept: request
            .kept()
            .map(|(key, value)| (key.into(), value.into()))
            .collect(),
        ..Order::default()
    };
    let member = Some(context.member.id.clone());
    let transfer = Transfer {
        registry: backend.id.clone(),
        name: target.name.clone(),
        direction,
        gaining: Party {
            client: Some(backend.client_id.clone()),
            member,
        },
        losing: if target.is_own(&found) {
            Party::default()
        } else {
            holder(&found)
        },
        started: now,
        initiated: Some(now),
        deadline: terms
            .date
            .unwrap_or(days_after(now, backend.policy.transfer_answer_days)),
        order,
        member_decision: Decision::Undecided,
        awaits_message: false,
        ending: None,
        procedure: None,
    };
    Ok(Plan {
        copies,
        hosts,
        procedure,
        terms,
        transfer,
    })
}

fn check_fields(target: &Target<'_, Domain>) -> Result<(), Refusal> {
    let request = &target.context.request;
    domain::check_period(target)?;
    if request
        .get(keys::TRANSFER_EXECUTION_DATE)
        .is_some_and(|date| date <= target.backend.now())
    {
        return Err(against_policy(
            keys::TRANSFER_EXECUTION_DATE.as_str(),
            "name a time to come, or none for the earliest",
        ));
    }
    let form_keys = [
        keys::TRANSFER_FOA_LANGUAGES.as_str(),
        keys::TRANSFER_FOA_MAINTAINER.as_str(),
    ];
    if let Some(key) = form_keys
        .into_iter()
        .find(|key| request.text(key).is_some())
    {
        let advice = format!("{} mails its own form: leave this out", target.backend.id);
        return Err(Refusal::new(ResultCode::UNIMPLEMENTED_OPTION, advice).key(key));
    }
    Ok(())
}

/// A member's own trade counts as incoming: it has no losing side.
async fn admit(
    target: &Target<'_, Domain>,
    found: &Found<Domain>,
    auth_info: &str,
) -> Result<(MoveKind, Direction), CommandError> {
    let is_trade = target.context.request.get(keys::OPERATION) == Some("trade");
    let refuse = |code, advice: &str| Err(target.refusal(code, advice).into());
    let ineligible = ResultCode::OBJECT_NOT_ELIGIBLE_FOR_TRANSFER;
    let prohibited = ResultCode::OBJECT_STATUS_PROHIBITS_OPERATION;
    let is_own = target.is_own(found);
    if target.is_sponsored(&found.info) && !is_own {
        admission::check(target, found, auth_info)?;
        if deletion::scheduled(target).await?.is_some() {
            return refuse(
                prohibited,
                "the domain has a deletion date: ask its holder to cancel it",
            );
        }
        return Ok((MoveKind::Trade, Direction::BetweenMembers));
    }
    let kind = match (is_own, is_trade, is_deleted(&found.info)) {
        (true, false, _) => {
            let advice = "the domain is yours already: for a new holder, add operation: trade";
            return refuse(ineligible, advice);
        }
        (_, true, true) => {
            return refuse(
                prohibited,
                "the domain is deleted: bring it back before its trade",
            );
        }
        (true, true, false) => {
            statuses::check(found, Action::Update)?;
            MoveKind::Trade
        }
        (false, true, false) => MoveKind::TransferTrade,
        (false, false, true) => MoveKind::TransferRestore,
        (false, false, false) => MoveKind::Transfer,
    };
    Ok((kind, Direction::Incoming))
}

/// A domain that the gateway has `at_home` keeps its holds, and its name servers unless others are
/// named.
fn terms(
    target: &Target<'_, Domain>,
    at_home: Option<&Domain>,
    mut name_servers: Vec<String>,
    contacts: &Contacts,
    is_copied: bool,
) -> Result<Terms, Refusal> {
    let mut is_reserved = domain::is_reserved(&name_servers)?;
    if let Some(info) = at_home.filter(|_| is_reserved) {
        name_servers = info.name_servers.names().map(str::to_owned).collect();
        is_reserved = statuses::has(info, &Status::Inactive);
    }
    let is_set = |status: &Status| at_home.is_some_and(|info| statuses::has(info, status));
    let mirrored = MIRRORED.into_iter().filter(is_set);
    let mark = |id: &String| {
        if is_copied {
            format!("{COPY_MARK}{id}")
        } else {
            id.clone()
        }
    };
    let marked = Contacts(
        contacts
            .0
            .iter()
            .map(|(role, id)| (role.clone(), mark(id)))
            .collect(),
    );
    Ok(Terms {
        name_servers,
        registrant: marked.registrant(),
        contacts: domain::admin_and_tech(&marked),
        statuses: mirrored
            .chain(is_reserved.then_some(Status::Inactive))
            .collect(),
        idn: domain::idn(&target.name),
        date: target.context.request.get(keys::TRANSFER_EXECUTION_DATE),
    })
}

async fn price(target: &Target<'_, Domain>, kind: MoveKind) -> Result<Money, CommandError> {
    let year = price::Order::Transfer {
        years: 1,
        is_between_members: false,
    };
    if kind == MoveKind::TransferRestore {
        let [fee, year] = price::reserve(target, [Restore, year]).await?;
        return Ok(fee.charge + year.charge);
    }
    let [year] = price::reserve(target, [year]).await?;
    Ok(year.charge)
}

//! `domain.transfer.request` and `email.transfer.request`

use std::collections::BTreeSet;

use common::money::Discount;
use eppgate_epp_client::AuthInfo;
use eppgate_payload_spec::{Request, ResultCode, catalogue, keys};
use futures_util::FutureExt;
use registrar::objects::{Contact, Domain, Email, Kind, Object};
use registrar::ownership::is_sponsored;
use registrar::transfers::{Decision, Direction, Order, Party, Transfer};
use store::clock::{days_after, years_after};

use super::step::{Plan, Step};
use super::successors::glance;
use super::{Transferable, admission, former, next};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Found, Outcome, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::period;
use crate::commands::registration::price::{self, Price};
use crate::commands::shared::fields::against_policy;

pub static COMMANDS: &[Declaration] = &[
    Declaration::new(
        &catalogue::DOMAIN_TRANSFER_REQUEST,
        |context| run::<Domain>(context).boxed(),
        |survey| survey.object(Kind::Domain),
    )
    .schedulable(),
    Declaration::new(
        &catalogue::EMAIL_TRANSFER_REQUEST,
        |context| run::<Email>(context).boxed(),
        |survey| survey.object(Kind::Email),
    ),
];

async fn run<O: Transferable>(context: &Context) -> Result<Outcome, CommandError> {
    let target = Target::<O>::named_by(context).await?;
    let plan = context.plan(Box::pin(plan(&target))).await?;
    let price = plan.transfer.order.price;
    let is_held = matches!(plan.step, Step::Submit { .. });
    let outcome = plan
        .take(&target)
        .await?
        .outcome()?
        .charging(context, price, &target.name);
    Ok(if is_held {
        outcome
    } else {
        outcome.if_affordable(context, price)
    })
}

async fn plan<O: Transferable>(target: &Target<'_, O>) -> Result<Plan<O>, CommandError> {
    let context = target.context;
    let backend = target.backend;
    let auth_info = context
        .request
        .text(&O::KIND.keys().authinfo())
        .unwrap_or_default();
    target.check_operation()?;
    target.read_sandbox_clock().await?;
    let found = match target.find(Some(auth_info)).await {
        // Some registries show an object to its sponsor alone.
        Err(CommandError::Refused(refusal)) if refusal.code == ResultCode::AUTHORIZATION_ERROR => {
            None
        }
        found => Some(found?),
    };
    let at_home = found
        .as_ref()
        .filter(|found| target.is_sponsored(&found.info));
    if let Some(found) = at_home {
        if target.is_own(found) {
            let advice = format!(
                "the {} is yours already: the gaining side sends the request",
                O::KIND
            );
            return Err(target
                .refusal(ResultCode::OBJECT_NOT_ELIGIBLE_FOR_TRANSFER, advice)
                .into());
        }
        admission::check(target, found, auth_info)?;
    }
    O::admit(target, &context.member.id).await?;
    if target.pending_transfer().await?.is_some() {
        return Err(admission::pending(target).into());
    }
    if at_home.is_none() {
        Box::pin(former::end_record(target, found.as_ref(), auth_info)).await?;
    }

    let now = context.store.clock().now();
    let mut transfer = Transfer {
        registry: backend.id.clone(),
        name: target.name.clone(),
        direction: at_home.map_or(Direction::Incoming, |_| Direction::BetweenMembers),
        gaining: Party {
            client: Some(backend.client_id.clone()),
            member: Some(context.member.id.clone()),
        },
        losing: found.as_ref().map(holder).unwrap_or_default(),
        started: now,
        initiated: None,
        deadline: days_after(now, backend.policy.transfer_answer_days),
        order: order(target, auth_info, at_home.is_some()).await?,
        member_decision: Decision::Undecided,
        awaits_message: false,
        ending: None,
        procedure: None,
    };
    let info = found.as_ref().map(|found| &found.info);
    if let (Some(info), None) = (info, at_home) {
        note_contacts(target, info, &mut transfer.order).await?;
    }
    let signers =
        next::signers(target, &transfer, info, backend.policy.choices.gaining_form).await?;
    let expires = info.and_then(|info| info.header().expires).map(|expires| {
        years_after(
            expires,
            next::years_that_fit(target, expires, transfer.order.years),
        )
    });
    let step = if signers.is_empty() {
        next::initiation(target, &mut transfer, info, expires).await?
    } else {
        Step::Open { signers, expires }
    };
    Ok(Plan::new(transfer, step))
}

pub fn holder<O: Transferable>(found: &Found<O>) -> Party {
    let member = found.record.as_ref().map(|record| record.member.clone());
    Party {
        client: Some(found.info.header().sponsor.into()),
        member,
    }
}

async fn order<O: Transferable>(
    target: &Target<'_, O>,
    auth_info: &str,
    is_between_members: bool,
) -> Result<Order, CommandError> {
    let request = &target.context.request;
    let years = period::years(request, target.backend)?;
    let contacts = own_contacts(target).await?;
    let item = price::Order::Transfer {
        years,
        is_between_members,
    };
    let mut costs = price::known_costs(target).await?;
    let [Price { charge, fee }] =
        price::reserve_with(target, [item], Discount::NONE, &mut costs).await?;
    Ok(Order {
        years,
        price: charge,
        fee,
        costs,
        auth_info: auth_info.into(),
        transaction_id: Some(request.transaction_id().into()),
        languages: request
            .get(keys::TRANSFER_FOA_LANGUAGES)
            .unwrap_or_default()
            .into(),
        maintainer: request
            .get(keys::TRANSFER_FOA_MAINTAINER)
            .map(str::to_owned),
        contacts,
        delegation: delegation(request),
        kept: request
            .kept()
            .map(|(key, value)| (key.into(), value.into()))
            .collect(),
        ..Order::default()
    })
}

async fn own_contacts<O: Transferable>(
    target: &Target<'_, O>,
) -> Result<Vec<(String, String)>, CommandError> {
    let Some(first) = target
        .context
        .request
        .indexes_of(keys::CONTACT_N)
        .into_iter()
        .next()
    else {
        return Ok(Vec::new());
    };
    let (contacts, copies) = Contacts::read(target, &Contacts::default()).await?;
    if !copies.is_empty() {
        let advice =
            "a transfer takes contacts of its own registry: contact.create.autosync makes one";
        return Err(against_policy(&keys::CONTACT_N_ID.at(first), advice).into());
    }
    Ok(contacts.0)
}

fn delegation(request: &Request) -> Vec<(String, String)> {
    let keys = request
        .indexes_of(keys::NS_N)
        .into_iter()
        .flat_map(|server| {
            let addresses = request
                .indexes_of(keys::NS_N_ADDRESS_N.at(server))
                .into_iter();
            let addresses = addresses
                .map(move |index| String::from(keys::NS_N_ADDRESS_N_VALUE.at(server).at(index)));
            [
                String::from(keys::NS_N_NAME.at(server)),
                String::from(keys::NS_N_ID.at(server)),
            ]
            .into_iter()
            .chain(addresses)
        });
    keys.filter_map(|key| request.text(&key).map(|value| (key.clone(), value.into())))
        .collect()
}

/// Notes the contacts that the registry opens for the object's authinfo, which lapses with the
/// transfer, and those that are the gateway's already.
async fn note_contacts<O: Transferable>(
    target: &Target<'_, O>,
    info: &O,
    order: &mut Order,
) -> Result<(), CommandError> {
    let ids: BTreeSet<_> = info.contacts().map(|(_, id)| id).collect();
    for id in ids {
        let repository_id = Some(info.header().repository_id.into());
        let auth_info = AuthInfo {
            repository_id,
            ..order.auth_info.as_str().into()
        };
        let answer = target
            .backend
            .send(&Contact::query(&id, Some(auth_info)))
            .await;
        let contact = match CommandError::split_refusal(answer.map_err(CommandError::from))? {
            Ok(response) => response.data,
            // A registry may refuse a wrong password even to the contact's sponsor.
            Err(_) => match glance(&target.sibling::<Contact>(&id, &target.key)).await? {
                Some(found) if is_sponsored(target.backend, &found.info) => found.info,
                _ => continue,
            },
        };
        if is_sponsored(target.backend, &contact) {
            order.resident_contacts.push(id);
        } else if contact.sponsor == info.header().sponsor {
            order.shown_contacts.push(Contact {
                auth_info: None,
                ..contact
            });
        }
    }
    Ok(())
}

//! `domain.transfer.proceed`: a message has come or the time is up, and the registry is asked.

use eppgate_epp_client::{TransferStatus, contact};
use eppgate_payload_spec::Payload;
use registrar::objects::{Contact, Domain, Kind, LocalData, Term};
use registrar::transfers::{Actor, Direction, Ending, Procedure, Status, Success, Transfer};
use serde::{Deserialize, Serialize};

use super::frames::{self, Discard};
use crate::commands::drivers::dnslu::contact::mark_as_holder;
use crate::commands::drivers::dnslu::domain::{ROLES, mirror};
use crate::commands::drivers::dnslu::{deletion, hosts};
use crate::commands::engine::{CommandError, Found, Outcome, Target};
use crate::commands::registration::contacts::Contacts;
use crate::commands::registration::transfer::step;
use crate::commands::registration::transfer::successors::inherited;
use crate::commands::shared::create::generate_auth_info;
use crate::commands::shared::mirror::Difference;
use crate::commands::shared::statuses;
use crate::commands::shared::statuses::AUTORENEW_DISABLED;

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Next {
    Wait,
    HandOver,
    End(Ending),
}

pub async fn run(domain: &Target<'_, Domain>) -> Result<Outcome, CommandError> {
    let planning = async {
        let Some(mut transfer) = domain.pending_transfer().await? else {
            return Ok(None);
        };
        let Some(procedure) = &mut transfer.procedure else {
            return Ok(None);
        };
        let next = next(domain, procedure).await?;
        Ok(Some((transfer, next)))
    };
    let outcome = Outcome::success(Payload::new());
    let ending = match domain.context.plan(planning).await {
        Ok(None) => Ok(outcome),
        Ok(Some((transfer, Next::Wait))) => Ok(step::waiting(outcome, transfer)),
        Ok(Some((transfer, Next::End(ending)))) => ended(outcome, domain, transfer, ending).await,
        Ok(Some((transfer, Next::HandOver))) => Box::pin(hand_over(domain, transfer)).await,
        Err(error) => Err(error),
    };
    // Nobody would ask again after a refused question.
    CommandError::split_refusal(ending)?.map_err(|refusal| CommandError::Lost(refusal.to_string()))
}

/// A message may be about an earlier request, so it counts only where the registry has forgotten.
async fn next(
    domain: &Target<'_, Domain>,
    procedure: &mut Procedure,
) -> Result<Next, CommandError> {
    let reported = procedure.reported.take();
    let status = frames::query(domain.backend, &domain.name, procedure)
        .await?
        .map(|shown| shown.status);
    if frames::is_done(domain, procedure).await? {
        return Ok(Next::HandOver);
    }
    let shown = match status {
        Some(TransferStatus::Pending | TransferStatus::ClientApproved) => return Ok(Next::Wait),
        Some(TransferStatus::ClientRejected) => Some(Ending::admins_denial()),
        other => other.and_then(Ending::reported),
    };
    let agreeing = reported.filter(|reported| {
        shown
            .as_ref()
            .is_none_or(|shown| shown.status == reported.status)
    });
    let vanished = || Ending::new(Status::Cancelled, Actor::Auto);
    Ok(Next::End(agreeing.or(shown).unwrap_or_else(vanished)))
}

/// Ends a move that leaves the member nothing, and with it the copies that were made for it.
pub(super) async fn ended(
    outcome: Outcome,
    domain: &Target<'_, Domain>,
    transfer: Transfer,
    ending: Ending,
) -> Result<Outcome, CommandError> {
    for id in transfer
        .procedure
        .iter()
        .flat_map(|procedure| &procedure.copies)
    {
        let copy = domain.sibling::<Contact>(id, &domain.key);
        let step = format!("discard {id}");
        // The registry removes in time a copy that it refuses to delete now.
        let discard = Discard(contact::Delete { id: id.clone() });
        CommandError::split_refusal(copy.apply(&step, &discard).await)?.ok();
    }
    Ok(step::ended(
        outcome,
        domain,
        transfer,
        ending,
        Success::default(),
    ))
}

/// The registry has moved the domain, and this records it.
async fn hand_over(
    domain: &Target<'_, Domain>,
    transfer: Transfer,
) -> Result<Outcome, CommandError> {
    let mut copies = Vec::new();
    if let Some(procedure) = &transfer.procedure {
        for id in &procedure.copies {
            let creator = transfer.gaining.member.clone();
            let mut local_data = LocalData {
                creator,
                ..LocalData::default()
            };
            local_data.retained().auth_info = Some(generate_auth_info(domain.backend));
            if *id == procedure.holder {
                mark_as_holder(&mut local_data);
            }
            copies.extend(
                domain
                    .sibling::<Contact>(id, &domain.key)
                    .version(local_data)
                    .await?,
            );
        }
    }
    let found = domain.find(None).await?;
    let statuses = statuses_before(domain, &found).await?;
    let mut local_data = local_data_after(
        domain,
        &transfer,
        LocalData {
            statuses,
            ..found.local_data
        },
    );
    // The move has set the statuses of its request, and they may have changed since.
    let names: Vec<_> = local_data.statuses.iter().map(String::as_str).collect();
    let difference = Difference::to(&found.info, &mirror(Kind::Domain, &names));
    if let Err(refusal) = Box::pin(difference.send(domain)).await? {
        tracing::warn!(domain = domain.name, %refusal, "the registry keeps outdated statuses");
    }
    local_data.retained().deletion = deletion::scheduled(domain).await?;
    let version = domain.version(local_data).await?;
    let expires = version.as_ref().and_then(|version| version.info.expires);
    let outcome = Outcome::success(Payload::new())
        .saving(copies)
        .saving(version);
    let ending = Ending::new(Status::Approved, Actor::Losing);
    let success = Success {
        expires,
        ..Success::default()
    };
    Ok(step::ended(
        hosts::handed_over(outcome, domain),
        domain,
        transfer,
        ending,
        success,
    ))
}

/// Returns the statuses of the domain's last version, with any that were set without the gateway.
async fn statuses_before(
    domain: &Target<'_, Domain>,
    found: &Found<Domain>,
) -> Result<Vec<String>, CommandError> {
    let info = match found.record.clone() {
        Some(record) => domain.context.store.read(move |tx| record.info(tx)).await?,
        None => found.info.clone(),
    };
    let before = Found::stored(info, found.local_data.clone());
    Ok(statuses::of(&before)
        .into_iter()
        .map(String::from)
        .collect())
}

fn local_data_after(
    domain: &Target<'_, Domain>,
    transfer: &Transfer,
    mut local_data: LocalData,
) -> LocalData {
    let order = &transfer.order;
    let mut auth_info = order.auth_info.as_str().into();
    if transfer.direction == Direction::BetweenMembers {
        auth_info = generate_auth_info(domain.backend);
        local_data
            .statuses
            .retain(|status| status != AUTORENEW_DISABLED);
        local_data.kept = inherited(local_data.kept);
        local_data.transferred = Some(domain.backend.now());
    }
    local_data.retained().auth_info = Some(auth_info);
    local_data
        .kept
        .retain(|(key, _)| order.kept.iter().all(|(given, _)| given != key));
    local_data.kept.extend(order.kept.iter().cloned());
    LocalData {
        is_redelegated: false,
        updater: transfer.gaining.member.clone(),
        other_contacts: Contacts(order.contacts.clone()).outside(&ROLES),
        is_pending_transfer: false,
        term: Term::default(),
        ..local_data
    }
}

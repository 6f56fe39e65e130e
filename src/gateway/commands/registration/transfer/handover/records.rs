//! What the gateway stores once an object has changed hands.

use eppgate_epp_client::grace;
use registrar::billing;
use registrar::objects::{LocalData, Object};
use registrar::ownership::Version;
use registrar::transfers::{Direction, Side, Success, Transfer};

use super::payment::Extension;
use super::{Handover, Moved, hosts, payment};
use crate::commands::engine::{CommandError, Outcome, Target};
use crate::commands::registration::transfer::Transferable;
use crate::commands::registration::transfer::successors::inherited;
use crate::commands::shared::statuses;

impl<O: Transferable> Handover<O> {
    /// Makes `outcome` store the object, and all that came with it, as the gaining member's.
    pub(super) async fn record(
        &self,
        target: &Target<'_, O>,
        transfer: &Transfer,
        moved: Moved,
        outcome: Outcome,
    ) -> Result<(Outcome, Success), CommandError> {
        let backend = target.backend;
        let gaining = transfer.member(Side::Gaining).unwrap_or_default();
        let hosts = match &self.hosts {
            Some(hosts) => hosts.clone(),
            None => hosts::unrecorded(target, transfer, &self.before).await?,
        };
        let outcome = outcome
            .saving(adopted(target, gaining, self.arrivals.clone()))
            .saving(adopted(target, gaining, hosts));

        let local_data = self.local_data_after(target, transfer, &moved);
        let mut version = match version_for(target, gaining, local_data.clone()).await {
            Ok(Some(version)) => version,
            // Nobody would ask the embedded registry later, and the next attempt gets its answer.
            Err(error @ (CommandError::Lost(_) | CommandError::Unreachable(_)))
                if !backend.is_remote() =>
            {
                return Err(error);
            }
            // The object was the gateway's a moment ago, and is paid for.
            Ok(None)
            | Err(
                CommandError::Refused(_) | CommandError::Lost(_) | CommandError::Unreachable(_),
            ) => {
                let mut local_data = LocalData {
                    is_presumed: true,
                    ..local_data
                };
                if moved.has_new_auth_info {
                    local_data.remember(&self.auth_info, &self.before);
                }
                Version::new(backend, gaining, self.before.clone(), local_data)
            }
            Err(error) => return Err(error),
        };
        let expires = version.info.header().expires;
        let price = moved.extension.price(&transfer.order);
        let term = &mut version.local_data.term;
        // The years of an incoming transfer were there when the handover was planned.
        let mut years = 0;
        match (&moved.extension, &self.renewal) {
            (Extension::Transferred(time), _) => {
                let grace = grace::Status::TransferPeriod;
                term.charges
                    .push(billing::charge(backend, grace, gaining, price, Some(*time)));
            }
            (Extension::Renewed { receipt, .. }, Some(renewal)) => {
                renewal.book(target, term, receipt, gaining, price, Some(&version.info));
                years = renewal.years;
            }
            _ => {}
        }
        let paid_until = self.before.header().expires;
        let outcome = payment::saving(outcome, target, version, paid_until, years).await?;
        let outcome = match moved.unmet {
            Some(refusal) => {
                let transfer = transfer.clone();
                outcome.then(move |tx| transfer.tell_unmet(tx, &refusal))
            }
            None => outcome,
        };
        let unused = transfer.order.price - price;
        Ok((
            hosts::following(outcome, target),
            Success {
                expires,
                unused,
                time: None,
            },
        ))
    }

    fn local_data_after(
        &self,
        target: &Target<'_, O>,
        transfer: &Transfer,
        moved: &Moved,
    ) -> LocalData {
        let mut local_data = self.local_data.clone();
        let is_incoming = transfer.direction == Direction::Incoming;
        let gaining = transfer.member(Side::Gaining).unwrap_or_default();
        local_data
            .statuses
            .retain(|status| status != statuses::AUTORENEW_DISABLED);
        local_data.call_off_advertising();
        if local_data.term.costs.is_blank() {
            local_data.term.costs = transfer.order.costs;
        }
        local_data.kept = inherited(local_data.kept);
        local_data
            .kept
            .retain(|(key, _)| transfer.order.kept.iter().all(|(given, _)| given != key));
        local_data.kept.extend(transfer.order.kept.iter().cloned());
        LocalData {
            updater: Some(gaining.into()),
            other_contacts: moved.contacts.outside(O::ROLES),
            transferred: (!is_incoming).then(|| target.backend.now()),
            is_pending_transfer: false,
            is_redelegated: false,
            ..local_data
        }
    }
}

fn adopted<O: Transferable, S: Object>(
    target: &Target<'_, O>,
    member: &str,
    objects: Vec<S>,
) -> Vec<Version<S>> {
    let local_data = LocalData {
        transferred: Some(target.backend.now()),
        ..LocalData::default()
    };
    objects
        .into_iter()
        .map(|info| Version::new(target.backend, member, info, local_data.clone()))
        .collect()
}

/// The command may be the losing member's, so [`Target::version`] would name the wrong owner.
pub(super) async fn version_for<O: Object>(
    target: &Target<'_, O>,
    member: &str,
    local_data: LocalData,
) -> Result<Option<Version<O>>, CommandError> {
    let mut version = Box::pin(target.version(local_data)).await?;
    if let Some(version) = &mut version {
        version.member = member.into();
    }
    Ok(version)
}

//! What the gateway stores once an object has changed hands.

use eppgate_epp_client::grace;

use super::super::Transferable;
use super::super::successors::inherited;
use super::payment::Extension;
use super::{Handover, Moved, hosts, payment};
use crate::gateway::commands::engine::{Outcome, Stop, Target};
use crate::gateway::commands::shared::statuses;
use crate::registrar::billing;
use crate::registrar::objects::{Extras, Object};
use crate::registrar::ownership::Version;
use crate::registrar::transfers::{Direction, Side, Success, Transfer};

impl<O: Transferable> Handover<O> {
    /// Makes `outcome` store the object, and all that came with it, as the gaining member's.
    pub(super) async fn record(
        &self,
        target: &Target<'_, O>,
        transfer: &Transfer,
        moved: Moved,
        outcome: Outcome,
    ) -> Result<(Outcome, Success), Stop> {
        let backend = target.backend;
        let gaining = transfer.member(Side::Gaining).unwrap_or_default();
        let hosts = match &self.hosts {
            Some(hosts) => hosts.clone(),
            None => hosts::unrecorded(target, transfer, &self.before).await?,
        };
        let outcome = outcome
            .saving(adopted(target, gaining, self.arrivals.clone()))
            .saving(adopted(target, gaining, hosts));

        let extras = self.extras_after(target, transfer, &moved);
        let mut version = match version_for(target, gaining, extras.clone()).await {
            Ok(Some(version)) => version,
            // Nobody would ask the embedded registry later, and the next attempt gets its answer.
            Err(stop @ (Stop::Lost(_) | Stop::Unreachable(_))) if !backend.is_remote() => {
                return Err(stop);
            }
            // It was the gateway's a moment ago, and is paid for.
            Ok(None) | Err(Stop::Refused(_) | Stop::Lost(_) | Stop::Unreachable(_)) => {
                let mut extras = Extras { is_presumed: true, ..extras };
                if moved.has_new_auth_info {
                    extras.remember(&self.auth_info, &self.before);
                }
                Version::new(backend, gaining, self.before.clone(), extras)
            }
            Err(stop) => return Err(stop),
        };
        let expires = version.info.header().expires;
        let price = moved.extension.price(&transfer.order);
        let term = &mut version.extras.term;
        // The years of an incoming transfer were there when the handover was planned.
        let mut years = 0;
        match (&moved.extension, &self.renewal) {
            (Extension::Transferred(time), _) => {
                let grace = grace::Status::TransferPeriod;
                term.charges.push(billing::charge(backend, grace, gaining, price, Some(*time)));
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
        Ok((hosts::following(outcome, target), Success { expires, unused, time: None }))
    }

    fn extras_after(&self, target: &Target<'_, O>, transfer: &Transfer, moved: &Moved) -> Extras {
        let mut extras = self.extras.clone();
        let is_incoming = transfer.direction == Direction::Incoming;
        let gaining = transfer.member(Side::Gaining).unwrap_or_default();
        extras.statuses.retain(|status| status != statuses::AUTORENEW_DISABLED);
        extras.call_off_advertising();
        if extras.term.costs.is_blank() {
            extras.term.costs = transfer.order.costs;
        }
        extras.kept = inherited(extras.kept);
        extras.kept.retain(|(key, _)| transfer.order.kept.iter().all(|(given, _)| given != key));
        extras.kept.extend(transfer.order.kept.iter().cloned());
        Extras {
            updater: Some(gaining.into()),
            other_contacts: moved.contacts.outside(O::ROLES),
            transferred: (!is_incoming).then(|| target.backend.now()),
            is_pending_transfer: false,
            is_redelegated: false,
            ..extras
        }
    }
}

fn adopted<O: Transferable, S: Object>(
    target: &Target<'_, O>,
    member: &str,
    objects: Vec<S>,
) -> Vec<Version<S>> {
    let extras = Extras { transferred: Some(target.backend.now()), ..Extras::default() };
    objects
        .into_iter()
        .map(|info| Version::new(target.backend, member, info, extras.clone()))
        .collect()
}

/// The command may be the losing member's, so [`Target::version`] would name the wrong owner.
pub(super) async fn version_for<O: Object>(
    target: &Target<'_, O>,
    member: &str,
    extras: Extras,
) -> Result<Option<Version<O>>, Stop> {
    Ok(Box::pin(target.version(extras)).await?.map(|mut version| {
        version.member = member.into();
        version
    }))
}

//! What is paid for a registration once it has changed hands.

use eppgate_epp_client::grace;
use jiff::Timestamp;

use super::super::Transferable;
use crate::billing::{self, Sighting};
use crate::clock::years_after;
use crate::commands::engine::{Outcome, Stop, Target};
use crate::money::Money;
use crate::objects::{self, Charge, Version};
use crate::transfers::{Direction, Side, Transfer};

/// The years that a transfer has added.
#[derive(Clone, Copy, Default)]
pub struct Extension {
    pub years: u8,
    /// When the registry added them, if that is known.
    pub time: Option<Timestamp>,
}

impl Extension {
    pub fn price(self, transfer: &Transfer) -> Money {
        transfer.order.price.share(self.years.into(), transfer.order.years.into())
    }

    /// The gaining member's payment, which a delete in its grace period gives back.
    pub fn charge<O: Transferable>(
        self,
        target: &Target<'_, O>,
        transfer: &Transfer,
    ) -> Option<Charge> {
        // Between members the registry sees a renewal, and refunds it as one.
        let grace = match transfer.direction {
            Direction::Incoming => grace::Status::TransferPeriod,
            _ => grace::Status::RenewPeriod,
        };
        let gaining = transfer.member(Side::Gaining).filter(|_| self.years > 0)?;
        let until =
            billing::grace_end(target.backend, grace, self.time.unwrap_or(target.backend.now()));
        Some(Charge {
            until,
            ..billing::charge(target.backend, grace, gaining, self.price(transfer))
        })
    }
}

/// Makes `outcome` save `version`, and bill its member for any year that the registry has added by
/// itself since `paid_until`. The `years` of the transfer are paid already.
pub async fn saving<O: Transferable>(
    outcome: Outcome,
    target: &Target<'_, O>,
    mut version: Version<O>,
    paid_until: Option<Timestamp>,
    years: u8,
) -> Result<Outcome, Stop> {
    let shown = version.info.header().expires;
    let ordered = paid_until.map(|until| years_after(until, years));
    version.extras.term.paid_until = shown.max(ordered);
    if shown <= ordered {
        return Ok(outcome.saving([version]));
    }
    let expires = shown.map(|shown| years_after(shown, -i16::from(years)));
    let sighting = Sighting { expires, ..Sighting::of(target.backend, &version.info) };
    let cost = billing::renewal_cost(target.backend, O::KIND, &target.name).await?;
    let (backend, name) = (target.backend.clone(), target.name.clone());
    Ok(outcome.then(move |tx| {
        version.save(tx)?;
        let Some(record) = objects::find(tx, &backend.id, O::KIND, &name)? else { return Ok(()) };
        let mut extras = version.extras;
        extras.term.paid_until = paid_until;
        billing::bill_auto_renewals(tx, &backend, &record, &mut extras.term, sighting, cost)?;
        extras.term.paid_until = shown;
        objects::amend(tx, &record, &extras)
    }))
}

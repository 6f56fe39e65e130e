//! What is paid for a registration once it has changed hands.

use common::money::Money;
use jiff::Timestamp;
use registrar::billing::{Bill, Sighting};
use registrar::ownership::Version;
use registrar::transfers::Order;
use registrar::{billing, objects, ownership};
use store::clock::years_after;

use crate::commands::engine::{CommandError, Outcome, Receipt, Target};
use crate::commands::registration::transfer::Transferable;

/// The years that a transfer has added.
pub enum Extension {
    None,
    /// The registry's own transfer added those ordered, at this time.
    Transferred(Timestamp),
    /// Between members the registry sees a renewal, and refunds it as one.
    Renewed {
        years: u8,
        receipt: Receipt,
    },
}

impl Extension {
    pub fn price(&self, order: &Order) -> Money {
        match self {
            Self::None => Money::ZERO,
            Self::Transferred(_) => order.price,
            Self::Renewed { years, .. } => order.price.share((*years).into(), order.years.into()),
        }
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
) -> Result<Outcome, CommandError> {
    let shown = version.info.header().expires;
    let ordered = paid_until.map(|until| years_after(until, years));
    version.local_data.term.paid_until = shown.max(ordered);
    if shown <= ordered {
        return Ok(outcome.saving([version]));
    }
    let expires = shown.map(|shown| years_after(shown, -i16::from(years)));
    let sighting = Sighting {
        expires,
        ..Sighting::of(target.backend, &version.info)
    };
    let cost = billing::renewal_cost(target.backend, O::KIND, &target.name).await?;
    let backend = target.backend.clone();
    let name = target.name.clone();
    Ok(outcome.then(move |tx| {
        version.save(tx)?;
        let Some(record) = objects::find(tx, &backend.id, O::KIND, &name)? else {
            return Ok(());
        };
        let mut local_data = version.local_data;
        local_data.term.paid_until = paid_until;
        let mut bill = Bill {
            tx,
            backend: &backend,
            record: &record,
            term: &mut local_data.term,
        };
        bill.add_years::<O>(sighting, cost)?;
        local_data.term.paid_until = shown;
        ownership::amend(tx, &record, &local_data)
    }))
}

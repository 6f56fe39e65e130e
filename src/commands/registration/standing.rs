//! Brings a registration's bill up to date before a command builds on it.

use eppgate_epp_client::Status;

use crate::billing::{self, Sighting};
use crate::commands::engine::{Found, Stop, Target};
use crate::objects::{Registration, Version};
use crate::store;

pub fn is_deleted(info: &impl Registration) -> bool {
    info.header().statuses.iter().any(|entry| entry.status == Status::PendingDelete)
}

impl<O: Registration> Target<'_, O> {
    /// The member's object, with any automatic renewal billed whose message has yet to be read.
    pub async fn find_billed(&self) -> Result<Found<O>, Stop> {
        self.read_sandbox_clock().await?;
        self.billed(self.find_own().await?).await
    }

    /// A sandbox's registry may have been advanced since it last told its time.
    pub async fn read_sandbox_clock(&self) -> Result<(), Stop> {
        if let Some(pool) = self.backend.pool().filter(|_| self.context.store.clock().is_sandbox())
        {
            pool.read_clock().await?;
        }
        Ok(())
    }

    /// Like [`Self::find_billed`], for the object of any member.
    pub async fn billed(&self, mut found: Found<O>) -> Result<Found<O>, Stop> {
        let sighting = Sighting::of(self.backend, &found.info);
        if let Some(record) = found.record.clone()
            && !self.context.request.is_dry_run()
            && sighting.unbilled_since(&record, &found.extras.term).is_some()
        {
            let cost = billing::renewal_cost(self.backend, O::KIND, &record.name).await?;
            let (backend, info) = (self.backend.clone(), found.info.clone());
            let billing = self.context.store.write(move |tx| {
                let mut extras = record.extras(tx)?;
                billing::bill_auto_renewals(
                    tx,
                    &backend,
                    &record,
                    &mut extras.term,
                    sighting,
                    cost,
                )?;
                Version::new(&backend, &record.member, info, extras.clone()).save(tx)?;
                Ok::<_, store::Error>(extras)
            });
            found.extras = billing.await?;
        }
        // Whatever else moved the date is not the member's to pay.
        let term = &mut found.extras.term;
        term.paid_until = found.info.header().expires;
        term.deleted = term.deleted.filter(|_| is_deleted(&found.info));
        term.charges = billing::refundable(self.backend, &found.info, term);
        Ok(found)
    }
}

//! Brings a registration's bill up to date before a command builds on it.

use eppgate_payload_spec::{Refusal, ResultCode};
use registrar::billing;
pub use registrar::billing::is_deleted;
use registrar::billing::{Bill, Sighting};
use registrar::objects::{LocalData, PendingAction, Record, Registration};
use registrar::ownership::Version;

use crate::commands::engine::{CommandError, Found, Target};

impl<O: Registration> Target<'_, O> {
    /// Finds the member's object, and bills any automatic renewal whose message has yet to be read.
    pub async fn find_billed(&self) -> Result<Found<O>, CommandError> {
        self.read_sandbox_clock().await?;
        self.billed(self.find_own().await?).await
    }

    /// Returns true if this refusal of [`Self::find_billed`] proves that the object is no longer
    /// the member's.
    pub async fn has_left(&self, refusal: &Refusal) -> Result<bool, CommandError> {
        if refusal.code != ResultCode::AUTHORIZATION_ERROR {
            return Ok(refusal.code == ResultCode::OBJECT_DOES_NOT_EXIST);
        }
        let admitted = self.backend.ensure_admitted().await;
        Ok(CommandError::split_refusal(admitted.map_err(CommandError::from))?.is_ok())
    }

    /// A sandbox's registry may have been advanced since it last told its time.
    pub async fn read_sandbox_clock(&self) -> Result<(), CommandError> {
        if let Some(pool) = self.backend.pool()
            && self.context.store.clock().is_sandbox()
        {
            pool.read_clock().await?;
        }
        Ok(())
    }

    /// Bills as [`Self::find_billed`] does, but for the object of any member.
    pub async fn billed(&self, mut found: Found<O>) -> Result<Found<O>, CommandError> {
        let expires = found.info.header().expires;
        let term = &found.local_data.term;
        let is_restored =
            term.deleted.is_some() && term.pending_restore().is_some() && !is_deleted(&found.info);
        let is_due = is_restored || term.has_presumed_year();
        if let Some(record) = &found.record
            && !self.context.request.is_dry_run()
            && (is_due || billing::runs_past_its_bill(record, term, expires))
        {
            found.local_data =
                Box::pin(self.bill(record.clone(), &found.info, is_restored)).await?;
        }
        let now = self.backend.now();
        let term = &mut found.local_data.term;
        // Not every registry reports its decision on a renewal.
        term.pending.retain(|pending| {
            !matches!(pending.action, PendingAction::Renew { expires, .. } if expires < now)
        });
        // Whatever else moved the date is not the member's to pay.
        term.paid_until = expires.max(term.promised_expiry());
        if !is_deleted(&found.info) && !term.awaits_deletion() {
            term.deleted = None;
        }
        term.charges = if billing::refunds_by_policy(self.backend, &found.info).await? {
            billing::refundable_by_policy(self.backend, term)
        } else {
            billing::refundable(self.backend, &found.info, term)
        };
        Ok(found)
    }

    /// Bills what `live` shows beyond the record, and returns the local data that it has saved.
    async fn bill(
        &self,
        record: Record,
        live: &O,
        is_restored: bool,
    ) -> Result<LocalData, CommandError> {
        let sighting = Sighting::of(self.backend, live);
        let cost = billing::renewal_cost(self.backend, O::KIND, &record.name).await?;
        let backend = self.backend.clone();
        let live = live.clone();
        let billing = self.context.store.write(move |tx| {
            let mut local_data = record.local_data(tx)?;
            let mut bill = Bill {
                tx,
                backend: &backend,
                record: &record,
                term: &mut local_data.term,
            };
            if is_restored {
                bill.finish_restore(&live)?;
            }
            bill.check_presumed_year(&live)?;
            bill.add_years::<O>(sighting, cost)?;
            Version::new(&backend, &record.member, live, local_data.clone()).save(tx)?;
            Ok::<_, store::Error>(local_data)
        });
        Ok(billing.await?)
    }
}

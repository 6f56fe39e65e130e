//! Compares a record with what its registry says. The result counts only if nothing changed the
//! record meanwhile.

use std::sync::Arc;

use eppgate_epp_client::Status;
use registrar::backend::Backend;
use registrar::objects::{Kind, LocalData, Object, Record};
use registrar::{billing, objects};
use store::{Error, Result, Store, Transaction};

use super::view::RegistryView;
use super::{Difference, Divergence, Finding, table};
use crate::{poll, queue};

/// An object as the gateway has it.
#[derive(Clone)]
pub(super) struct Stored<O> {
    pub record: Record,
    pub local_data: LocalData,
    pub info: O,
}

impl<O: Object> Stored<O> {
    /// Returns `None` if there is no such record, or if a command or a message is about to change
    /// it.
    pub fn at_rest(tx: &Transaction<'_>, backend: &Backend, name: &str) -> Result<Option<Self>> {
        let registry = &backend.id;
        let Some(record) = objects::find(tx, registry, O::KIND, name)? else {
            return Ok(None);
        };
        // A host is deleted and transferred with its domain.
        if O::KIND == Kind::Host
            && let Some(parent) = backend.domain_of(name)
            && !poll::is_quiet(tx, registry, Kind::Domain, parent)?
        {
            return Ok(None);
        }
        if !poll::is_quiet(tx, registry, O::KIND, name)? {
            return Ok(None);
        }
        Ok(Some(Self {
            local_data: record.local_data(tx)?,
            info: record.info(tx)?,
            record,
        }))
    }
}

#[derive(Clone)]
pub(super) struct Comparison<O> {
    pub backend: Arc<Backend>,
    pub stored: Stored<O>,
    pub view: RegistryView<O>,
}

impl<O: Object> Comparison<O> {
    /// Stores the differences in place of the object's earlier ones.
    pub async fn judge(self, store: &Store) -> Result<Finding> {
        // Most objects agree, and must not cost the store's writer anything.
        let first_look = self.clone();
        let agrees = store.read(move |tx| {
            let earlier = table::of_object(tx, first_look.stored.record.id)?;
            Ok::<_, Error>(earlier.is_empty() && first_look.differences(tx)?.is_empty())
        });
        if agrees.await? {
            return Ok(Finding::Agrees);
        }
        store.write(move |tx| self.record_finding(tx)).await
    }

    fn record_finding(self, tx: &Transaction<'_>) -> Result<Finding> {
        if self.is_in_flux(tx)? {
            return Ok(Finding::InFlux);
        }
        let remaining = self.differences(tx)?;
        let record = self.stored.record;
        table::replace(tx, &record, &remaining)?;
        if remaining.is_empty() {
            return Ok(Finding::Agrees);
        }
        Ok(Finding::Differs(Divergence {
            kind: O::KIND,
            record,
            repaired: Vec::new(),
            remaining,
        }))
    }

    /// Returns true if the record has changed since it was read, or is about to change.
    pub fn is_in_flux(&self, tx: &Transaction<'_>) -> Result<bool> {
        let Stored {
            record,
            local_data,
            info,
        } = &self.stored;
        let now = Stored::<O>::at_rest(tx, &self.backend, &record.name)?;
        if now.is_none_or(|now| now.record != *record) {
            return Ok(true);
        }
        let RegistryView::Ours(live) = &self.view else {
            // A registry may hide a domain until it has decided on its create.
            let is_hidden = matches!(self.view, RegistryView::Gone | RegistryView::Foreign(None));
            return Ok(is_hidden && record.is_unseen() && local_data.pending_create.is_some());
        };
        if local_data.pending_create.is_some() && billing::shows(live, Status::PendingCreate) {
            return Ok(true);
        }
        // A host's new name shows in its domains before the rename has ended.
        let is_new = |name: &&str| info.name_servers().all(|known| known != *name);
        for host in live.name_servers().filter(is_new) {
            if queue::is_changing(tx, &record.registry, Kind::Host, host)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub fn differences(&self, tx: &Transaction<'_>) -> Result<Vec<Difference>> {
        super::difference::between(tx, &self.backend, &self.stored, &self.view)
    }
}

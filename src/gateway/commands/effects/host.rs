//! The effects of a host's frames.

use eppgate_epp_client::Status;
use eppgate_epp_client::host::{Create, Delete, Update};
use registrar::objects::{Host, pending};

use super::{deleted, shift, shift_statuses};
use crate::commands::engine::{Effect, Occasion, Verb};

impl Effect<Host> for Create {
    fn verb(&self) -> Verb {
        Verb::Create
    }

    fn leaves(&self, before: Option<Host>, occasion: &Occasion<'_>) -> Option<Host> {
        before.or_else(|| {
            Some(Host {
                name: self.name.clone(),
                repository_id: pending::unseen_id(&self.name),
                statuses: vec![Status::Ok.into()],
                addresses: self.addresses.clone(),
                sponsor: occasion.backend.client_id.clone(),
                creator: occasion.backend.client_id.clone(),
                created: occasion.time,
                ..Host::default()
            })
        })
    }
}

impl Effect<Host> for Update {
    fn leaves(&self, before: Option<Host>, occasion: &Occasion<'_>) -> Option<Host> {
        let mut host = before?;
        host.name = occasion.name.into();
        shift(
            &mut host.addresses,
            &self.add.addresses,
            &self.remove.addresses,
        );
        shift_statuses(
            &mut host.statuses,
            &self.add.statuses,
            &self.remove.statuses,
        );
        Some(host)
    }

    fn new_name(&self) -> Option<&str> {
        self.new_name.as_deref()
    }
}

impl Effect<Host> for Delete {
    fn verb(&self) -> Verb {
        Verb::DeleteOrTransfer
    }

    fn leaves(&self, before: Option<Host>, _: &Occasion<'_>) -> Option<Host> {
        deleted(before)
    }
}

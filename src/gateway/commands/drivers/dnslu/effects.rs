//! The effects of DNS-LU's own frames.

use eppgate_epp_client::domain::Delete;
use eppgate_epp_client::{Extended, dnslu};
use registrar::objects::Domain;

use crate::commands::effects::domain::{extend, restore};
use crate::commands::engine::{Effect, Occasion, Verb};
use crate::commands::registration::standing::is_deleted;

impl Effect<Domain> for dnslu::Restore {
    fn leaves(&self, before: Option<Domain>, occasion: &Occasion<'_>) -> Option<Domain> {
        let mut domain = before?;
        if is_deleted(&domain) {
            restore(&mut domain);
            extend(&mut domain, occasion.time, None);
        }
        Some(domain)
    }
}

/// The frame leaves the domain as it is, for now.
impl Effect<Domain> for dnslu::Move {
    fn verb(&self) -> Verb {
        Verb::DeleteOrTransfer
    }

    fn leaves(&self, before: Option<Domain>, _: &Occasion<'_>) -> Option<Domain> {
        before
    }
}

/// The frame only sets or withdraws the date of a deletion.
impl Effect<Domain> for Extended<Delete> {
    fn verb(&self) -> Verb {
        Verb::DeleteOrTransfer
    }

    fn leaves(&self, before: Option<Domain>, _: &Occasion<'_>) -> Option<Domain> {
        before
    }
}

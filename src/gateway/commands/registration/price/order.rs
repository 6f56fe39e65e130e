//! The things that can be bought.

use common::money::Money;
use common::money::prices::Prices;
use eppgate_epp_client::{Period, fee};
use eppgate_payload_spec::{Refusal, keys};
use registrar::backend::Backend;
use registrar::objects::Costs;

use crate::commands::shared::fields::against_policy;

/// One thing that is bought.
#[derive(Clone, Copy)]
pub enum Order {
    Create {
        years: u8,
    },
    Renew {
        years: u8,
    },
    /// Between members the registry sells it as a renewal.
    Transfer {
        years: u8,
        is_between_members: bool,
    },
    Restore,
    /// The year that a restore may add.
    RestoredYear,
}

impl Order {
    pub(super) fn check_years(self, backend: &Backend) -> Result<(), Refusal> {
        let (Self::Renew { years } | Self::Transfer { years, .. }) = self else {
            return Ok(());
        };
        if let Some(most) = backend.policy.max_renew_years
            && years > most
        {
            let advice = format!(
                "{} adds at most {most} at a time: order fewer years",
                backend.id
            );
            return Err(against_policy(&keys::PERIOD_VALUE, advice).value(years.to_string()));
        }
        Ok(())
    }

    pub fn list_price(self, prices: &Prices) -> Money {
        match self {
            Self::Create { years } => prices.create.times(years.into()),
            Self::Renew { years } => prices.renew.times(years.into()),
            Self::Transfer { years, .. } => prices.transfer.times(years.into()),
            Self::Restore => prices.restore,
            Self::RestoredYear => prices.renew,
        }
    }

    /// Returns the cost by the registry's last quote. A transfer costs at least the year it adds.
    pub(super) fn known_cost(self, known: &Costs) -> Option<Money> {
        let (price, count) = match self {
            Self::Create { .. } => return None,
            Self::Renew { years }
            | Self::Transfer {
                years,
                is_between_members: true,
            } => (known.renew, years),
            Self::Transfer { years, .. } => (known.transfer.or(known.renew), years),
            Self::Restore => (known.restore, 1),
            Self::RestoredYear => (known.renew, 1),
        };
        price.map(|price| price.times(count.into()))
    }

    pub(super) fn item(self) -> fee::Item {
        let (action, years) = match self {
            Self::Create { years } => (fee::Action::Create, Some(years)),
            Self::Renew { years }
            | Self::Transfer {
                years,
                is_between_members: true,
            } => (fee::Action::Renew, Some(years)),
            Self::Transfer { years, .. } => (fee::Action::Transfer, Some(years)),
            Self::Restore => (fee::Action::Restore, None),
            Self::RestoredYear => (fee::Action::Renew, Some(1)),
        };
        fee::Item {
            action,
            period: years.map(Period::Years),
        }
    }
}

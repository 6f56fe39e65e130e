//! What domains, e-mail addresses, watches and protections share: contacts, a period, a price, a
//! renewal, a delete with its refunds, and for some a transfer.

pub mod availability;
pub mod contacts;
pub mod delete;
pub mod period;
pub mod price;
pub mod renew;
pub mod standing;
pub mod transfer;

use eppgate_epp_client::eligibility::Admission;
use eppgate_epp_client::{Command, Period, fee};
use jiff::civil::Date;
use registrar::objects::Registration;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::engine::Effect;

/// A frame that a plan can hold.
pub trait Frame: Command<Data: Send> + Serialize + DeserializeOwned + Clone + Send + Sync {}

impl<F: Command<Data: Send> + Serialize + DeserializeOwned + Clone + Send + Sync> Frame for F {}

/// The frames that extend a registration and end it.
pub trait Billable: Registration {
    type Renew: Frame + Effect<Self>;
    type Delete: Frame + Effect<Self>;

    fn renew(
        name: String,
        expiry_day: Date,
        period: Period,
        fee: Option<fee::Price>,
    ) -> Self::Renew;

    /// Adds a promotion, if the frame has room for one.
    fn promote(_: &mut Self::Renew, _: Option<Admission>) {}

    fn delete(name: String) -> Self::Delete;
}

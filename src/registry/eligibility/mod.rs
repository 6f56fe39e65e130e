//! Who may register, and at what price: pre-authentications, promotions, the verification of
//! registrants and the deferred validation of domains.

pub(crate) mod admission;
mod preauth;
pub(crate) mod reviews;

use eppgate_epp_client::namespace::EPPGATE;

pub(crate) use self::admission::{admit, discount, give_back};
pub use self::preauth::{Preauth, PreauthDecision, Terms};
pub use self::reviews::Review;
use crate::model::context::Element;

pub(crate) const fn element(name: &'static str) -> Element {
    Element(EPPGATE, name)
}

//! Who may register, and at what price: pre-authentications, promotions, the verification of
//! registrants and the deferred validation of domains.

mod admission;
mod preauth;
pub(crate) mod reviews;

use eppgate_epp_client::namespace::EPPGATE;

pub(crate) use self::admission::{admit, discount, give_back};
pub(crate) use crate::flows::eligibility::preauth_create;
pub(crate) use crate::flows::eligibility::preauth_info;
pub(crate) use crate::flows::eligibility::promotion_info;
pub(crate) use crate::flows::eligibility::verification_info;
pub use crate::operator::eligibility::Verdict;
pub use self::preauth::{Preauth, Terms};
pub use self::reviews::Review;
use crate::model::context::Element;

const fn element(name: &'static str) -> Element {
    Element(EPPGATE, name)
}

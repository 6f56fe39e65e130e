//! Who may register, and at what price: pre-authentications, promotions, the verification of
//! registrants and the deferred validation of domains.

mod admission;
mod flows;
mod operator;
mod preauth;
pub(super) mod reviews;

use eppgate_epp_client::namespace::EPPGATE;

pub(super) use self::admission::{admit, discount, give_back};
pub(super) use self::flows::{preauth_create, preauth_info, promotion_info, verification_info};
pub use self::operator::Verdict;
pub use self::preauth::{Preauth, Terms};
pub use self::reviews::Review;
use super::flow::Element;

const fn element(name: &'static str) -> Element {
    Element(EPPGATE, name)
}

//! Who may register, and at what price: pre-authentications, promotions, the verification of
//! registrants and the deferred validation of domains.

mod admission;
mod flows;
mod operator;
mod preauth;
pub(crate) mod reviews;

use eppgate_epp_client::namespace::EPPGATE;

pub(crate) use self::admission::{admit, discount, give_back};
pub(crate) use self::flows::{preauth_create, preauth_info, promotion_info, verification_info};
pub use self::operator::Verdict;
pub use self::preauth::{Preauth, Terms};
pub use self::reviews::Review;
use super::flow::Element;

const fn element(name: &'static str) -> Element {
    Element(EPPGATE, name)
}

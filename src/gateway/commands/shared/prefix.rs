//! The prefix of each kind of object's payload keys.

use eppgate_payload_spec::keys::{self, Key, Object};
use registrar::objects::Kind;

pub trait Prefixed {
    /// Returns the prefix below which a payload names and describes such an object.
    fn keys(self) -> Key<Object>;
}

impl Prefixed for Kind {
    fn keys(self) -> Key<Object> {
        match self {
            Self::Contact => keys::CONTACT,
            Self::Host => keys::HOST,
            Self::Domain => keys::DOMAIN,
            Self::Email => keys::EMAIL,
            Self::Watch => keys::WATCH,
            Self::Protection => keys::PROTECTION,
        }
    }
}

//! What a frame does to an object, for when its registry does not show that.

use eppgate_epp_client::AuthInfo;
use jiff::Timestamp;
use registrar::backend::Backend;

/// Where and when a frame was carried out.
pub struct Occasion<'a> {
    pub backend: &'a Backend,
    /// The object's name afterwards, or the id that the registry has given it.
    pub name: &'a str,
    pub time: Timestamp,
}

/// How much a registry's confirmation says of the object afterwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verb {
    Create,
    /// The object has changed just as the frame says.
    Change,
    /// The registry may have done it in its own way, or in part.
    Request,
    /// The object may well be gone, or another registrar's.
    DeleteOrTransfer,
}

/// The effect of a frame on an object of the kind `O`.
pub trait Effect<O>: Send + Sync + 'static {
    fn verb(&self) -> Verb {
        Verb::Change
    }

    /// Returns the object as the frame leaves it, its authinfo aside. An object that shows the
    /// effect already must come back unchanged, since that is how a registry is seen to have caught
    /// up.
    fn leaves(&self, before: Option<O>, occasion: &Occasion<'_>) -> Option<O>;

    /// Returns the authinfo that the frame sets.
    fn auth_info(&self) -> Option<&AuthInfo> {
        None
    }

    /// Returns the name that the frame gives the object in place of its present one.
    fn new_name(&self) -> Option<&str> {
        None
    }
}

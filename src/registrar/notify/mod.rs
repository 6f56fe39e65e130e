//! What the gateway tells its members unasked.

mod account;
pub mod messages;

pub use self::account::{account_fields, post_and_warn};

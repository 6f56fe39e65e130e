//! The commands on hosts (RFC 5732).

mod create;
mod delete;
mod info;
mod update;

pub use self::create::create;
pub use self::delete::delete;
pub use self::info::info;
pub use self::update::update;

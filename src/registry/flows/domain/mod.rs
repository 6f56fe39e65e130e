//! The commands on domains (RFC 5731).

mod create;
mod delete;
mod idn;
mod info;
pub mod launch;
mod restore;
mod transfer;
mod update;

pub use self::create::create;
pub use self::delete::delete;
pub use self::info::info;
pub use self::transfer::transfer;
pub use self::update::update;

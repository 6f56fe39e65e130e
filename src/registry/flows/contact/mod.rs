//! The commands on contacts (RFC 5733).

mod create;
mod delete;
mod info;
mod transfer;
mod update;

pub use self::create::create;
pub use self::delete::delete;
pub use self::info::info;
pub use self::transfer::transfer;
pub use self::update::update;

//! Domains (RFC 5731).

mod annotated;
mod check;
mod create;
mod delete;
mod info;
mod parts;
mod renew;
mod transfer;
mod update;

pub use annotated::Annotated;
pub use check::{Check, CheckData};
pub use create::{Create, CreateData};
pub use delete::Delete;
pub use info::{Hosts, Info, InfoData};
pub use parts::{Contact, NameServer, NameServers, Role};
pub use renew::{Renew, RenewData};
pub use transfer::{Transfer, TransferData};
pub use update::{Associations, Update, UpdateData};

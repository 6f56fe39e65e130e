//! Contacts (RFC 5733).

mod check;
mod create;
mod delete;
mod disclose;
mod info;
mod phone;
mod postal;
mod transfer;
mod update;

pub use check::{Check, CheckData};
pub use create::{Create, CreateData};
pub use delete::Delete;
pub use disclose::Disclose;
pub use info::{Info, InfoData};
pub use phone::Phone;
pub use postal::{Address, Form, PostalChange, PostalInfo};
pub use transfer::{Transfer, TransferData};
pub use update::Update;

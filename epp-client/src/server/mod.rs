//! The server's side: commands are read, responses are written.

mod action;
mod request;
mod response;

pub use crate::services::Services;
pub use action::Action;
pub use request::{Request, RequestError};
pub use response::{Data, write_refusal, write_success};

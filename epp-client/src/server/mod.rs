//! The server's side: commands are read, responses are written.

mod action;
mod request;
mod response;
mod sections;

pub use action::Action;
pub use request::{Request, RequestError};
pub use response::{Data, Services, write_refusal, write_success};
pub(crate) use sections::Sections;

//! The CCLLC Gateway Payload format: syntax, command catalogue and result codes. No I/O.
//!
//! ```
//! use eppgate_payload_spec::{Payload, ReadOptions, Request, ResultCode};
//!
//! let text = "request.type: domain.check\npayload.version: 2.0\nmember.id: M-1\n\
//!             transaction.id: t-1\ndomain.1.name: Bücher.shop\n";
//! let (request, _credentials) = Request::read(text, &ReadOptions::default()).unwrap();
//! assert_eq!(request.text("domain.1.name"), Some("xn--bcher-kva.shop"));
//!
//! let mut body = Payload::new();
//! body.push("domain.1.available", true);
//! let response = request.reply().respond(ResultCode::SUCCESS, &[], &body);
//! assert!(response.starts_with("response.type: domain.check\n"));
//! ```

// This module comes first because the catalogue uses its macro.
#[macro_use]
pub mod keys;

pub mod catalogue;
mod charset;
mod instant;
mod key;
mod name;
mod old;
mod payload;
mod phone;
mod refusal;
mod reply;
mod request;
mod result_code;
mod spelling;
mod split;
mod syntax;
mod value;

pub use catalogue::{
    Command, Condition, Field, Kind, catalogue, group_of, is_known_key, is_secret_key,
};
pub use charset::decode;
pub use instant::{format_instant, parse_instant};
pub use name::{DomainName, InvalidName};
pub use payload::Payload;
pub use refusal::{Fault, Refusal};
pub use reply::Reply;
pub use request::{Credentials, Limits, Next, ReadOptions, Rejected, Request};
pub use result_code::ResultCode;
pub use split::{Splitter, split};
pub use syntax::is_field_line;

/// The payload version that this crate reads and writes.
pub const VERSION: &str = "2.0";

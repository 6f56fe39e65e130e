//! The CCLLC Gateway Payload format: syntax, command catalogue and result codes.
//!
//! A payload is a text of `key: value` lines. This crate turns one into a checked [`Request`], or
//! into a [`Refusal`] that says what to fix, and writes the answer through a [`Reply`]. It does no
//! I/O and knows no registry, so clients can use it as well as the gateway. Start with the
//! [`catalogue`](mod@catalogue), which declares every command and its fields as data, and with
//! [`keys`], which has a typed constant for each key. Then follow a request through the source:
//! `syntax` scans its lines, `spelling` and `old` translate other spellings and older versions into
//! the native keys of the catalogue, `value` checks each value, `request` checks the fields against
//! each other, and `reply` writes the response in the sender's spelling.
//!
//! ```
//! use eppgate_payload_spec::{Payload, ReadOptions, Request, ResultCode, keys};
//!
//! let text = "request.type: domain.check\npayload.version: 2.0\nmember.id: M-1\n\
//!             transaction.id: t-1\ndomain.1.name: Bücher.shop\n";
//! let (request, _credentials) = Request::read(text, &ReadOptions::default()).unwrap();
//! let name = request.get(keys::DOMAIN_N_NAME.at(1)).unwrap();
//! assert_eq!(name.ascii(), "xn--bcher-kva.shop");
//!
//! let mut body = Payload::new();
//! body.push(keys::DOMAIN_N_AVAILABLE.at(1), true);
//! let response = request.reply().respond(ResultCode::SUCCESS, &[], &body);
//! assert!(response.starts_with("response.type: domain.check\n"));
//! ```
#![warn(missing_docs)]

// This module comes first because the catalogue uses its macro.
#[macro_use]
pub mod keys;

pub mod catalogue;
mod charset;
mod instant;
mod name;
mod old;
mod pattern;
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

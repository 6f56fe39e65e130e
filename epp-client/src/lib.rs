//! Typed EPP (RFC 5730 to 5733) and its XML in both directions.
//!
//! This crate lets a program speak the Extensible Provisioning Protocol (EPP) as a registrar's
//! client or as a registry's server. It knows nothing of payloads or storage, and can be used
//! alone. Start with [`domain`]: like the other objects' modules, it has a file for each command,
//! which holds the command's type, its answer's type and their XML. A client writes a command with
//! [`encode`] and reads the answer with [`decode`]; the type of the command fixes the type of the
//! answer. A [`link::Pool`] does both over TLS sessions. A registry uses the [`server`] module. The
//! extensions secDNS-1.1, rgp-1.0, changePoll-1.0 and fee-1.0 are fields of the commands and data
//! that they extend. The mappings of [`email`], [`watch`] and [`protection`] are those of `.name`,
//! with an extension of our own in [`names`]. The private `xml` module has the parser and the
//! writer that all of these use.
//!
//! An answer is read for as much as it says. A part that is missing or unreadable counts as absent,
//! and each field's doc names what stands in. The names of domains and hosts come in lower case and
//! A-labels, without a final dot.
//!
//! Structs gain fields as extensions are added. Always build them with `..Default::default()` and
//! match them with `..`; a new field is not a breaking change.
//!
//! ```
//! use eppgate_epp_client::{Error, ResultCode, decode, domain, encode};
//!
//! let command = domain::Info { name: "shop.example".into(), ..Default::default() };
//! assert!(encode(&command, "order-17").contains("<clTRID>order-17</clTRID>"));
//!
//! let answer = br#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><response>
//!   <result code="2303"><msg>No such domain</msg></result>
//!   <trID><clTRID>order-17</clTRID><svTRID>srv-90</svTRID></trID>
//! </response></epp>"#;
//! match decode::<domain::Info>(answer) {
//!     Err(Error::Refused(refusal)) => assert_eq!(refusal.code, ResultCode::OBJECT_DOES_NOT_EXIST),
//!     other => panic!("expected a refusal, got {other:?}"),
//! }
//! ```
#![warn(missing_docs)]

#[macro_use]
mod macros;
#[macro_use]
mod verbs;
#[macro_use]
mod registration;

pub mod auction;
pub mod balance;
mod client;
mod common;
pub mod contact;
pub mod domain;
pub mod email;
mod extension;
pub mod frame;
mod greeting;
pub mod host;
mod identity;
pub mod link;
mod login;
mod mapping;
mod mask;
pub mod namespace;
pub mod poll;
pub mod protection;
mod refusal;
mod remains;
mod response;
mod result_code;
mod sections;
pub mod server;
mod services;
mod status;
pub mod watch;
mod xml;

#[cfg(test)]
mod testing;

pub use client::{Command, Error, ResultOnly, Summary, decode, encode, summarize};
pub use common::{
    AuthInfo, Availability, PendingResult, Period, TransferOperation, TransferStatus,
};
pub use extension::extended::{Extended, Extensions};
pub use extension::*;
pub use greeting::{Greeting, HELLO};
pub use identity::Identity;
pub use login::{Login, Logout};
pub use mask::mask_secrets;
pub use refusal::{Detail, Refusal, Value};
pub use response::{MessageQueue, Response};
pub use result_code::ResultCode;
pub use status::{Status, StatusEntry};
pub use xml::frame_text;

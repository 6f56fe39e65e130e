//! Every native key as a typed constant, so that a mistyped key does not compile.
//!
//! A constant's name is its key in upper case, with `_` for a dot and `N` for an index.
//! Each request key is declared in the catalogue, beside the fields that are built from it.
//!
//! ```
//! use eppgate_payload_spec::{Payload, ReadOptions, Request, keys};
//!
//! let text = "request.type: domain.check\npayload.version: 2.0\nmember.id: M-1\n\
//!             transaction.id: t-1\ndomain.1.name: example.shop\n";
//! let (request, _credentials) = Request::read(text, &ReadOptions::default()).unwrap();
//!
//! let mut body = Payload::new();
//! for index in request.indexes_of(keys::DOMAIN_N) {
//!     let name = request.get(keys::DOMAIN_N_NAME.at(index)).unwrap();
//!     body.push(keys::DOMAIN_N_AVAILABLE.at(index), name.ascii() != "nic.shop");
//! }
//! assert_eq!(body.to_string(), "domain.1.available: true\n");
//! ```
//!
//! A key that still lacks an index can be neither read nor written:
//!
//! ```compile_fail,E0277
//! use eppgate_payload_spec::{Payload, keys};
//!
//! Payload::new().push(keys::DOMAIN_N_AVAILABLE, true);
//! ```

/// Declares keys, and documents each with its text.
///
/// The compiler lets the catalogue borrow a constant for `'static` only if it can see that the
/// constant owns no memory. A struct expression shows that, and a call to a constructor does not.
macro_rules! keys {
    ($($name:ident: $type:ty = $text:literal;)+) => {$(
        #[doc = concat!("`", $text, "`")]
        pub const $name: $crate::keys::Key<$type> = $crate::keys::Key {
            text: std::borrow::Cow::Borrowed($text),
            marker: std::marker::PhantomData,
        };
    )+};
}

mod key;
mod messages;
mod postal;
mod prefixes;
mod responses;
mod types;

pub use self::key::{Index, Key};
pub use self::messages::*;
pub use self::postal::{CONTACT_I15D_POSTAL, CONTACT_POSTAL, Postal};
pub use self::prefixes::*;
pub use self::responses::*;
pub use self::types::{
    Address, Bytes, Complete, Flag, Indexed, Instant, Integer, Name, Text, Value, Wildcard,
};
pub(crate) use self::types::{Declarable, Form};
pub use crate::catalogue::request_keys::*;

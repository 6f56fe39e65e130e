//! The markers that say what a key holds.

use std::marker::PhantomData;
use std::net::IpAddr;

use jiff::Timestamp;

use super::{Account, Block, Object, Outcome};
use crate::{DomainName, Request};

/// Marks a key that lacks an index. [`Key::at`](super::Key::at) turns it into a key of `T`.
pub struct Indexed<T>(PhantomData<T>);

/// Marks a key that ends in `*`, which stands for whatever the sender chooses.
pub enum Wildcard {}

/// The marker of a key or prefix that lacks no index.
pub trait Complete {}

impl<T: Value> Complete for T {}
impl Complete for Object {}
impl Complete for Account {}
impl Complete for Outcome {}
impl Complete for Block {}

/// The marker of a key that [`Request::get`] can read.
pub trait Value {
    /// What reading gives.
    type Output<'a>;

    /// Reads the value of a native key.
    fn read<'a>(request: &'a Request, key: &str) -> Option<Self::Output<'a>>;
}

/// Marks a key that holds any value, as text.
pub enum Text {}

impl Value for Text {
    type Output<'a> = &'a str;

    fn read<'a>(request: &'a Request, key: &str) -> Option<&'a str> {
        request.text(key)
    }
}

/// Marks a key that holds a whole number.
pub enum Integer {}

impl Value for Integer {
    type Output<'a> = i64;

    fn read(request: &Request, key: &str) -> Option<i64> {
        request.integer(key)
    }
}

/// Marks a key that holds `true` or `false`.
pub enum Flag {}

impl Value for Flag {
    type Output<'a> = bool;

    fn read(request: &Request, key: &str) -> Option<bool> {
        request.flag(key)
    }
}

/// Marks a key that holds a point in time, or the start of a day.
pub enum Instant {}

impl Value for Instant {
    type Output<'a> = Timestamp;

    fn read(request: &Request, key: &str) -> Option<Timestamp> {
        request.instant(key)
    }
}

/// Marks a key that holds a name in the DNS.
pub enum Name {}

impl Value for Name {
    type Output<'a> = DomainName;

    fn read(request: &Request, key: &str) -> Option<DomainName> {
        request.name(key)
    }
}

/// Marks a key that holds an IP address.
pub enum Address {}

impl Value for Address {
    type Output<'a> = IpAddr;

    fn read(request: &Request, key: &str) -> Option<IpAddr> {
        request.address(key)
    }
}

/// Marks a key that holds data in hexadecimal or Base64.
pub enum Bytes {}

impl Value for Bytes {
    type Output<'a> = Vec<u8>;

    fn read(request: &Request, key: &str) -> Option<Vec<u8>> {
        request.bytes(key)
    }
}

/// A marker as a value, which the catalogue compares with a field's kind while it compiles.
#[derive(Clone, Copy)]
pub(crate) enum Form {
    Text,
    Integer,
    Flag,
    Instant,
    Name,
    Address,
    Bytes,
}

/// The marker of a key from which the catalogue can build a field.
pub(crate) trait Declarable {
    const FORM: Form;
}

impl<T: Declarable> Declarable for Indexed<T> {
    const FORM: Form = T::FORM;
}

impl Declarable for Wildcard {
    const FORM: Form = Form::Text;
}

impl Declarable for Text {
    const FORM: Form = Form::Text;
}

impl Declarable for Integer {
    const FORM: Form = Form::Integer;
}

impl Declarable for Flag {
    const FORM: Form = Form::Flag;
}

impl Declarable for Instant {
    const FORM: Form = Form::Instant;
}

impl Declarable for Name {
    const FORM: Form = Form::Name;
}

impl Declarable for Address {
    const FORM: Form = Form::Address;
}

impl Declarable for Bytes {
    const FORM: Form = Form::Bytes;
}

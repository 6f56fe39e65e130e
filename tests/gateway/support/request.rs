//! Request payloads, and the shortest valid one of each common kind.

use std::fmt;

use super::fresh;

/// The authinfo of every contact and domain that is built here.
pub const AUTHINFO: &str = "Open-sesame-42";

/// Keys with their values.
pub type Fields<'a> = &'a [(&'a str, &'a str)];

/// A payload. Values are written as they are given, so a test can quote or damage them.
#[derive(Clone, Debug)]
pub struct Request {
    fields: Vec<(String, String)>,
}

impl Request {
    /// Starts a version 2.0 request with a transaction id of its own.
    pub fn new(request_type: &str) -> Self {
        Self { fields: Vec::new() }
            .with("request.type", request_type)
            .with("payload.version", "2.0")
            .with("transaction.id", fresh("transaction"))
    }

    /// Sets a field, in place of any value that it had.
    pub fn with(self, key: &str, value: impl ToString) -> Self {
        self.without(key).and(key, value)
    }

    pub fn with_all(self, fields: Fields<'_>) -> Self {
        fields
            .iter()
            .fold(self, |request, (key, value)| request.with(key, value))
    }

    /// Adds a line, even if the key is there already.
    pub fn and(mut self, key: &str, value: impl ToString) -> Self {
        self.fields.push((key.to_owned(), value.to_string()));
        self
    }

    pub fn without(mut self, key: &str) -> Self {
        self.fields.retain(|(present, _)| present != key);
        self
    }

    /// Sets `ns.1.name`, `ns.2.name` and so on.
    pub fn with_name_servers(self, names: &[&str]) -> Self {
        self.with_names("ns", names)
    }

    fn with_names(self, prefix: &str, names: &[impl ToString]) -> Self {
        (1..).zip(names).fold(self, |request, (index, name)| {
            request.and(&format!("{prefix}.{index}.name"), name.to_string())
        })
    }

    pub fn with_contact(self, index: u32, role: &str, id: &str) -> Self {
        self.with(&format!("contact.{index}.type"), role)
            .with(&format!("contact.{index}.id"), id)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.fields
            .iter()
            .find(|(present, _)| present == key)
            .map(|(_, value)| value.as_str())
    }

    pub fn id(&self) -> &str {
        self.get("transaction.id").unwrap()
    }
}

impl fmt::Display for Request {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (key, value) in &self.fields {
            writeln!(formatter, "{key}: {value}")?;
        }
        Ok(())
    }
}

/// Builds `contact.VERB` for the contact with this id.
pub fn contact(verb: &str, id: &str) -> Request {
    Request::new(&format!("contact.{verb}")).with("contact.id", id)
}

/// Builds `host.VERB` for the host with this name.
pub fn host(verb: &str, name: &str) -> Request {
    Request::new(&format!("host.{verb}")).with("host.name", name)
}

/// Builds `domain.VERB` for the domain with this name.
pub fn domain(verb: &str, name: &str) -> Request {
    Request::new(&format!("domain.{verb}")).with("domain.name", name)
}

/// Builds `OBJECT.VERB` for the object with this id.
pub fn by_id(request_type: &str, id: &str) -> Request {
    let (object, _) = request_type.split_once('.').unwrap();
    Request::new(request_type).with(&format!("{object}.id"), id)
}

const PERSON: Fields<'_> = &[
    ("contact.name", "Robin Example"),
    ("contact.address.street.1", "12 Harbour Lane"),
    ("contact.address.city", "Bristol"),
    ("contact.address.postalcode", "BS1 4QA"),
    ("contact.address.countrycode", "GB"),
    ("contact.voice.number", "+44.1174960123"),
    ("contact.email", "robin@example.org"),
    ("contact.authinfo", AUTHINFO),
];

pub fn contact_create(id: &str) -> Request {
    contact("create", id).with_all(PERSON)
}

/// Restates all that [`contact_create`] gave.
pub fn contact_modify(id: &str) -> Request {
    contact("modify", id).with_all(PERSON)
}

pub fn host_create(name: &str) -> Request {
    host("create", name)
}

/// Creates a domain for one year, without name servers.
pub fn domain_create(name: &str, registrant: &str) -> Request {
    domain("create", name)
        .with("domain.authinfo", AUTHINFO)
        .with("period.value", 1)
        .with_contact(1, "registrant", registrant)
}

/// Replaces the fields of these `update` groups.
pub fn domain_modify(name: &str, groups: &str) -> Request {
    domain("modify", name).with("update", groups)
}

/// Renews a domain by one year.
pub fn domain_renew(name: &str) -> Request {
    domain("renew", name).with("period.value", 1)
}

pub fn domain_check(names: &[impl ToString]) -> Request {
    Request::new("domain.check").with_names("domain", names)
}

pub fn member_inquire() -> Request {
    Request::new("member.inquire")
}

pub fn status(transaction_id: &str) -> Request {
    Request::new("status").with("transaction.id", transaction_id)
}

/// Asks for the commands that are `pending` or `completed`.
pub fn query(command_status: &str) -> Request {
    Request::new("query").with("command.status", command_status)
}

/// Builds `poll.VERB`.
pub fn poll(verb: &str) -> Request {
    Request::new(&format!("poll.{verb}"))
}

/// Builds a composite that runs these in order, each under the transaction id of the whole.
pub fn composite(subrequests: impl IntoIterator<Item = Request>) -> Request {
    let mut whole = Request::new("composite");
    for (number, subrequest) in (1..).zip(subrequests) {
        let text = subrequest
            .without("transaction.id")
            .without("payload.version")
            .to_string();
        for (key, value) in text.lines().filter_map(|line| line.split_once(": ")) {
            whole = whole.and(&format!("sub.{number}.{key}"), value);
        }
    }
    whole
}

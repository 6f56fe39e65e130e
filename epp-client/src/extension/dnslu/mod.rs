//! The dialect of the `.lu` registry, dnslu-1.0.
//!
//! What it adds to a standard command is an [`Extension`], sent through
//! [`Extended`](crate::Extended). [`ContactInfo`] and [`DomainInfo`] read what it adds to an info.
//! [`Move`], [`Restore`] and [`StartTls`] are its own commands, and [`Notice`] is its poll message.

mod command;
mod contact;
mod domain;
mod moves;
mod notice;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use self::command::{Restore, StartTls};
pub(crate) use self::command::{find_command, read_command, write_command};
pub use self::contact::{ContactData, ContactDetails, ContactInfo, ContactType, Disclosure, Field};
pub use self::domain::{Deletion, DomainData, DomainDetails, DomainInfo};
pub use self::moves::{COPY_MARK, Move, MoveData, MoveKind, Terms};
pub use self::notice::{Event, Notice};
use crate::Status;
use crate::client::Body;
use crate::namespace::DNSLU;
use crate::sections::Sections;
use crate::server::Action;
use crate::xml::{ANY, Fault, Node, SOME, Writer};

type Reader<T> = fn(Node) -> Result<T, Fault>;

/// What goes with a standard command. Each variant fits the one command that it is named after.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Extension {
    /// The type, which every contact needs, and its disclosure.
    ContactCreate(ContactDetails),
    /// Changes of disclosure. No field may be in both lists.
    ContactUpdate {
        /// The fields to show or hide from now on.
        add: Disclosure,
        /// The fields that return to the registry's default.
        remove: Disclosure,
    },
    /// What a domain starts with.
    DomainCreate {
        /// The name in Unicode, for an IDN only.
        idn: Option<String>,
        /// Its statuses. `inactive` reserves the name without delegating it.
        statuses: Vec<Status>,
    },
    /// Changes of statuses, including those that EPP lacks.
    DomainUpdate {
        /// The statuses to add.
        add: Vec<Status>,
        /// The statuses to remove.
        remove: Vec<Status>,
    },
    /// When to delete.
    DomainDelete(Deletion),
    /// What a server finds beside a transfer request. A client sends a [`Move`].
    DomainTransfer(Terms),
}

impl Extension {
    pub(crate) fn read(command: Node, action: &Action) -> Result<Option<Self>, Fault> {
        let (verb, object, read): (_, _, Reader<Self>) = match action {
            Action::ContactCreate(_) => ("create", "contact", |node| {
                ContactDetails::read(node).map(Self::ContactCreate)
            }),
            Action::ContactUpdate(_) => ("update", "contact", |node| {
                let (add, remove) = read_changes(node, contact::read_disclosure)?;
                Ok(Self::ContactUpdate { add, remove })
            }),
            Action::DomainCreate(_) => ("create", "domain", |node| {
                let idn = node.optional_token("idn");
                Ok(Self::DomainCreate {
                    idn,
                    statuses: read_statuses(node)?,
                })
            }),
            Action::DomainUpdate(_) => ("update", "domain", |node| {
                let (add, remove) = read_changes(node, read_statuses)?;
                Ok(Self::DomainUpdate { add, remove })
            }),
            Action::DomainDelete(_) => ("delete", "domain", |node| {
                Deletion::read(node).map(Self::DomainDelete)
            }),
            Action::DomainTransfer(_) => ("transfer", "domain", |node| {
                Terms::read(node).map(Self::DomainTransfer)
            }),
            _ => return Ok(None),
        };
        let wrapper = command
            .child("extension")
            .and_then(|list| list.child_in(DNSLU, "ext"));
        wrapper
            .map(|wrapper| read(wrapper.required(verb)?.required(object)?))
            .transpose()
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        match self {
            Self::ContactCreate(details) => {
                wrap(out, &["create", "contact"], &|out| details.write(out))
            }
            Self::ContactUpdate { add, remove } => wrap(out, &["update", "contact"], &|out| {
                out.unless_empty("add", |out| contact::write_disclosure(out, add));
                out.unless_empty("rem", |out| contact::write_disclosure(out, remove));
            }),
            Self::DomainCreate { idn, statuses } => wrap(out, &["create", "domain"], &|out| {
                out.leaves("idn", idn);
                write_statuses(out, statuses);
            }),
            Self::DomainUpdate { add, remove } => wrap(out, &["update", "domain"], &|out| {
                out.unless_empty("add", |out| write_statuses(out, add));
                out.unless_empty("rem", |out| write_statuses(out, remove));
            }),
            Self::DomainDelete(deletion) => {
                wrap(out, &["delete", "domain"], &|out| deletion.write(out))
            }
            Self::DomainTransfer(terms) => {
                wrap(out, &["transfer", "domain"], &|out| terms.write(out))
            }
        }
    }
}

/// Writes `content` at the end of `path`, in the one element that holds all of this dialect.
fn wrap(out: &mut Writer, path: &[&str], content: &dyn Fn(&mut Writer)) {
    fn nest(out: &mut Writer, path: &[&str], content: &dyn Fn(&mut Writer)) {
        match path.split_first() {
            Some((name, rest)) => out.element(name, |out| nest(out, rest, content)),
            None => content(out),
        }
    }
    out.scope(DNSLU, "ext", |out| nest(out, path, content));
}

fn write_data(sections: &mut Sections, name: &str, object: &str, content: &dyn Fn(&mut Writer)) {
    sections.extension(DNSLU, |out| wrap(out, &["resData", name, object], content));
}

fn find_data<'a>(body: Body<'a>, name: &str, object: &str) -> Option<Node<'a>> {
    body.extension(DNSLU, "ext")?
        .child("resData")?
        .child(name)?
        .child(object)
}

fn read_changes<T: Default>(node: Node, read: Reader<T>) -> Result<(T, T), Fault> {
    let part = |name| node.optional(name, read).map(Option::unwrap_or_default);
    Ok((part("add")?, part("rem")?))
}

fn read_statuses(parent: Node) -> Result<Vec<Status>, Fault> {
    let read = |node: Node| {
        Ok(Status::from_name(
            &node.required_attribute("s")?.token(SOME)?,
        ))
    };
    parent.list("status", ANY, read)
}

fn write_statuses(out: &mut Writer, statuses: &[Status]) {
    for status in statuses {
        out.leaf_with("status", &[("s", Some(status.as_str()))], "");
    }
}

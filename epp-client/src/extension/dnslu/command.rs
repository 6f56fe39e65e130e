//! The commands that EPP lacks, which stand in `<extension>` in place of `<command>`.

use super::{Move, MoveKind, wrap};
use crate::namespace::DNSLU;
use crate::server::Action;
use crate::xml::{Encode, Fault, LABEL, Node, Writer};
use crate::{Command, ResultCode};

record! {
    /// Takes a domain out of quarantine, for a new year.
    pub struct Restore {
        /// Its name.
        pub name: String,
    }
}

record! {
    /// Asks for a TLS handshake, which begins right after a success.
    pub struct StartTls {
        /// The name that the server's certificate is expected to have.
        pub host: String,
    }
}

impl Command for Restore {
    type Data = ();
}

impl Encode for Restore {
    fn write(&self, out: &mut Writer) {
        out.element("restore", |out| {
            out.element("domain", |out| out.leaf("name", &self.name))
        });
    }

    fn is_dnslu_command(&self) -> bool {
        true
    }
}

impl Command for StartTls {
    type Data = ();
}

impl Encode for StartTls {
    fn write(&self, out: &mut Writer) {
        out.element("startTLS", |out| out.leaf("host", &self.host));
    }

    fn is_dnslu_command(&self) -> bool {
        true
    }
}

pub(crate) fn write_command(out: &mut Writer, command: &dyn Encode, transaction_id: &str) {
    out.element("extension", |out| {
        wrap(out, &["command"], &|out| {
            command.write(out);
            if !transaction_id.is_empty() {
                out.leaf("clTRID", transaction_id);
            }
        });
    });
}

/// Returns the element in `epp` that holds one of these commands and its `clTRID`.
pub(crate) fn find_command(epp: Node<'_>) -> Option<Node<'_>> {
    epp.child("extension")?
        .child_in(DNSLU, "ext")?
        .child("command")
}

pub(crate) fn read_command(command: Node) -> Result<Action, Fault> {
    let verb = command
        .elements()
        .find(|child| child.namespace() == DNSLU && child.name() != "clTRID");
    let verb = verb
        .map(Node::visit)
        .ok_or_else(|| command.lacks("a command, such as <trade>"))?;
    match (verb.name(), MoveKind::from_name(verb.name())) {
        ("restore", _) => Ok(Restore {
            name: verb.required("domain")?.required("name")?.token(LABEL)?,
        }
        .into()),
        ("startTLS", _) => {
            // The registry's manual leaves open whether the host is an element or an attribute.
            let host = verb
                .optional_token("host")
                .or_else(|| verb.attribute_token("host"));
            Ok(StartTls {
                host: host.unwrap_or_default(),
            }
            .into())
        }
        (_, Some(kind)) if kind != MoveKind::Transfer => Move::read(kind, verb).map(Action::from),
        _ => {
            let complaint = "must be restore, trade, transferTrade, transferRestore or startTLS";
            Err(verb.fault(ResultCode::UNKNOWN_COMMAND, complaint))
        }
    }
}

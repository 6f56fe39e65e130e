//! Reads what a client sends.

use super::action::{Action, read_action};
use crate::xml::{Document, Fault, Node, TRANSACTION_ID, clip, collapse};
use crate::{Detail, Refusal, ResultCode, Value, namespace};

/// A frame from a client.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// What the client asks for.
    pub action: Action,
    /// The id to echo in the response.
    pub client_transaction_id: Option<String>,
    /// The namespaces of the extensions that the command used.
    pub extensions: Vec<&'static str>,
}

/// Why a frame is not a command that can be run. `Refusal::from` turns it into its answer.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{code} {reason}")]
#[non_exhaustive]
pub struct RequestError {
    /// The code to answer with.
    pub code: ResultCode,
    /// What to fix.
    pub reason: String,
    /// The element at fault.
    pub value: Option<Box<Value>>,
    /// The id to echo, if the frame had a valid one.
    pub client_transaction_id: Option<String>,
}

impl From<RequestError> for Refusal {
    fn from(error: RequestError) -> Self {
        let RequestError { code, reason, value, client_transaction_id } = error;
        let details = vec![Detail { value: value.map(|value| *value), reason: Some(reason) }];
        let message = code.message().to_owned();
        Self { code, message, details, client_transaction_id, ..Self::default() }
    }
}

impl RequestError {
    fn new(fault: Fault, client_transaction_id: Option<String>) -> Self {
        let client_transaction_id =
            client_transaction_id.filter(|id| TRANSACTION_ID.contains(&id.chars().count()));
        Self { code: fault.code, reason: fault.reason, value: fault.value, client_transaction_id }
    }
}

impl Request {
    /// Reads a frame and checks it against the schemas. Whether the session may use its
    /// namespaces, and every rule of policy, is left to the caller.
    pub fn parse(frame: &[u8]) -> Result<Self, RequestError> {
        let document = Document::strict(frame)
            .map_err(|fault| RequestError::new(fault, salvage_transaction_id(frame)))?;
        Self::read(&document).map_err(|fault| {
            let command = document.epp().ok().and_then(|epp| epp.child("command"));
            RequestError::new(fault, command.and_then(|command| command.optional_token("clTRID")))
        })
    }

    fn read(document: &Document) -> Result<Self, Fault> {
        let epp = document.epp()?;
        let request = if let Some(command) = epp.child("command") {
            Self {
                action: read_action(command)?,
                extensions: used_extensions(command)?,
                client_transaction_id: command.optional("clTRID", |id| id.token(TRANSACTION_ID))?,
            }
        } else if let Some(hello) = epp.child("hello") {
            hello.mixed_text();
            Self { action: Action::Hello, client_transaction_id: None, extensions: Vec::new() }
        } else if let Some(extension) = epp.child("extension") {
            let complaint = "is not offered in place of a command; send <command>";
            return Err(extension.fault(ResultCode::UNIMPLEMENTED_EXTENSION, complaint));
        } else {
            return Err(epp.misplaced("must hold <command> or <hello>"));
        };
        document.finish()?;
        Ok(request)
    }
}

/// Finds the id in a frame that is not well-formed.
fn salvage_transaction_id(frame: &[u8]) -> Option<String> {
    let frame = String::from_utf8_lossy(frame);
    let (id, _) = frame.split_once("clTRID>")?.1.split_once("</")?;
    let id = quick_xml::escape::unescape(id).ok().filter(|_| !id.contains(['<', '\u{FFFD}']))?;
    Some(collapse(&id).into_owned())
}

/// The command has read the extensions that apply to it; any other is refused.
fn used_extensions(command: Node) -> Result<Vec<&'static str>, Fault> {
    let mut used = Vec::new();
    let Some(list) = command.child("extension") else { return Ok(used) };
    for extension in list.elements() {
        match namespace::EXTENSIONS.iter().find(|known| **known == extension.namespace()) {
            Some(known) if used.contains(known) => {
                return Err(extension.misplaced(&format!("repeats {known}; send it once")));
            }
            Some(known) if extension.was_read() => used.push(*known),
            _ => {
                let namespace = clip(extension.namespace(), 255);
                let complaint =
                    format!("of {namespace} is not offered for this command; remove it");
                return Err(extension.fault(ResultCode::UNIMPLEMENTED_EXTENSION, &complaint));
            }
        }
    }
    if used.is_empty() {
        return Err(list.misplaced("must not be empty; leave it out"));
    }
    Ok(used)
}

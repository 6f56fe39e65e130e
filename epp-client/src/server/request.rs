//! Reads what a client sends.

use super::action::{Action, read_action};
use crate::xml::{Document, Fault, Node, TRANSACTION_ID, clip, collapse};
use crate::{Detail, Extensions, Refusal, ResultCode, Value, dnslu, namespace};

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
    /// What came beside the command.
    pub extended: Extensions,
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
        let RequestError {
            code,
            reason,
            value,
            client_transaction_id,
        } = error;
        let details = vec![Detail {
            value: value.map(|value| *value),
            reason: Some(reason),
        }];
        let message = code.message().to_owned();
        Self {
            code,
            message,
            details,
            client_transaction_id,
            ..Self::default()
        }
    }
}

impl RequestError {
    fn new(fault: Fault, client_transaction_id: Option<String>) -> Self {
        let client_transaction_id =
            client_transaction_id.filter(|id| TRANSACTION_ID.contains(&id.chars().count()));
        Self {
            code: fault.code,
            reason: fault.reason,
            value: fault.value,
            client_transaction_id,
        }
    }
}

impl Request {
    /// Reads a frame and checks it against the schemas. Whether the session may use its
    /// namespaces, and every rule of policy, is left to the caller.
    pub fn parse(frame: &[u8]) -> Result<Self, RequestError> {
        let document = Document::strict(frame)
            .map_err(|fault| RequestError::new(fault, salvage_transaction_id(frame)))?;
        Self::read(&document).map_err(|fault| {
            let command = document
                .epp()
                .ok()
                .and_then(|epp| epp.child("command").or_else(|| dnslu::find_command(epp)));
            RequestError::new(
                fault,
                command.and_then(|command| command.optional_token("clTRID")),
            )
        })
    }

    fn read(document: &Document) -> Result<Self, Fault> {
        let epp = document.epp()?;
        let request = if let Some(command) = epp.child("command") {
            let action = read_action(command)?;
            Self {
                extended: Extensions::read(command, &action)?,
                action,
                extensions: used_extensions(command)?,
                client_transaction_id: command.optional("clTRID", |id| id.token(TRANSACTION_ID))?,
            }
        } else if let Some(hello) = epp.child("hello") {
            hello.mixed_text();
            Self {
                action: Action::Hello,
                client_transaction_id: None,
                extensions: Vec::new(),
                extended: Extensions::default(),
            }
        } else if let Some(command) = dnslu::find_command(epp) {
            Self {
                action: dnslu::read_command(command)?,
                client_transaction_id: command.optional("clTRID", |id| id.token(TRANSACTION_ID))?,
                extensions: vec![namespace::DNSLU],
                extended: Extensions::default(),
            }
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
    let id = quick_xml::escape::unescape(id)
        .ok()
        .filter(|_| !id.contains(['<', '\u{FFFD}']))?;
    Some(collapse(&id).into_owned())
}

/// Returns the namespaces of the command's extensions. The command has already read those that
/// apply to it, so any unread one is refused.
fn used_extensions(command: Node) -> Result<Vec<&'static str>, Fault> {
    let mut used = Vec::new();
    let Some(list) = command.child("extension") else {
        return Ok(used);
    };
    for extension in list.elements() {
        match namespace::EXTENSIONS
            .iter()
            .find(|known| **known == extension.namespace())
        {
            // Our own namespace has several elements that can go with one command.
            Some(&namespace::EPPGATE)
                if extension.was_read() && used.contains(&namespace::EPPGATE) => {}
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_refused, command, for_many, frame, sample};

    const INFO: &str = "<info><d:info><d:name>a.example</d:name></d:info></info>";

    #[test]
    fn what_is_not_offered_gets_its_own_code() {
        for (content, code, hint) in [
            ("<purge/>", 2000, "<purge> is not a command"),
            ("<renew><h:renew/></renew>", 2101, "this kind of object"),
            (
                "<info><info xmlns='urn:example:x'/></info>",
                2307,
                namespace::DOMAIN,
            ),
            (
                &format!("{INFO}<extension><x xmlns='urn:x:y'/></extension>"),
                2103,
                "urn:x:y",
            ),
            (
                &format!("{INFO}<extension><s:create/></extension>"),
                2103,
                "for this command",
            ),
            ("<poll op='ack'/>", 2003, "msgID"),
            (
                "<transfer><d:transfer/></transfer>",
                2003,
                "the attribute op",
            ),
            ("<check><d:check/></check>", 2003, "<check> needs <name>"),
        ] {
            assert_refused(content, code, hint);
        }
    }

    #[test]
    fn a_wrong_structure_is_a_syntax_error() {
        let secret = "<d:authInfo><d:pw>secret</d:pw></d:authInfo>";
        for (right, wrong, hint) in [
            (
                "</d:info>",
                "<d:name>b</d:name></d:info>",
                "<name> may stand only once in <info>",
            ),
            (
                "</d:info>",
                "<d:colour/></d:info>",
                "<colour> is not allowed",
            ),
            ("</d:info>", "<h:name/></d:info>", "has a namespace"),
            ("</d:info>", "text</d:info>", "cannot hold text"),
            (
                "<d:info>",
                &format!("<d:info>{secret}"),
                "<name> must come before <authInfo>",
            ),
            ("<d:name>", "<d:name x='1'>", "the attribute x of <name>"),
            (
                "<d:name>",
                "<d:name hosts='all' hosts='del'>",
                "not well-formed",
            ),
            ("d:info", "d:check", "must be named info"),
            ("d:name", "x:name", "xmlns:x"),
            ("</info>", "</info><logout/>", "<logout> is not allowed"),
            ("</info>", "</info><extension/>", "must not be empty"),
            ("</info>", "", "not well-formed"),
            ("a.example", "&external;", "&amp;"),
            ("a.example", "&#1;", "reference"),
            ("a.example", "\u{1}", "U+0001"),
            (
                "<d:name>",
                &format!("<d:name xmlns:x='{}'>", "x".repeat(513)),
                "512 bytes",
            ),
            ("a.example", &"<a>".repeat(100), "64 levels"),
            ("a.example", &"<a/>".repeat(200_000), "200000 elements"),
        ] {
            assert_refused(&INFO.replace(right, wrong), 2001, hint);
        }
    }

    #[test]
    fn what_is_no_epp_frame_is_a_syntax_error() {
        let hello = frame("<hello/>");
        for (xml, hint) in [
            (Vec::new(), "root element"),
            (b"<epp><hello/></epp>".to_vec(), namespace::EPP),
            (b"<epp>\xFF</epp>".to_vec(), "UTF-8"),
            (frame("<greeting/>"), "<command> or <hello>"),
            (
                [b"<!DOCTYPE epp [<!ENTITY a 'b'>]>", &*hello].concat(),
                "DTD",
            ),
            (hello.repeat(2), "second root"),
        ] {
            let error = Request::parse(&xml).unwrap_err();
            assert!(
                error.code.0 == 2001 && error.reason.contains(hint),
                "{error}"
            );
        }
    }

    #[test]
    fn an_invalid_transaction_id_is_not_echoed() {
        let xml = frame(&format!("<command>{INFO}<clTRID>x</clTRID></command>"));
        let error = Request::parse(&xml).unwrap_err();
        assert_eq!((error.code.0, error.client_transaction_id), (2004, None));
    }

    #[test]
    fn extensions_are_reported_and_stand_in_any_order() {
        let request = Request::parse(&command(
            "<update><d:update xmlns:xsi='urn:x' xsi:schemaLocation='y'>\n <d:name> a </d:name>\n\
         </d:update></update><extension><r:update><r:restore op='request'/></r:update>\
         <s:update><s:rem><s:all>1</s:all></s:rem></s:update></extension>",
        ));
        assert_eq!(
            request.unwrap().extensions,
            [namespace::GRACE, namespace::DNSSEC]
        );
    }

    #[test]
    fn a_damaged_frame_is_read_or_gets_a_readable_refusal() {
        for_many(|random| {
            for _ in 0..20 {
                let mut xml = command(INFO);
                let place = random.draw(0..xml.len());
                let damage =
                    random.pick(&["", "<", ">", "&", "'", ":", "/", "語", "\0", "<!", "<?"]);
                xml.splice(place..=place, damage.bytes());
                crate::mask_secrets(&String::from_utf8_lossy(&xml));
                assert!(matches!(
                    crate::summarize(&xml),
                    Err(crate::Error::Unreadable(_))
                ));
                let Err(error) = Request::parse(&xml) else {
                    continue;
                };
                let answer = sample(crate::server::write_refusal(&error.clone().into()));
                Document::strict(answer.as_bytes()).unwrap();
                assert_eq!(
                    crate::summarize(answer.as_bytes()).unwrap().code,
                    error.code
                );
            }
        });
    }
}

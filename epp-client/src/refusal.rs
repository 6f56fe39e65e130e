//! A server's refusal, with its reasons.

use crate::xml::{Node, Writer, collapse};
use crate::{ResultCode, namespace};

record! {
    /// A server's refusal of a command.
    pub struct Refusal {
        /// A code of 2000 or more.
        pub code: ResultCode,
        /// The server's text. When empty, the standard text of the code is written.
        pub message: String,
        /// Reasons and offending values.
        pub details: Vec<Detail>,
        /// The id that the client gave the command.
        pub client_transaction_id: Option<String>,
        /// The id that the server gave the command.
        pub server_transaction_id: String,
    }
}

record! {
    /// One thing that was wrong with a command.
    pub struct Detail {
        /// The element at fault.
        pub value: Option<Value>,
        /// What was wrong with it.
        pub reason: Option<String>,
    }
}

record! {
    /// An element of a command, quoted in a refusal.
    pub struct Value {
        /// Its namespace; empty if the server declared none.
        pub namespace: String,
        /// Its name on the wire, without a prefix.
        pub element: String,
        /// Its text.
        pub text: String,
    }
}

impl Refusal {
    /// Returns a refusal with the standard text of `code` and one reason.
    pub fn new(code: ResultCode, reason: impl Into<String>) -> Self {
        let details = vec![Detail {
            value: None,
            reason: Some(reason.into()),
        }];
        Self {
            code,
            message: code.message().to_owned(),
            details,
            ..Self::default()
        }
    }

    /// Names the element that the last reason is about.
    #[must_use]
    pub fn with_value(mut self, namespace: &str, element: &str, text: impl Into<String>) -> Self {
        let value = Some(Value {
            namespace: namespace.into(),
            element: element.into(),
            text: text.into(),
        });
        match self.details.last_mut() {
            Some(detail) if detail.value.is_none() => detail.value = value,
            _ => self.details.push(Detail {
                value,
                reason: None,
            }),
        }
        self
    }

    /// Returns the reasons that the server gave.
    pub fn reasons(&self) -> impl Iterator<Item = &str> {
        self.details
            .iter()
            .filter_map(|detail| detail.reason.as_deref())
    }
}

impl std::fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{} {}", self.code, self.message)?;
        for reason in self.reasons() {
            write!(formatter, ": {reason}")?;
        }
        Ok(())
    }
}

impl std::error::Error for Refusal {}

/// The element that stands where the schema demands one and none is at fault.
const NO_ELEMENT: &str = "undef";

impl Refusal {
    /// Reads all results but not the transaction ids. Later messages become reasons.
    pub(crate) fn read(response: Node, code: ResultCode) -> Self {
        let mut refusal = Self {
            code,
            ..Self::default()
        };
        for (index, result) in response.children("result").enumerate() {
            let message = result.child("msg").and_then(words);
            if index == 0 {
                refusal.message = message.unwrap_or_else(|| code.message().to_owned());
            } else if message.is_some() {
                refusal.details.push(Detail {
                    value: None,
                    reason: message,
                });
            }
            refusal
                .details
                .extend(result.elements().filter_map(Detail::read));
        }
        refusal
    }
}

fn words(node: Node) -> Option<String> {
    Some(collapse(&node.mixed_text()).into_owned()).filter(|text| !text.is_empty())
}

impl Detail {
    fn read(node: Node) -> Option<Self> {
        let (value, reason) = match node.name() {
            "value" => (Some(node), None),
            "extValue" => (node.child("value"), node.child("reason").and_then(words)),
            _ => return None,
        };
        Some(Self {
            value: value.and_then(Value::read),
            reason,
        })
        .filter(|detail| *detail != Self::default())
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        let value = |out: &mut Writer| match &self.value {
            Some(value) => value.write(out),
            None => out.empty(NO_ELEMENT),
        };
        match &self.reason {
            Some(reason) => write_explained(out, value, reason),
            None if self.value.is_some() => out.element("value", value),
            None => {}
        }
    }
}

/// Writes an `<extValue>`.
pub(crate) fn write_explained(out: &mut Writer, value: impl FnOnce(&mut Writer), reason: &str) {
    out.element("extValue", |out| {
        out.element("value", value);
        out.leaf("reason", reason);
    });
}

impl Value {
    /// Reads a `<value>`. Some servers put bare text into it, and then the element's name is empty.
    fn read(node: Node) -> Option<Self> {
        let text = words(node);
        let Some(element) = node.elements().find(|element| element.name() != NO_ELEMENT) else {
            return text.map(|text| Self {
                text,
                ..Self::default()
            });
        };
        let namespace = element.namespace().into();
        let element = element.name().into();
        Some(Self {
            namespace,
            element,
            text: text.unwrap_or_default(),
        })
    }

    /// Writes the element. Its name and namespace may come from a hostile frame and cannot be
    /// escaped, so any that is not plain is replaced.
    fn write(&self, out: &mut Writer) {
        let (namespace, element) = match (self.namespace.as_str(), self.element.as_str()) {
            (_, element) if !is_plain_name(element) => (namespace::EPP, NO_ELEMENT),
            (namespace, element) if !is_plain_namespace(namespace) => ("", element),
            plain => plain,
        };
        out.scope(namespace, element, |out| out.text(&self.text));
    }
}

fn is_plain(text: &str, punctuation: &str) -> bool {
    text.chars()
        .all(|character| character.is_ascii_alphanumeric() || punctuation.contains(character))
}

fn is_plain_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_ascii_alphabetic()) && is_plain(name, "-_.")
}

/// Returns whether a namespace is safe to declare. XML reserves two namespaces of the W3C for
/// itself.
fn is_plain_namespace(namespace: &str) -> bool {
    match namespace.split_once(':') {
        Some(("urn", rest)) => is_plain(rest, "-_.:"),
        Some(("http" | "https", rest)) => is_plain(rest, "-_./") && !rest.contains("w3.org"),
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::server::write_refusal;
    use crate::testing::{Random, for_many, frame, sample};
    use crate::{Error, Logout, decode};

    fn read(xml: &[u8]) -> Refusal {
        match decode::<Logout>(xml) {
            Err(Error::Refused(refusal)) => refusal,
            other => panic!("expected a refusal, got {other:?}"),
        }
    }

    #[test]
    fn any_refusal_survives() {
        for_many(|random| {
            let namespace = random.pick(&["", namespace::EPP, namespace::HOST, "urn:example:x"]);
            let mut refusal = Refusal::new(ResultCode::OBJECT_EXISTS, random.name());
            for _ in 0..random.draw(0..3) {
                refusal = refusal.with_value(namespace, "name", random.token(0..=20));
            }
            refusal.client_transaction_id = random.maybe(Random::id);
            refusal.server_transaction_id = random.id();
            assert_eq!(read(sample(write_refusal(&refusal)).as_bytes()), refusal);
        });
    }

    #[test]
    fn hostile_text_cannot_break_the_frame() {
        for_many(|random| {
            let namespaces = [random.hostile(), "http://www.w3.org/2000/xmlns/".into()];
            let elements = [random.hostile(), "name".into()];
            let refusal = Refusal {
                message: random.hostile(),
                client_transaction_id: Some(random.hostile()),
                server_transaction_id: random.hostile(),
                ..Refusal::new(ResultCode(random.pick(&[1000, 2999])), random.hostile())
            };
            let refusal = refusal.with_value(
                &random.pick(&namespaces),
                &random.pick(&elements),
                random.hostile(),
            );
            let xml = sample(write_refusal(&refusal));
            crate::xml::Document::strict(xml.as_bytes()).unwrap();
            let echo = read(xml.as_bytes());
            assert_eq!(echo.code, ResultCode::COMMAND_FAILED);
            assert!((3..=64).contains(&echo.server_transaction_id.chars().count()));
        });
    }

    #[test]
    fn foreign_xml_in_a_value_does_not_hide_the_code() {
        let refusal = read(&frame(
            "<response><result code='2306'><msg>No</msg><value>R&D &nbsp;</value><extValue>\
         <value><x:a y:b='1' c><x:d>deep</x:d></x:a></value><reason>Too\n long</reason>\
         </extValue></result><result code='2004'><msg>Also</msg></result></response>",
        ));
        assert_eq!(refusal.to_string(), "2306 No: Too long: Also");
        let values = refusal
            .details
            .iter()
            .filter_map(|detail| detail.value.as_ref());
        let values: Vec<_> = values
            .map(|value| (&*value.element, &*value.text))
            .collect();
        assert_eq!(values, [("", "R&D &nbsp;"), ("a", "deep")]);
        assert_eq!(refusal.client_transaction_id, None);
    }
}

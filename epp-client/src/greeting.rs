//! The greeting, and the hello that asks for one.

use jiff::Timestamp;

use crate::Error;
use crate::login::{read_services, write_services};
use crate::xml::{Document, Node, Writer, frame_text};

/// The frame that asks a server for its greeting.
pub const HELLO: &str = concat!(
    r#"<?xml version="1.0" encoding="UTF-8"?>"#,
    r#"<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><hello/></epp>"#
);

record! {
    /// What a server says about itself.
    pub struct Greeting {
        /// The server's name, 3 to 64 characters.
        pub server_id: String,
        /// The server's clock; the client's own if the greeting does not tell.
        pub time: Timestamp,
        /// The languages of its messages; `en` is written if there is none.
        pub languages: Vec<String>,
        /// The namespaces of its objects.
        pub objects: Vec<String>,
        /// The namespaces of its extensions.
        pub extensions: Vec<String>,
    }
}

impl Greeting {
    /// Reads a greeting. A server that turns the connection away with a result gives
    /// [`Error::Refused`].
    pub fn parse(frame: &[u8]) -> Result<Self, Error> {
        let text = frame_text(frame);
        let document = Document::lenient(&text)?;
        let epp = document.epp()?;
        if epp.child("response").is_some() {
            // Any command without data will do here: only a refusal matters.
            crate::decode::<crate::Logout>(frame)?;
        }
        let greeting = epp.required("greeting")?;
        let menu = greeting.required("svcMenu")?;
        let (objects, extensions) = read_services(menu)?;
        Ok(Self {
            server_id: greeting.optional_token("svID").unwrap_or_default(),
            time: greeting
                .readable_time("svDate")
                .unwrap_or_else(Timestamp::now),
            languages: menu
                .children("lang")
                .filter_map(Node::non_empty_token)
                .collect(),
            objects,
            extensions,
        })
    }

    /// Writes the frame. It states that data is collected for provisioning and administration,
    /// goes to the registry and the public, and is kept for as long as that needs.
    pub fn to_xml(&self) -> String {
        Writer::frame(|out| {
            out.element("greeting", |out| {
                out.fitted_leaf("svID", &self.server_id, 3..=64);
                out.leaf("svDate", self.time);
                out.element("svcMenu", |out| {
                    out.leaf("version", crate::login::VERSION);
                    out.leaves("lang", &self.languages);
                    if self.languages.is_empty() {
                        out.leaf("lang", "en");
                    }
                    write_services(out, &self.objects, &self.extensions);
                });
                out.element("dcp", write_data_policy);
            });
        })
    }
}

fn write_data_policy(out: &mut Writer) {
    let choices = |out: &mut Writer, name, choices: &[&str]| {
        out.element(name, |out| {
            for choice in choices {
                out.empty(choice);
            }
        });
    };
    choices(out, "access", &["all"]);
    out.element("statement", |out| {
        choices(out, "purpose", &["admin", "prov"]);
        choices(out, "recipient", &["ours", "public"]);
        choices(out, "retention", &["stated"]);
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::server::{Action, Request};
    use crate::testing::{for_many, response, sample};

    #[test]
    fn any_greeting_survives() {
        for_many(|random| {
            let greeting = Greeting {
                server_id: random.token(3..=64),
                time: random.time(),
                languages: random.list(1..=2, |random| random.pick(&["en", "de-CH"]).into()),
                objects: random.list(1..=3, |random| format!("urn:example:{}", random.draw(0..9))),
                extensions: random.list(0..=2, |_| crate::namespace::GRACE.into()),
            };
            assert_eq!(
                Greeting::parse(sample(greeting.to_xml()).as_bytes()),
                Ok(greeting)
            );
        });
    }

    #[test]
    fn a_result_in_place_of_a_greeting_is_a_refusal() {
        let answer = Greeting::parse(&response(2502, ""));
        assert!(matches!(answer, Err(Error::Refused(refusal)) if refusal.code.0 == 2502));
    }

    #[test]
    fn hello_asks_for_it() {
        assert_eq!(
            Request::parse(sample(HELLO.into()).as_bytes())
                .unwrap()
                .action,
            Action::Hello
        );
    }
}

//! The greeting, and the hello that asks for one.

use jiff::Timestamp;

use crate::Error;
use crate::login::{read_services, write_services};
use crate::xml::{Document, Node, Writer};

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
        /// The server's clock.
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
        let document = Document::lenient(frame)?;
        let epp = document.epp()?;
        if epp.child("response").is_some() {
            crate::decode::<crate::Logout>(frame)?;
        }
        let greeting = epp.required("greeting")?;
        let menu = greeting.required("svcMenu")?;
        let (objects, extensions) = read_services(menu)?;
        Ok(Self {
            server_id: greeting.optional_token("svID").unwrap_or_default(),
            time: greeting.required("svDate")?.time()?,
            languages: menu.children("lang").filter_map(Node::filled_token).collect(),
            objects,
            extensions,
        })
    }

    /// Writes the frame. It states that data is collected for provisioning and administration,
    /// goes to the registry and the public, and is kept for as long as that needs.
    pub fn to_xml(&self) -> String {
        Writer::frame(|out| {
            out.element("greeting", |out| {
                out.fitted("svID", &self.server_id, 3..=64);
                out.leaf("svDate", self.time);
                out.element("svcMenu", |out| {
                    out.leaf("version", crate::login::VERSION);
                    out.leaves("lang", &self.languages);
                    out.leaves("lang", self.languages.is_empty().then_some("en"));
                    write_services(out, &self.objects, &self.extensions);
                });
                out.element("dcp", write_data_policy);
            });
        })
    }
}

fn write_data_policy(out: &mut Writer) {
    let choices = |out: &mut Writer, name, choices: &[&str]| {
        out.element(name, |out| choices.iter().for_each(|choice| out.empty(choice)));
    };
    choices(out, "access", &["all"]);
    out.element("statement", |out| {
        choices(out, "purpose", &["admin", "prov"]);
        choices(out, "recipient", &["ours", "public"]);
        choices(out, "retention", &["stated"]);
    });
}

//! Another registrar, which reaches the core without faults and ignores its messages.

use super::{core, world, xml};

const ID: &str = "rival";
const REGISTRANT: &str = "rival-owner";
/// A DNS hoster's name server, which members use too.
pub const HOSTER: &str = "ns.hoster.example";

#[derive(Clone, Debug)]
pub enum Act {
    /// Creates its registrant and [`HOSTER`].
    Open,
    /// Creates a domain that is delegated to a host under it.
    Register {
        name: String,
        secret: String,
    },
    Request {
        name: String,
        secret: String,
    },
    /// Sends `approve`, `reject` or `cancel`.
    Conclude {
        name: String,
        operation: &'static str,
    },
}

pub fn own_server(domain: &str) -> String {
    format!("ns.{domain}")
}

pub fn contact_creation(id: &str) -> String {
    let content = format!(
        "<contact:id>{id}</contact:id><contact:postalInfo type=\"int\"><contact:name>Robin Example</contact:name>\
         <contact:addr><contact:street>2 Example Street</contact:street><contact:city>Luxembourg</contact:city>\
         <contact:pc>1234</contact:pc><contact:cc>LU</contact:cc></contact:addr></contact:postalInfo>\
         <contact:voice>+352.20000002</contact:voice><contact:email>robin@example.com</contact:email>\
         <contact:authInfo><contact:pw>Known-only-to-the-rival-1</contact:pw></contact:authInfo>"
    );
    xml::command("contact:create", "", &content)
}

impl Act {
    pub fn perform(&self) {
        for frame in self.frames() {
            let answer = core::exchange(ID, &frame);
            let code = xml::code(&answer);
            world::note(format!("rival's {}: {code}", xml::verb(&frame)));
            let may_fail = matches!(self, Self::Request { .. } | Self::Conclude { .. });
            assert!(may_fail || code == "1000", "{frame}\n{answer}");
        }
    }

    fn frames(&self) -> Vec<String> {
        let named = |name: &str| format!("<domain:name>{name}</domain:name>");
        let auth_info = |secret: &str| {
            format!("<domain:authInfo><domain:pw>{secret}</domain:pw></domain:authInfo>")
        };
        let host = |name: &str, glue: &str| {
            xml::command(
                "host:create",
                "",
                &format!("<host:name>{name}</host:name>{glue}"),
            )
        };
        let transfer = |operation: &str, content: &str| {
            xml::command("domain:transfer", &format!(" op=\"{operation}\""), content)
        };
        match self {
            Self::Open => vec![contact_creation(REGISTRANT), host(HOSTER, "")],
            Self::Register { name, secret } => {
                let server = own_server(name);
                let registrant = format!("<domain:registrant>{REGISTRANT}</domain:registrant>");
                let creation = named(name) + &registrant + &auth_info(secret);
                let delegation = format!(
                    "<domain:add><domain:ns><domain:hostObj>{server}</domain:hostObj></domain:ns></domain:add>"
                );
                vec![
                    xml::command("domain:create", "", &creation),
                    host(&server, "<host:addr ip=\"v6\">2001:db8::2</host:addr>"),
                    xml::command("domain:update", "", &(named(name) + &delegation)),
                ]
            }
            Self::Request { name, secret } => {
                vec![transfer("request", &(named(name) + &auth_info(secret)))]
            }
            Self::Conclude { name, operation } => vec![transfer(operation, &named(name))],
        }
    }
}

//! A scripted DNS-LU, and the comparison of frames with those that its manual describes.

use roxmltree::{Document, Node};

use super::*;
use crate::support::scripted::xml::{self, CONTACT, DOMAIN, EPP, HOST};
use crate::support::scripted::{Act, CLIENT_ID, Scripted};

pub const DNSLU: &str = "http://www.dns.lu/xml/epp/dnslu-1.0";
pub const REGISTRY: &str = "[[registry]]\nid = 'dnsLu'\ntlds = ['lu']\nprofile = 'dnslu'\n";
pub const SERVERS: [&str; 2] = ["a.dns.example", "b.dns.example"];
pub const ADDRESS: &str =
    "<addr><street>12 Harbour Lane</street><city>Bristol</city><pc>BS1 4QA</pc><cc>GB</cc></addr>";

pub struct Lu {
    pub gateway: Gateway,
    pub registry: Scripted,
}

impl Lu {
    pub fn start() -> Self {
        let registry = Scripted::start();
        registry.greet_with(xml::greeting(xml::OBJECTS, &[DNSLU]));
        let tables = REGISTRY.to_owned() + &registry.table("poll_seconds = 1");
        Self {
            gateway: Gateway::builder().embedded().configuration(&tables).start(),
            registry,
        }
    }

    /// A member with 100.00, the holder `h-ID` and the contact `c-ID`.
    pub fn member(&self, id: &str) -> Member<'_> {
        let member = self.gateway.member(id, 100);
        let holder = format!("h-{id}");
        let contact = format!("c-{id}");
        for (id, request) in [
            (&holder, holder_create(&holder)),
            (&contact, contact_create(&contact)),
        ] {
            self.show_contact(id, &format!("<name>Robin Example</name>{ADDRESS}"), "", "");
            member.send(at_lu(request)).assert_ok();
        }
        member
    }

    /// Has M-1 register an active domain that expires in 2090.
    pub fn register(&self, member: &Member<'_>, name: &str) {
        self.show_servers();
        self.show_domain(name, &active("h-M-1", 2090));
        let create = with_contacts(domain_create(name, "h-M-1"), "h-M-1", "c-M-1");
        member
            .send(create.with_name_servers(&SERVERS))
            .assert_code(10100);
        self.notify(13, "D7-DNSLU", name, "");
        member
            .next_message()
            .assert_field("msg.create.done", "true");
    }

    pub fn show_servers(&self) {
        for (number, name) in (1..).zip(SERVERS) {
            self.show_host(name, number, "ok");
        }
    }

    pub fn show_host(&self, name: &str, number: u32, status: &str) {
        let content = format!(
            "<name>{name}</name><roid>N{number}-DNSLU</roid><status s='{status}'/>{}",
            origin()
        );
        self.registry
            .always(&asking("host", "name", name), xml::info(HOST, &content));
    }

    pub fn show_contact(&self, id: &str, postal: &str, voice: &str, details: &str) {
        let content = format!(
            "<id>{id}</id><roid>{}-DNSLU</roid><status s='ok'/><postalInfo type='loc'>{postal}\
             </postalInfo>{voice}<email>nobody@registry.example</email>{}",
            id.replace('-', ""),
            origin()
        );
        let details = own_data(&format!("<infData><contact>{details}</contact></infData>"));
        let details = if details.contains("<type>") {
            &details
        } else {
            ""
        };
        let answer = xml::response(1000, &(xml::data(CONTACT, "infData", &content) + details));
        self.registry
            .always(&asking("contact", "id", id), Act::Say(answer));
    }

    pub fn show_domain(&self, name: &str, content: &str) {
        self.registry
            .always("<domain:info", shown_domain(name, content, ""));
    }

    /// Delivers one message, and waits until it is acknowledged.
    pub fn notify(&self, number: u32, roid: &str, object: &str, more: &str) {
        let earlier = self.registry.received("op=\"ack\"").len();
        let queue = format!(
            "<msgQ count='1' id='{earlier}'><qDate>2030-01-01T08:00:00Z</qDate><msg lang='en'>\
             <pollmsg xmlns='{DNSLU}' type='{number}'><roid>{roid}</roid><object>{object}</object>\
             {more}</pollmsg></msg></msgQ>"
        );
        self.registry
            .once("op=\"req\"", Act::Say(xml::response(1301, &queue)));
        self.registry.await_frames("op=\"ack\"", earlier + 1);
    }

    /// The latest frame with `pattern` says what `expected` does, whatever its prefixes and id.
    #[track_caller]
    pub fn assert_sent(&self, pattern: &str, expected: &str) {
        let sent = self.registry.received(pattern).pop().expect(pattern);
        let expected = format!("<epp xmlns='{EPP}'>{expected}</epp>");
        assert_eq!(outline(&sent), outline(&expected));
    }
}

pub fn outline(frame: &str) -> String {
    fn of(node: Node<'_, '_>) -> String {
        let attributes = node
            .attributes()
            .map(|attribute| format!(" {}={}", attribute.name(), attribute.value()));
        let children = node
            .children()
            .filter(|child| child.is_element() && !child.has_tag_name("clTRID"));
        let attributes: String = attributes.collect();
        let children: String = children.map(of).collect();
        format!(
            "<{:?}{attributes}>{}{children}</>",
            node.tag_name(),
            node.text().unwrap_or("")
        )
    }
    of(Document::parse(frame).unwrap().root_element())
}

/// Matches only the info of one object.
fn asking(kind: &str, element: &str, name: &str) -> String {
    format!("{name}</{kind}:{element}></{kind}:info>")
}

fn origin() -> String {
    format!("<clID>{CLIENT_ID}</clID><crID>{CLIENT_ID}</crID><crDate>2020-01-01T00:00:00Z</crDate>")
}

pub fn at_lu(request: Request) -> Request {
    request.with("registry.id", "dnsLu")
}

pub fn shown_domain(name: &str, content: &str, details: &str) -> Act {
    let content = format!("<name>{name}</name><roid>D7-DNSLU</roid>{content}");
    let details = own_data(&format!("<infData><domain>{details}</domain></infData>"));
    Act::Say(xml::response(
        1000,
        &(xml::data(DOMAIN, "infData", &content) + &details),
    ))
}

/// The registrar's domain on both [`SERVERS`].
pub fn active(holder: &str, year: u32) -> String {
    format!(
        "<registrant>{holder}</registrant><contact type='admin'>c-M-1</contact>\
         <contact type='tech'>c-M-1</contact>{}<clID>{CLIENT_ID}</clID>\
         <exDate>{year}-03-01T00:00:00Z</exDate>",
        servers()
    )
}

pub fn servers() -> String {
    format!(
        "<ns><hostObj>{}</hostObj><hostObj>{}</hostObj></ns>",
        SERVERS[0], SERVERS[1]
    )
}

pub fn own_data(content: &str) -> String {
    extension(&format!("<resData>{content}</resData>"))
}

pub fn extension(content: &str) -> String {
    format!("<extension><ext xmlns='{DNSLU}'>{content}</ext></extension>")
}

/// A standard command, and what the dialect adds to it.
pub fn command(namespace: &str, verb: &str, content: &str, addition: &str) -> String {
    let addition = if addition.is_empty() {
        String::new()
    } else {
        extension(addition)
    };
    format!(
        "<command><{verb}><{verb} xmlns='{namespace}'>{content}</{verb}></{verb}>{addition}</command>"
    )
}

/// One of the dialect's own commands.
pub fn own_command(content: &str) -> String {
    extension(&format!("<command>{content}</command>"))
}

//! The commands that members send. A new command joins with a row in [`MIX`].

use rand::RngExt;
use rand::rngs::StdRng;

use super::{MEMBERS, has_convenience};

/// A command, and what must be true if it succeeds.
#[derive(Default)]
pub struct Order {
    pub request_type: &'static str,
    /// The lines of its own fields.
    pub fields: String,
    /// The frames that the registry carries out for it, each as the texts that tell it from others.
    /// Orders with the same texts are counted together.
    pub frames: Vec<Vec<String>>,
    pub cost: Cost,
}

#[derive(Clone, Copy, Debug, Default)]
pub enum Cost {
    #[default]
    Free,
    Units(i64),
    Refund,
}

pub type Maker = fn(&mut Draw<'_>) -> Order;

/// How often, and how to make one.
pub const MIX: &[(u32, Maker)] = &[
    (6, |draw| draw.contact_create(true)),
    (3, |draw| draw.contact_modify()),
    (3, |draw| deletion("contact.delete", "contact.id", &draw.spare_contact())),
    (8, |draw| draw.host_create()),
    (6, |draw| draw.host_modify()),
    (4, |draw| deletion("host.delete", "host.name", &draw.known_host())),
    (20, |draw| draw.domain_create()),
    (12, |draw| draw.domain_modify()),
    (14, |draw| draw.domain_renew()),
    (14, |draw| draw.domain_delete()),
    (10, |draw| draw.domain_restore()),
    (3, |draw| order("domain.inquire", format!("domain.name: {}", draw.domain()))),
    (2, |_| order("poll.request", "msg.autoack: true".into())),
];

/// What an order is made from.
pub struct Draw<'a> {
    pub dice: &'a mut StdRng,
    pub member: usize,
    /// No other order has this number, so values made from it mark the order's frames.
    pub number: usize,
    pub recent: &'a mut Recent,
}

/// The names that a member last used. Without them most orders would find no object.
#[derive(Clone, Default)]
pub struct Recent {
    host: Option<String>,
    deleted_domain: Option<String>,
}

fn order(request_type: &'static str, fields: String) -> Order {
    Order { request_type, fields, ..Order::default() }
}

fn deletion(request_type: &'static str, key: &str, name: &str) -> Order {
    let tag = format!("<{}", request_type.replace('.', ":"));
    order(request_type, format!("{key}: {name}")).applying(&[&tag, &format!(">{name}<")])
}

pub fn domain_deletion(name: &str) -> Order {
    Order { cost: Cost::Refund, ..deletion("domain.delete", "domain.name", name) }
}

impl Order {
    fn applying(mut self, texts: &[&str]) -> Self {
        self.frames.push(texts.iter().map(|&text| text.into()).collect());
        self
    }

    fn costing(self, units: i64) -> Self {
        Self { cost: Cost::Units(units), ..self }
    }
}

/// Names are few, so that members meet on them.
impl Draw<'_> {
    fn domain(&mut self) -> String {
        let is_contended = self.dice.random_ratio(1, 4);
        let family = if is_contended { MEMBERS } else { self.member };
        format!("d{family}-{}.shop", self.dice.random_range(0..2))
    }

    fn host(&mut self) -> String {
        match self.dice.random_range(0..7) {
            ..4 => format!("ns{}.example.net", self.dice.random_range(0..12)),
            _ => format!("dns.{}", self.domain()),
        }
    }

    fn known_host(&mut self) -> String {
        self.recent
            .host
            .clone()
            .filter(|_| self.dice.random_ratio(3, 4))
            .unwrap_or_else(|| self.host())
    }

    fn spare_contact(&mut self) -> String {
        format!("spare-{}", self.dice.random_range(0..3))
    }

    fn secret(&self) -> String {
        format!("Secret-{}-x", self.number)
    }

    fn address(&self) -> String {
        format!("2001:db8::1:{}:1", self.number)
    }

    fn name_server(&mut self, domain: &str) -> String {
        match self.dice.random_range(1..8) {
            1 => format!("ns.1.name: glue.{domain}\nns.1.address.1.value: {}", self.address()),
            2 if !has_convenience(self.member) => format!("ns.1.name: {}", self.host()),
            // Convenience mode makes missing hosts, which must not count for a `host.create`.
            2 | 3 => format!("ns.1.name: implied{}.example.org", self.dice.random_range(0..3)),
            _ => String::new(),
        }
    }

    fn contact_fields(&self, id: &str) -> String {
        format!(
            "contact.id: {id}\ncontact.name: Alex Example\ncontact.address.street.1: 1 Example Street\n\
             contact.address.city: Luxembourg\ncontact.address.postalcode: 1234\n\
             contact.address.countrycode: LU\ncontact.voice.number: +352.20000001\n\
             contact.email: alex{}@example.com\ncontact.authinfo: {}",
            self.number,
            self.secret()
        )
    }
}

impl Draw<'_> {
    /// A contact that is not spare is the registrant of all the member's domains.
    pub fn contact_create(&mut self, is_spare: bool) -> Order {
        let id = if is_spare { self.spare_contact() } else { format!("owner-{}", self.member) };
        order("contact.create", self.contact_fields(&id))
            .applying(&["<contact:create", &self.secret()])
    }

    fn contact_modify(&mut self) -> Order {
        order("contact.modify", self.contact_fields(&format!("owner-{}", self.member)))
            .applying(&["<contact:update", &self.secret()])
    }

    fn host_fields(&self, name: &str, final_name: &str) -> String {
        let glue = format!("\nhost.addr.1.value: {}", self.address());
        format!("host.name: {name}{}", if final_name.ends_with(".shop") { &glue } else { "" })
    }

    fn host_create(&mut self) -> Order {
        let name = self.host();
        self.recent.host = Some(name.clone());
        order("host.create", self.host_fields(&name, &name))
            .applying(&["<host:create", &format!(">{name}<")])
    }

    fn host_modify(&mut self) -> Order {
        let (name, new_name) = (self.known_host(), self.host());
        self.recent.host = Some(new_name.clone());
        let fields = format!("{}\nhost.newname: {new_name}", self.host_fields(&name, &new_name));
        let modify = order("host.modify", fields);
        match (new_name.ends_with(".shop"), name == new_name) {
            (true, _) => modify.applying(&[&format!("{}</host:addr></host:add>", self.address())]),
            (false, true) => modify,
            (false, false) => modify.applying(&[&format!("<host:chg><host:name>{new_name}<")]),
        }
    }

    fn domain_create(&mut self) -> Order {
        let name = self.domain();
        let name_server = self.name_server(&name);
        self.registration(&name, &name_server)
    }

    pub fn registration(&mut self, name: &str, name_server: &str) -> Order {
        let (years, secret, member) = (self.dice.random_range(1..=2), self.secret(), self.member);
        let fields = format!(
            "domain.name: {name}\ndomain.authinfo: {secret}\nperiod.value: {years}\n\
             contact.1.id: owner-{member}\ncontact.1.type: registrant\n{name_server}"
        );
        let create = order("domain.create", fields).applying(&["<domain:create", &secret]);
        let create = create.costing(10 * years);
        if name_server.contains("address") {
            create.applying(&["<host:create", &self.address()])
        } else {
            create
        }
    }

    fn domain_modify(&mut self) -> Order {
        let (name, secret) = (self.domain(), self.secret());
        let name_server = self.name_server(&name);
        let fields = format!(
            "domain.name: {name}\nupdate: nameservers, authinfo\ndomain.authinfo: {secret}\n{name_server}"
        );
        order("domain.modify", fields).applying(&["<domain:update", &secret])
    }

    fn domain_renew(&mut self) -> Order {
        let name = self.domain();
        self.renewal(&name)
    }

    pub fn renewal(&mut self, name: &str) -> Order {
        let years = self.dice.random_range(1..=2);
        order("domain.renew", format!("domain.name: {name}\nperiod.value: {years}"))
            .applying(&["<domain:renew", &format!(">{name}<"), &format!(">{years}<")])
            .costing(10 * years)
    }

    fn domain_delete(&mut self) -> Order {
        let name = self.domain();
        self.recent.deleted_domain = Some(name.clone());
        domain_deletion(&name)
    }

    fn domain_restore(&mut self) -> Order {
        let name = self.recent.deleted_domain.clone().unwrap_or_else(|| self.domain());
        order("domain.restore", format!("domain.name: {name}"))
            .applying(&["op=\"report\"", &format!(">{name}<")])
            .costing(50)
    }
}

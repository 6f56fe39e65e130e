//! WHOIS queries and their answers (RFC 3912).
//!
//! The keys of an answer are those that an existing registry's WHOIS service uses.

use common::report::printable;
use eppgate_epp_client::contact::Phone;
use eppgate_epp_client::domain::Role;
use eppgate_epp_client::host;
use eppgate_payload_spec::DomainName;

use super::people::{Datum, Person};
use super::settings::Registrar;
use super::{Directory, Domain, statuses, to_the_second, unicode_name};

const REDACTED: &str = "REDACTED FOR PRIVACY";
const HELP: &str =
    "Ask for one of: NAME, domain NAME, nameserver NAME, registrar NAME (or its id or IANA id).";

/// Returns a line that is no data, as clients know it.
pub fn remark(text: &str) -> String {
    format!("% {}\r\n", printable(text))
}

/// Without a keyword, a domain goes before a name server, and that before a registrar.
pub async fn answer(directory: &Directory, query: &str) -> anyhow::Result<String> {
    let query = query.trim();
    if query.is_empty() || query == "?" || query.eq_ignore_ascii_case("help") {
        return Ok(remark(HELP));
    }
    let (keyword, rest) = query.split_once(char::is_whitespace).unwrap_or_default();
    let (wanted, text) = match keyword.to_ascii_lowercase().as_str() {
        "domain" => (Some(Wanted::Domain), rest.trim()),
        "nameserver" | "host" => (Some(Wanted::Host), rest.trim()),
        "registrar" => (Some(Wanted::Registrar), rest.trim()),
        _ => (None, query),
    };
    let wants = |kind| wanted.is_none_or(|wanted| wanted == kind);
    let name = DomainName::parse(text);
    let mut page = Page::default();
    if let Ok(name) = &name
        && wants(Wanted::Domain)
        && let Some(domain) = directory.domain(name).await?
    {
        page.domain(&domain, &directory.sponsor(&domain.info.sponsor));
    } else if let Ok(name) = &name
        && wants(Wanted::Host)
        && let Some(host) = directory.host(name).await?
    {
        page.host(&host, &directory.sponsor(&host.sponsor));
    } else if wants(Wanted::Registrar)
        && let Some(registrar) = directory.registrar(text).await?
    {
        page.registrar(&registrar);
    } else {
        page.0 = format!("No match for \"{}\".\r\n", printable(text));
        match name {
            Err(flaw) if !wants(Wanted::Registrar) => page.0 += &remark(&flaw.to_string()),
            Err(_) => page.0 += &remark(HELP),
            Ok(_) => {}
        }
    }
    let now = to_the_second(directory.now());
    Ok(format!(
        "{}>>> Last update of WHOIS database: {now} <<<\r\n",
        page.0
    ))
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Domain,
    Host,
    Registrar,
}

#[derive(Default)]
struct Page(String);

impl Page {
    /// No value can begin a line of its own.
    fn line(&mut self, key: &str, value: impl ToString) {
        self.0 += &format!("{key}: {}\r\n", printable(&value.to_string()));
    }

    fn lines(&mut self, key: &str, values: impl IntoIterator<Item = impl ToString>) {
        for value in values {
            self.line(key, value);
        }
    }

    fn domain(&mut self, Domain { info, people }: &Domain, sponsor: &Registrar) {
        self.line("Domain Name", info.name.to_uppercase());
        self.lines("Internationalized Domain Name", unicode_name(&info.name));
        self.line("Domain ID", &info.repository_id);
        self.lines("WHOIS Server", &sponsor.whois_server);
        self.lines("Referral URL", &sponsor.url);
        self.lines("Updated Date", info.updated.map(to_the_second));
        self.lines("Creation Date", info.created.map(to_the_second));
        self.lines("Registry Expiry Date", info.expires.map(to_the_second));
        self.line("Sponsoring Registrar", sponsor.name());
        self.lines("Sponsoring Registrar IANA ID", sponsor.iana_id);
        self.lines("Domain Status", statuses(info));
        for person in people {
            self.person(person);
        }
        self.lines(
            "Name Server",
            info.name_servers.names().map(str::to_uppercase),
        );
        let is_signed = super::delegation::signers(info).next().is_some();
        self.line(
            "DNSSEC",
            if is_signed {
                "signedDelegation"
            } else {
                "unsigned"
            },
        );
    }

    fn person(&mut self, person: &Person) {
        let role = match person.role {
            None => "Registrant",
            Some(Role::Admin) => "Admin",
            Some(Role::Tech) => "Tech",
            Some(Role::Billing) => "Billing",
        };
        let mut show = |key: &str, values: Datum<Vec<&String>>| match values {
            Some(values) => self.lines(&format!("{role} {key}"), values),
            None => self.line(&format!("{role} {key}"), REDACTED),
        };
        let address = person.address.as_ref();
        show("ID", person.repository_id.as_ref().map(|id| vec![id]));
        show("Name", person.name.as_ref().map(|name| vec![name]));
        show(
            "Organization",
            person.organization.as_ref().map(Vec::from_iter),
        );
        show(
            "Street",
            address.map(|address| Vec::from_iter(&address.streets)),
        );
        show("City", address.map(|address| vec![&address.city]));
        show(
            "State/Province",
            address.map(|address| Vec::from_iter(&address.province)),
        );
        show(
            "Postal Code",
            address.map(|address| Vec::from_iter(&address.postal_code)),
        );
        show(
            "Country",
            address.map(|address| vec![&address.country_code]),
        );
        for (key, phone) in [("Phone", &person.voice), ("Fax", &person.fax)] {
            show(
                key,
                phone
                    .as_ref()
                    .map(|phone| phone.iter().map(|phone| &phone.number).collect()),
            );
            if let Some(Some(Phone {
                extension: Some(extension),
                ..
            })) = phone
            {
                show(&format!("{key} Ext"), Some(vec![extension]));
            }
        }
        show("Email", person.email.as_ref().map(Vec::from_iter));
    }

    fn host(&mut self, host: &host::InfoData, sponsor: &Registrar) {
        self.line("Server Name", host.name.to_uppercase());
        self.lines("IP Address", &host.addresses);
        self.line("Registrar", sponsor.name());
        self.line("Creation Date", to_the_second(host.created));
        self.lines("Updated Date", host.updated.map(to_the_second));
    }

    fn registrar(&mut self, registrar: &Registrar) {
        self.line("Registrar ID", &registrar.id);
        self.line("Registrar Name", registrar.name());
        self.lines("Registrar IANA ID", registrar.iana_id);
        self.lines("Street", &registrar.street);
        self.lines("City", &registrar.city);
        self.lines("State/Province", &registrar.state);
        self.lines("Postal Code", &registrar.postal_code);
        self.lines("Country", &registrar.country);
        self.reach([&registrar.phone, &registrar.fax, &registrar.email]);
        self.lines("WHOIS Server", &registrar.whois_server);
        self.lines("Referral URL", &registrar.url);
        let desks = [
            ("Admin Contact", &registrar.admin),
            ("Technical Contact", &registrar.tech),
        ];
        for (key, desk) in desks {
            let Some(desk) = desk else { continue };
            self.line(key, &desk.name);
            self.reach([&desk.phone, &desk.fax, &desk.email]);
        }
    }

    fn reach(&mut self, [phone, fax, email]: [&Option<String>; 3]) {
        self.lines("Phone Number", phone);
        self.lines("Fax Number", fax);
        self.lines("Email", email);
    }
}

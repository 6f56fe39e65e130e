//! RDAP queries (RFC 9082) and their answers (RFC 9083).

mod entities;

use eppgate_epp_client::{domain, host};
use eppgate_payload_spec::DomainName;
use jiff::Timestamp;
use percent_encoding::percent_decode_str;
use serde_json::{Value, json};

use super::{Directory, Domain, delegation, status_names, statuses, to_the_second, unicode_name};

pub const CONTENT_TYPE: &str = "application/rdap+json";
const HELP: &str = "Ask for /rdap/domain/NAME, /rdap/nameserver/NAME or /rdap/entity/REGISTRAR.";
const UNSUPPORTED: [&str; 5] = ["ip", "autnum", "domains", "nameservers", "entities"];

/// An HTTP status, and the document that goes with it (RFC 7480, section 5).
pub struct Answer(pub u16, pub Value);

impl Answer {
    fn new(status: u16, mut document: Value) -> Self {
        document["rdapConformance"] = json!(["rdap_level_0"]);
        drop_empty_members(&mut document);
        Self(status, document)
    }

    pub fn error(status: u16, title: &str, advice: &str) -> Self {
        Self::new(
            status,
            json!({"errorCode": status, "title": title, "description": [advice]}),
        )
    }
}

/// `path` is what follows `/rdap/`, and `base` the URL of all before it.
pub async fn answer(directory: &Directory, base: &str, path: &str) -> anyhow::Result<Answer> {
    let (kind, text) = path.split_once('/').unwrap_or((path, ""));
    let text = percent_decode_str(text).decode_utf8_lossy();
    let writer = Writer { directory, base };
    let found = match (kind, DomainName::parse(&text)) {
        ("domain", Ok(name)) => directory
            .domain(&name)
            .await?
            .map(|domain| writer.domain(&domain)),
        ("nameserver", Ok(name)) => directory.host(&name).await?.map(|host| writer.host(&host)),
        ("domain" | "nameserver", Err(flaw)) => {
            return Ok(Answer::error(400, "Malformed name", &flaw.to_string()));
        }
        ("entity", _) if !text.is_empty() => directory
            .registrar(&text)
            .await?
            .map(|registrar| writer.registrar(&registrar)),
        ("help", _) => Some(json!({"notices": [{"title": "Help", "description": [HELP]}]})),
        _ if UNSUPPORTED.contains(&kind) => return Ok(Answer::error(501, "Not offered", HELP)),
        _ => return Ok(Answer::error(400, "Malformed query", HELP)),
    };
    Ok(match found {
        Some(document) => Answer::new(200, document),
        None => Answer::error(
            404,
            "Not found",
            &format!("No registry here has this {kind}."),
        ),
    })
}

struct Writer<'a> {
    directory: &'a Directory,
    base: &'a str,
}

impl Writer<'_> {
    fn domain(&self, Domain { info, people }: &Domain) -> Value {
        let mut entities = vec![self.registrar(&self.directory.sponsor(&info.sponsor))];
        entities.extend(people.iter().map(entities::person));
        let name_servers = info.name_servers.names().map(|name| self.named(name));
        json!({
            "objectClassName": "domain",
            "handle": info.repository_id,
            "ldhName": info.name,
            "unicodeName": unicode_name(&info.name),
            "links": [self.link("domain", &info.name)],
            "status": statuses(info).into_iter().map(status).collect::<Vec<_>>(),
            "events": self.events([info.created, info.updated, info.transferred, info.expires]),
            "nameservers": name_servers.collect::<Vec<_>>(),
            "secureDNS": secure_dns(info),
            "entities": entities,
        })
    }

    fn host(&self, host: &host::InfoData) -> Value {
        let (v4, v6): (Vec<&std::net::IpAddr>, _) =
            host.addresses.iter().partition(|address| address.is_ipv4());
        let mut object = self.named(&host.name);
        object["handle"] = json!(host.repository_id);
        object["status"] = status_names(&host.statuses).map(status).collect();
        object["events"] = self.events([Some(host.created), host.updated, host.transferred, None]);
        object["entities"] = json!([self.registrar(&self.directory.sponsor(&host.sponsor))]);
        if !host.addresses.is_empty() {
            object["ipAddresses"] = json!({"v4": v4, "v6": v6});
        }
        object
    }

    /// Returns a name server of which only the name is told.
    fn named(&self, name: &str) -> Value {
        json!({
            "objectClassName": "nameserver",
            "ldhName": name,
            "unicodeName": unicode_name(name),
            "links": [self.link("nameserver", name)],
        })
    }

    fn link(&self, kind: &str, name: &str) -> Value {
        let url = format!("{}/rdap/{kind}/{name}", self.base);
        json!({"value": url, "rel": "self", "href": url, "type": CONTENT_TYPE})
    }

    fn events(&self, dates: [Option<Timestamp>; 4]) -> Value {
        let actions = ["registration", "last changed", "transfer", "expiration"];
        let now = ("last update of RDAP database", Some(self.directory.now()));
        let event = |(action, date): (&str, Option<Timestamp>)| {
            Some(json!({"eventAction": action, "eventDate": to_the_second(date?)}))
        };
        actions
            .into_iter()
            .zip(dates)
            .chain([now])
            .filter_map(event)
            .collect()
    }
}

fn secure_dns(domain: &domain::InfoData) -> Value {
    let signers = delegation::signers(domain).map(|signer| {
        json!({
            "keyTag": signer.key_tag, "algorithm": signer.algorithm,
            "digestType": signer.digest_type, "digest": signer.digest,
        })
    });
    let keys = domain.dnssec.keys.iter().map(|key| {
        json!({
            "flags": key.flags, "protocol": key.protocol,
            "algorithm": key.algorithm, "publicKey": key.public_key,
        })
    });
    let signers: Vec<_> = signers.collect();
    json!({
        "delegationSigned": !signers.is_empty(),
        "maxSigLife": domain.dnssec.max_signature_life_seconds,
        "dsData": signers,
        "keyData": keys.collect::<Vec<_>>(),
    })
}

/// RFC 8056 renames two of EPP's statuses, and writes the others as separate words.
fn status(name: &str) -> String {
    let spaced = |letter: char| {
        if letter.is_ascii_uppercase() {
            format!(" {}", letter.to_ascii_lowercase())
        } else {
            letter.to_string()
        }
    };
    match name {
        "ok" => "active".into(),
        "linked" => "associated".into(),
        _ => name.chars().map(spaced).collect(),
    }
}

/// RDAP leaves out what does not apply.
fn drop_empty_members(value: &mut Value) {
    match value {
        Value::Object(members) => {
            members.retain(|_, member| {
                !member.is_null() && !member.as_array().is_some_and(Vec::is_empty)
            });
            for member in members.values_mut() {
                drop_empty_members(member);
            }
        }
        Value::Array(items) => {
            for item in items {
                drop_empty_members(item);
            }
        }
        _ => {}
    }
}

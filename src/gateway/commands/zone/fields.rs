//! What zone.create and zone.modify say about a zone.

use std::sync::LazyLock;

use eppgate_payload_spec::{Fault, Refusal, Request, ResultCode, keys};
use hickory_proto::rr::Name;
use registrar::zones::room::{Reservation, Room};
use registrar::zones::text::{MOST_MISTAKES, Reader};
use registrar::zones::{Algorithm, Content, Key, Master, Settings, Zone};

use crate::commands::shared::fields::against_policy;

const MOST_NAME_SERVERS: usize = 13;
/// A short line such as `a MX 0 @` grows about so much when its names are written in full.
const GROWTH: usize = 8;

/// The memory for the records of commands, from when they are read until they are stored.
static ROOM: LazyLock<Room> = LazyLock::new(|| Room::for_zones(3));

/// The parts of a zone that a request replaces.
#[derive(Clone, Copy)]
pub struct Groups {
    pub notifications: bool,
    pub name_servers: bool,
    pub content: bool,
}

impl Groups {
    pub const ALL: Self = Self {
        notifications: true,
        name_servers: true,
        content: true,
    };

    /// Returns the groups of which the request has a field.
    pub fn given_in(request: &Request) -> Self {
        Self {
            notifications: request.get(keys::NOTIFICATION).is_some(),
            name_servers: !request.indexes_of(keys::NS_N).is_empty(),
            content: request.text(&keys::SRC_ADDR_VALUE).is_some() || text_bytes(request) > 0,
        }
    }
}

/// Waits until there is memory for the request's records.
pub async fn reserve_room(request: &Request) -> Reservation {
    ROOM.reserve(text_bytes(request) * GROWTH).await
}

fn text_bytes(request: &Request) -> usize {
    let keys = request
        .indexes_of(keys::RR_N)
        .into_iter()
        .map(|index| String::from(keys::RR_N.at(index)));
    keys.chain([keys::RR.into()])
        .filter_map(|key| request.text(&key))
        .map(str::len)
        .sum()
}

/// Puts the request's `groups` into `zone`, and gives its records if they are to be replaced.
pub fn apply(
    request: &Request,
    groups: Groups,
    zone: &mut Zone,
    settings: &Settings,
) -> Result<Option<Content>, Refusal> {
    if groups.notifications {
        zone.notifications = request
            .list(&keys::NOTIFICATION)
            .into_iter()
            .map(str::to_owned)
            .collect();
    }
    if groups.name_servers {
        zone.name_servers = name_servers(request)?;
    }
    if !groups.content {
        return Ok(None);
    }
    let numbered: Vec<_> = request
        .indexes_of(keys::RR_N)
        .iter()
        .map(|index| String::from(keys::RR_N.at(index)))
        .collect();
    let ways = [keys::SRC_ADDR_VALUE.as_str(), keys::RR.as_str()]
        .into_iter()
        .chain(numbered.first().map(String::as_str));
    let used: Vec<_> = ways.filter(|key| request.text(key).is_some()).collect();
    if let [first, second, ..] = used[..] {
        let advice =
            "give the content in one way only: as src.*, as rr, or as rr.1, rr.2 and so on";
        let fault = Fault::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice);
        return Err(violation(vec![fault.key(first).key(second)]));
    }
    zone.master = master(request, settings)?;
    let record_keys = numbered
        .iter()
        .map(String::as_str)
        .chain([keys::RR.as_str()]);
    records(request, record_keys, zone, settings).map(Some)
}

fn name_servers(request: &Request) -> Result<Vec<String>, Refusal> {
    let mut names = Vec::new();
    for index in request.indexes_of(keys::NS_N) {
        let key = keys::NS_N_NAME.at(index);
        let name = request
            .text(&key)
            .map(str::to_owned)
            .filter(|name| !names.contains(name));
        names.extend(name);
        if names.len() > MOST_NAME_SERVERS {
            return Err(against_policy(
                &key,
                format!("name at most {MOST_NAME_SERVERS} servers"),
            ));
        }
    }
    Ok(names)
}

fn master(request: &Request, settings: &Settings) -> Result<Option<Master>, Refusal> {
    let Some(address) = request.address(&keys::SRC_ADDR_VALUE) else {
        return Ok(None);
    };
    settings.check_master(address).map_err(|advice| {
        against_policy(&keys::SRC_ADDR_VALUE, advice.to_string()).value(address)
    })?;
    Ok(Some(Master {
        address,
        key: tsig_key(request)?,
    }))
}

fn tsig_key(request: &Request) -> Result<Option<Key>, Refusal> {
    let (Some(name), Some(secret)) = (
        request.get(keys::SRC_TSIG_NAME),
        request.get(keys::SRC_TSIG_SECRET),
    ) else {
        return Ok(None);
    };
    if Name::from_ascii(name).is_err() {
        let advice = "a key's name is written like a domain's, such as transfer.example.shop";
        let fault = Fault::new(ResultCode::PARAMETER_VALUE_SYNTAX_ERROR, advice);
        return Err(violation(vec![fault.key(keys::SRC_TSIG_NAME)]));
    }
    let is_chosen =
        |algorithm: &Algorithm| Some(algorithm.name()) == request.get(keys::SRC_TSIG_ALG);
    let algorithm = Algorithm::ALL
        .into_iter()
        .find(is_chosen)
        .unwrap_or(Algorithm::Md5);
    Ok(Some(Key {
        name: name.into(),
        algorithm,
        secret,
    }))
}

fn records<'a>(
    request: &Request,
    keys: impl Iterator<Item = &'a str>,
    zone: &Zone,
    settings: &Settings,
) -> Result<Content, Refusal> {
    let mut reader = Reader::new(zone.origin());
    let mut content = Content::new(zone.origin(), settings);
    let faults = keys.flat_map(|key| {
        let mistakes = reader.read(request.text(key).unwrap_or_default(), &mut content);
        mistakes.into_iter().map(move |mistake| {
            let place = if key == keys::RR.as_str() {
                format!("line {}", mistake.line)
            } else {
                key.into()
            };
            let message = format!("Correct {place}: {}", mistake.reason);
            Fault::new(ResultCode::PARAMETER_VALUE_SYNTAX_ERROR, message)
                .key(key)
                .value(mistake.text)
        })
    });
    let faults: Vec<_> = faults.take(MOST_MISTAKES).collect();
    if faults.is_empty() {
        Ok(content)
    } else {
        Err(violation(faults))
    }
}

fn violation(faults: Vec<Fault>) -> Refusal {
    Refusal {
        code: ResultCode::PAYLOAD_SPECIFICATION_VIOLATION,
        faults,
    }
}

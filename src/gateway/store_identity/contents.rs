//! What a store holds that depends on its configuration. Finding out reads whole tables, so it is
//! done only when the configuration has changed.

use std::collections::{BTreeMap, BTreeSet};
use std::net::SocketAddr;

use common::mail::public_url;
use common::money::Currency;
use eppgate_payload_spec::Payload;
use registrar::zones;
use store::{Result, Transaction};

use super::{Identity, Place, Registry};

pub struct Contents {
    pub has_money: bool,
    /// The holdings by registry id in lower case, which is how the embedded core stores it.
    registries: BTreeMap<String, Holdings>,
}

/// What a store has at one registry.
#[derive(Default)]
pub struct Holdings {
    /// The registry's id as the gateway's own rows have it.
    spelling: Option<String>,
    has_records: bool,
    is_in_core: bool,
    /// The kinds of rows that were found, such as "objects", in the order in which they were looked
    /// for.
    pub things: Vec<&'static str>,
    /// The TLDs that have a domain.
    pub tlds: BTreeSet<String>,
}

const OBJECTS: &str = "objects";
const MESSAGES: &str = "messages";

const MONEY: &str = "
    SELECT 1 WHERE EXISTS (SELECT 1 FROM ledger) OR EXISTS (SELECT 1 FROM registrar_ledger)
                OR EXISTS (SELECT 1 FROM holds)";
const RECORDS: &str = "
    SELECT registry FROM objects UNION SELECT registry FROM preauths
    UNION SELECT registry FROM applications WHERE ended IS NULL";
const CORE_OBJECTS: &str =
    "SELECT registry FROM registry_objects UNION SELECT registry FROM registry_preauths";
const CORE_MESSAGES: &str = "SELECT DISTINCT registry FROM registry_messages";
const POLL_MESSAGES: &str = "SELECT DISTINCT registry FROM inbox WHERE state = 'pending'";
const TRANSFERS: &str =
    "SELECT DISTINCT registry FROM transfers WHERE gaining IS NOT NULL OR losing IS NOT NULL";
const DOMAINS: &str = "
    SELECT registry, name FROM objects WHERE kind = 'domain'
    UNION ALL SELECT registry, name FROM registry_objects WHERE kind = 'domain'";

impl Contents {
    pub fn read(tx: &Transaction<'_>) -> Result<Self> {
        let mut contents = Self {
            has_money: tx.exists(MONEY, &[])?,
            registries: BTreeMap::new(),
        };
        tx.each(RECORDS, &[], |id: String| {
            contents.note(&id, OBJECTS).has_records = true
        })?;
        for (sql, things) in [(CORE_OBJECTS, OBJECTS), (CORE_MESSAGES, MESSAGES)] {
            tx.each(sql, &[], |id: String| {
                contents.entry(&id, things).is_in_core = true
            })?;
        }
        for (sql, things) in [(POLL_MESSAGES, MESSAGES), (TRANSFERS, "pending transfers")] {
            for id in tx.all::<String>(sql, &[])? {
                contents.note(&id, things);
            }
        }
        // A lane's name starts with its registry, if it has one.
        for lane in tx.all::<String>("SELECT DISTINCT lane FROM queue", &[])? {
            if let Some(id) = lane.split(' ').next().filter(|id| !id.is_empty()) {
                contents.note(id, "pending commands");
            }
        }
        tx.each(DOMAINS, &[], |(id, name): (String, String)| {
            let tld = name.split_once('.').map(|(_, tld)| tld.to_lowercase());
            contents.entry(&id, OBJECTS).tlds.extend(tld);
        })?;
        Ok(contents)
    }

    /// Returns `None` if nothing would be lost with this registry.
    pub fn at(&self, registry: &str) -> Option<&Holdings> {
        self.registries.get(&registry.to_lowercase())
    }

    /// Infers the identity of a store that has none on record. Whatever the rows leave open is
    /// taken from `configured`.
    pub fn identity(&self, tx: &Transaction<'_>, configured: &Identity) -> Result<Identity> {
        let mut registries = BTreeMap::new();
        for (key, holdings) in &self.registries {
            let namesake = configured
                .registries
                .iter()
                .find(|(id, _)| id.eq_ignore_ascii_case(key));
            let id = holdings
                .spelling
                .as_ref()
                .or(namesake.map(|(id, _)| id))
                .unwrap_or(key);
            let place = match namesake {
                _ if holdings.is_in_core => Place::Embedded,
                Some((_, registry)) if !holdings.has_records => registry.place,
                _ => Place::Remote,
            };
            registries.insert(
                id.clone(),
                Registry {
                    place,
                    tlds: holdings.tlds.clone(),
                },
            );
        }
        // A currency that someone has written down outweighs an old response. The default does not.
        let is_default = configured.currency == Currency::default().to_string();
        let quoted = if is_default {
            quoted_currency(tx)?
        } else {
            None
        };
        Ok(Identity {
            currency: quoted.unwrap_or_else(|| configured.currency.clone()),
            registries,
        })
    }

    /// Does what [`Self::entry`] does, for a row of the gateway's own.
    fn note(&mut self, id: &str, things: &'static str) -> &mut Holdings {
        let holdings = self.entry(id, things);
        holdings.spelling.get_or_insert_with(|| id.into());
        holdings
    }

    fn entry(&mut self, id: &str, things: &'static str) -> &mut Holdings {
        let holdings = self.registries.entry(id.to_lowercase()).or_default();
        if !holdings.things.contains(&things) {
            holdings.things.push(things);
        }
        holdings
    }
}

/// Returns the currency of the latest price that a member was told.
fn quoted_currency(tx: &Transaction<'_>) -> Result<Option<String>> {
    let sql = "SELECT response FROM commands WHERE response LIKE ?1 ORDER BY id DESC LIMIT 1";
    let response: Option<String> = tx.optional(sql, &[&"%\nprice.currency: %"])?;
    let fields = response.and_then(|response| Payload::parse(&response).ok());
    Ok(fields.and_then(|fields| fields.get("price.currency").map(str::to_owned)))
}

/// Names a setting that the last server left in the store, and that only a file can have given it.
pub fn setting_from_file(tx: &Transaction<'_>) -> Result<Option<&'static str>> {
    let is_listener_address = |url: &str| {
        url.split_once("://")
            .is_some_and(|(_, address)| address.parse::<SocketAddr>().is_ok())
    };
    if public_url::read(tx)?.is_some_and(|url| !is_listener_address(&url)) {
        return Ok(Some("public_url"));
    }
    let name_servers = zones::settings::current(tx)?.name_servers;
    Ok((name_servers != zones::Settings::default().name_servers).then_some("dns.name_servers"))
}

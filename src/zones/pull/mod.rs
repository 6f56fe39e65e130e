//! The chore that keeps zones in step with their masters.

mod transfer;
mod tsig;

use futures_util::FutureExt;
use futures_util::future::{BoxFuture, join_all};
use hickory_proto::rr::rdata::SOA;
use jiff::{SignedDuration, Timestamp};

pub use self::tsig::{Algorithm, Key};
use super::events::{self, Event};
use super::{Content, Settings, Zone, path, records, settings, table};
use crate::clock::after;
use crate::scheduler::Chore;
use crate::store::{Result, Store, Transaction};

const AT_ONCE: usize = 16;
/// So that one member's dead masters leave room for others.
const AT_ONCE_FOR_A_MEMBER: usize = 4;
const CANDIDATES: usize = 512;
/// Until a pull whose process died is tried again.
const LEASE: SignedDuration = SignedDuration::from_mins(2);
/// For a zone that has no SOA record to say.
const RETRY_SECONDS: i32 = 300;
/// The bounds of what a master's SOA record may ask for.
const SHORTEST_WAIT_SECONDS: i32 = 60;
const LONGEST_WAIT_SECONDS: i32 = 86_400;

pub struct Puller(pub Store);

impl Chore for Puller {
    fn name(&self) -> &'static str {
        "zone transfers"
    }

    fn run_due(&self) -> BoxFuture<'_, Result<bool>> {
        self.round().boxed()
    }

    fn has_peer(&self) -> bool {
        true
    }
}

impl Puller {
    async fn round(&self) -> Result<bool> {
        if self.0.read(|tx| table::due(tx, 1)).await?.is_empty() {
            return Ok(false);
        }
        let (zones, settings) = self.0.write(claim).await?;
        let pulls = zones.into_iter().map(|zone| self.pull(zone, settings.clone()));
        join_all(pulls).await.into_iter().collect::<Result<()>>().map(|()| true)
    }

    async fn pull(&self, zone: Zone, settings: Settings) -> Result<()> {
        let Some(master) = &zone.master else { return Ok(()) };
        let known = zone.refreshed.and(zone.serial);
        let pulled = transfer::fetch(&zone.origin(), master, known, &settings).await;
        let storing = self.0.write(move |tx| {
            let is_same = |now: &Zone| (now.number, now.revision) == (zone.number, zone.revision);
            let Some(mut zone) = table::find(tx, &zone.member, &zone.id)?.filter(is_same) else {
                return Ok(());
            };
            match pulled {
                Ok(content) => succeed(tx, &mut zone, content, &settings)?,
                Err(reason) => fail(tx, &mut zone, &reason)?,
            }
            table::save(tx, &mut zone)
        });
        storing.await
    }
}

/// Takes zones that are due, so that no other process does.
fn claim(tx: &Transaction<'_>) -> Result<(Vec<Zone>, Settings)> {
    let mut claimed = Vec::<Zone>::new();
    for mut zone in table::due(tx, CANDIDATES)? {
        let of_member = claimed.iter().filter(|other| other.member == zone.member).count();
        if claimed.len() < AT_ONCE && of_member < AT_ONCE_FOR_A_MEMBER {
            zone.due = Some(after(tx.now(), LEASE));
            table::save(tx, &mut zone)?;
            claimed.push(zone);
        }
    }
    Ok((claimed, settings::current(tx)?))
}

/// Without `content`, the master has what the zone has.
fn succeed(
    tx: &Transaction<'_>,
    zone: &mut Zone,
    content: Option<Content>,
    settings: &Settings,
) -> Result<()> {
    if let Some(content) = content {
        records::publish(tx, zone, content.into_records(), settings)?;
        let event = zone.refreshed.map_or(Event::UserDeployment, |_| Event::SystemDeployment);
        events::post(tx, zone, event, "The zone is served as its master has it.")?;
    }
    (zone.refreshed, zone.trouble) = (Some(tx.now()), None);
    zone.due = Some(in_seconds(tx, soa(tx, zone)?.map_or(RETRY_SECONDS, |soa| soa.refresh)));
    Ok(())
}

/// The member hears of the first failure in a row, and of the end of the zone's service.
fn fail(tx: &Transaction<'_>, zone: &mut Zone, reason: &str) -> Result<()> {
    let trouble = format!("The transfer failed and will be tried again: {reason}.");
    if zone.trouble.is_none() {
        events::post(tx, zone, Event::TransferFailure, &trouble)?;
    }
    let soa = soa(tx, zone)?;
    let vouched = zone.refreshed.or(zone.updated).unwrap_or(zone.created);
    if soa.as_ref().is_some_and(|it| tx.now().duration_since(vouched).as_secs() > it.expire.into())
    {
        records::clear(tx, zone.number)?;
        (zone.serial, zone.refreshed) = (None, None);
        let text = "The zone has expired, and is not served until a transfer succeeds.";
        events::post(tx, zone, Event::GeneralError, text)?;
    }
    zone.trouble = Some(trouble);
    zone.due = Some(in_seconds(tx, soa.map_or(RETRY_SECONDS, |soa| soa.retry)));
    Ok(())
}

fn soa(tx: &Transaction<'_>, zone: &Zone) -> Result<Option<SOA>> {
    let top = records::at(tx, zone.number, &path::of(&zone.origin()))?;
    Ok(top.iter().find_map(records::soa_of).cloned())
}

fn in_seconds(tx: &Transaction<'_>, seconds: i32) -> Timestamp {
    let seconds = seconds.clamp(SHORTEST_WAIT_SECONDS, LONGEST_WAIT_SECONDS);
    after(tx.now(), SignedDuration::from_secs(seconds.into()))
}

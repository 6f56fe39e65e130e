//! The job that keeps zones in step with their masters.

mod reply;
mod shares;
mod transfer;
mod tsig;

use std::collections::HashMap;
use std::time::{Duration, Instant};

use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use hickory_proto::rr::rdata::SOA;
use jiff::{SignedDuration, Timestamp};
use store::clock::after;
use store::scheduler::Job;
use store::{Error, Result, Store, Transaction};
use tokio::sync::Mutex;
use tokio::task::{self, JoinSet};
use tokio::time::timeout;

use self::shares::Shares;
use self::transfer::{Fetched, Rooms};
pub use self::tsig::{Algorithm, Key};
use super::events::{self, Event};
use super::room::Room;
use super::rr::Record;
use super::{Content, Settings, Zone, records, settings, table};

/// The limit for all members together. Each member may pull one large zone at a time.
const LARGE_ZONES_AT_ONCE: usize = 4;
/// How long a round waits for a pull to end, before the next looks for zones that are due.
const ROUND_TIME: Duration = Duration::from_millis(200);
/// How long a pull counts as work in hand, for which a sandbox's clock waits.
const PATIENCE: Duration = Duration::from_secs(3);
/// The time until a pull whose process died is tried again.
const LEASE: SignedDuration = SignedDuration::from_mins(2);
/// The wait for a zone that has no SOA record to set one.
const RETRY_SECONDS: i32 = 300;
/// The bounds of what a master's SOA record may ask for.
const SHORTEST_WAIT_SECONDS: i32 = 60;
const LONGEST_WAIT_SECONDS: i32 = 86_400;

/// Pulls outlive the round that starts them, so that none waits for another.
pub struct Puller {
    store: Store,
    room: Room,
    under_way: Mutex<UnderWay>,
}

#[derive(Default)]
struct UnderWay {
    shares: Shares,
    tasks: JoinSet<Result<()>>,
    /// Each task's zone, and when it began.
    zones: HashMap<task::Id, (i64, Instant)>,
    members_rooms: HashMap<String, Room>,
}

impl Job for Puller {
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
    pub fn new(store: Store) -> Self {
        Self {
            store,
            room: Room::for_zones(LARGE_ZONES_AT_ONCE),
            under_way: Mutex::default(),
        }
    }

    async fn round(&self) -> Result<bool> {
        let mut under_way = self.under_way.lock().await;
        if self.store.read(table::is_any_due).await? {
            self.start_pulls(&mut under_way).await?;
        }
        let Ok(Some(first)) = timeout(ROUND_TIME, under_way.tasks.join_next_with_id()).await else {
            return Ok(under_way
                .zones
                .values()
                .any(|(_, began)| began.elapsed() < PATIENCE));
        };
        let mut next = Some(first);
        while let Some(ended) = next {
            let (id, stored) = ended.unwrap_or_else(|error| (error.id(), Err(Error::Panicked)));
            if let Some((zone, _)) = under_way.zones.remove(&id) {
                under_way.shares.finish(zone);
            }
            stored?;
            next = under_way.tasks.try_join_next_with_id();
        }
        Ok(true)
    }

    async fn start_pulls(&self, under_way: &mut UnderWay) -> Result<()> {
        // All that is due may be waiting for silent masters, which is no reason to write.
        let shares = under_way.shares.clone();
        let looking = self
            .store
            .scan(move |tx| shares.choose(tx, &mut table::members_due(tx)?));
        if looking.await?.is_none() {
            return Ok(());
        }
        let shares = under_way.shares.clone();
        let (zones, shares, settings) = self.store.write(|tx| lease_due_zones(tx, shares)).await?;
        under_way.shares = shares;
        for zone in zones {
            let own = under_way.members_rooms.entry(zone.member.clone());
            let own = own.or_insert_with(|| Room::for_zones(1)).clone();
            let rooms = Rooms {
                own,
                shared: self.room.clone(),
            };
            let number = zone.number;
            let task =
                under_way
                    .tasks
                    .spawn(pull(self.store.clone(), zone, settings.clone(), rooms));
            under_way.zones.insert(task.id(), (number, Instant::now()));
        }
        Ok(())
    }
}

/// Takes zones that are due, so that no other process does.
fn lease_due_zones(
    tx: &Transaction<'_>,
    mut shares: Shares,
) -> Result<(Vec<Zone>, Shares, Settings)> {
    let mut members = table::members_due(tx)?;
    let mut leased = Vec::new();
    while let Some(choice) = shares.choose(tx, &mut members)? {
        shares.start(&choice);
        let mut zone = Zone {
            due: Some(after(tx.now(), LEASE)),
            ..choice.zone
        };
        table::save(tx, &mut zone)?;
        leased.push(zone);
    }
    Ok((leased, shares, settings::current(tx)?))
}

async fn pull(store: Store, zone: Zone, settings: Settings, rooms: Rooms) -> Result<()> {
    let Some(master) = &zone.master else {
        return Ok(());
    };
    let known = zone.refreshed.and(zone.serial);
    let fetched = transfer::fetch(&zone.origin(), master, known, &settings, rooms).await;
    let storing = store.write(move |tx| {
        let is_same = |now: &Zone| (now.number, now.revision) == (zone.number, zone.revision);
        let Some(mut zone) = table::find(tx, &zone.member, &zone.id)?.filter(is_same) else {
            return Ok(());
        };
        match fetched {
            Fetched::Zone(content, _room) => succeed(tx, &mut zone, Some(*content), &settings)?,
            Fetched::Unchanged => succeed(tx, &mut zone, None, &settings)?,
            Fetched::CrowdedOut => zone.due = Some(tx.now()),
            Fetched::Failed(reason) => fail(tx, &mut zone, &reason)?,
        }
        table::save(tx, &mut zone)
    });
    storing.await
}

/// Records a successful pull. Without `content`, the master has what the zone has.
fn succeed(
    tx: &Transaction<'_>,
    zone: &mut Zone,
    content: Option<Content>,
    settings: &Settings,
) -> Result<()> {
    if let Some(content) = content {
        records::publish(tx, zone, content, settings)?;
        let event = if zone.refreshed.is_some() {
            Event::SystemDeployment
        } else {
            Event::UserDeployment
        };
        events::post(tx, zone, event, "The zone is served as its master has it.")?;
    }
    zone.refreshed = Some(tx.now());
    zone.trouble = None;
    zone.due = Some(in_seconds(
        tx,
        soa(tx, zone)?.map_or(RETRY_SECONDS, |soa| soa.refresh),
    ));
    Ok(())
}

/// Records a failed pull. The member hears of the first failure in a row, and of the end of the
/// zone's service.
fn fail(tx: &Transaction<'_>, zone: &mut Zone, reason: &str) -> Result<()> {
    let trouble = format!("The transfer failed and will be tried again: {reason}.");
    if zone.trouble.is_none() {
        events::post(tx, zone, Event::TransferFailure, &trouble)?;
    }
    let soa = soa(tx, zone)?;
    let vouched = zone.refreshed.or(zone.updated).unwrap_or(zone.created);
    let age = tx.now().duration_since(vouched).as_secs();
    if soa
        .as_ref()
        .is_some_and(|soa| age > soa.expire.cast_unsigned().into())
    {
        records::clear(tx, zone.number)?;
        zone.serial = None;
        zone.refreshed = None;
        let text = "The zone has expired, and is not served until a transfer succeeds.";
        events::post(tx, zone, Event::GeneralError, text)?;
    }
    zone.trouble = Some(trouble);
    zone.due = Some(in_seconds(tx, soa.map_or(RETRY_SECONDS, |soa| soa.retry)));
    Ok(())
}

fn soa(tx: &Transaction<'_>, zone: &Zone) -> Result<Option<SOA>> {
    Ok(records::at_top(tx, zone)?.iter().find_map(Record::soa))
}

fn in_seconds(tx: &Transaction<'_>, seconds: i32) -> Timestamp {
    let seconds = seconds.clamp(SHORTEST_WAIT_SECONDS, LONGEST_WAIT_SECONDS);
    after(tx.now(), SignedDuration::from_secs(seconds.into()))
}

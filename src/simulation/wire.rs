//! The network between the gateway and the registry.

use std::any::Any;
use std::sync::Arc;

use eppgate_epp_client::link::Exchange;
use frontend::embedded::EmbeddedLink;
use futures_util::FutureExt;
use futures_util::future::BoxFuture;
use jiff::{SignedDuration, Timestamp};
use parking_lot::Mutex;
use registrar::backend::{Error, Link, LinkSetup};
use store::Transaction;
use store::clock::Clock;
use store::lease::Fence;

use super::{calendar, core, stranger, world, xml};

/// The chance that a late frame lands before any given other frame, in thousandths.
const LANDING: u32 = 100;
/// How long the link stays down once an outage's days have passed.
const END_OF_OUTAGE: SignedDuration = SignedDuration::from_millis(300);

#[derive(Default)]
pub struct Wire {
    down_until: Arc<Mutex<Timestamp>>,
    /// Whoever sends a frame with this text in it panics.
    pub poison: Option<&'static str>,
    pub ambush: Option<Ambush>,
    late: Vec<String>,
}

impl Wire {
    pub fn stay_down_until(&self, end: Timestamp) {
        *self.down_until.lock() = end;
    }
}

/// Something that waits for the middle of a command.
#[derive(Clone, Copy, Debug)]
pub enum Ambush {
    /// Ends the eve of an expiry, once this many frames have passed.
    Expiry { frames: u32 },
    /// Takes the link down for days when the next change has landed, and before its answer.
    Outage { days: i64 },
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    FrameDropped,
    ReplyDropped,
    LandsLate,
}

/// Stands in for the sessions with a remote registry.
///
/// It has its own handles on the time and the link, since the store's writer asks about both and
/// that thread has no world.
pub struct Peer {
    clock: Clock,
    down_until: Arc<Mutex<Timestamp>>,
    skew: SignedDuration,
}

impl Peer {
    pub fn new() -> Self {
        world::with(|world| Self {
            clock: world.core.store.clock().clone(),
            down_until: world.wire.down_until.clone(),
            skew: world.stranger.skew(),
        })
    }
}

impl Link for Peer {
    fn exchange<'a>(
        &'a self,
        call: &'a mut dyn Exchange,
        _fence: Option<Arc<dyn Fence>>,
    ) -> BoxFuture<'a, Result<(), Error>> {
        send(call).boxed()
    }

    fn offers<'a>(&'a self, uri: &'a str) -> BoxFuture<'a, Result<bool, Error>> {
        async move {
            ensure_up()?;
            Ok(world::with(|world| {
                world.core.registry.offers(uri) && !world.stranger.withdraws(uri)
            }))
        }
        .boxed()
    }

    fn ready(&self) -> BoxFuture<'_, Result<(), Error>> {
        async { ensure_up() }.boxed()
    }

    fn registry_time(&self) -> Option<Timestamp> {
        Some(self.clock.now() + self.skew)
    }

    fn is_down(&self) -> bool {
        self.clock.now() < *self.down_until.lock()
    }
}

/// The link to an embedded registry, whose frames take the simulated wire while a run lasts.
struct Tapped(EmbeddedLink);

impl Link for Tapped {
    fn exchange<'a>(
        &'a self,
        call: &'a mut dyn Exchange,
        fence: Option<Arc<dyn Fence>>,
    ) -> BoxFuture<'a, Result<(), Error>> {
        if world::is_running() {
            send(call).boxed()
        } else {
            self.0.exchange(call, fence)
        }
    }

    fn offers<'a>(&'a self, uri: &'a str) -> BoxFuture<'a, Result<bool, Error>> {
        self.0.offers(uri)
    }

    fn has_other_client(&self, tx: &Transaction<'_>) -> store::Result<bool> {
        self.0.has_other_client(tx)
    }

    fn embedded(&self) -> Option<&dyn Any> {
        self.0.embedded()
    }
}

pub fn connect(setup: LinkSetup<'_>) -> Box<dyn Link> {
    match setup.config.remote {
        Some(_) => Box::new(Peer::new()),
        None => Box::new(Tapped(EmbeddedLink::new(setup))),
    }
}

fn ensure_up() -> Result<(), Error> {
    let now = core::now();
    if world::with(|world| now < *world.wire.down_until.lock()) {
        return Err(Error::Unreachable("the link is down".into()));
    }
    Ok(())
}

async fn send(call: &mut dyn Exchange) -> Result<(), Error> {
    let answer = exchange(String::from_utf8_lossy(call.frame()).into_owned()).await?;
    call.take_answer(&answer)?;
    Ok(())
}

async fn exchange(frame: String) -> Result<Vec<u8>, Error> {
    world::step("before a frame").await;
    let poison = world::with(|world| world.wire.poison);
    assert!(
        !poison.is_some_and(|poison| frame.contains(poison)),
        "a poisoned frame"
    );
    ensure_up()?;
    land_late_frames(&frame);
    let outage = spring_ambush(&frame);
    let fault = if outage.is_some() {
        Some(Fault::ReplyDropped)
    } else {
        draw_fault(&frame)
    };
    if let Some(fault) = fault {
        world::note(format!("frame {fault:?}: {}", summary(&frame)));
    }
    let mut answer = None;
    match fault {
        None => answer = Some(deliver(&frame, false)),
        Some(Fault::FrameDropped) => {}
        Some(Fault::ReplyDropped) => drop(deliver(&frame, false)),
        Some(Fault::LandsLate) => world::with(|world| world.wire.late.push(frame)),
    }
    if let Some(days) = outage {
        calendar::leap(calendar::days(days));
        let until = core::now() + END_OF_OUTAGE;
        world::with(|world| world.wire.stay_down_until(until));
    }
    world::step("after a frame").await;
    answer.ok_or_else(|| Error::Lost("no answer came".into()))
}

fn draw_fault(frame: &str) -> Option<Fault> {
    let candidates = [Fault::FrameDropped, Fault::ReplyDropped, Fault::LandsLate];
    // Most frames are questions, and the changes are what matters.
    let weight = if xml::is_change(frame) { 4 } else { 1 };
    world::with(|world| {
        if world.stranger.hangs_up_on(frame) {
            return Some(Fault::FrameDropped);
        }
        world.fault(world.faults.frame * weight, &candidates)
    })
}

/// Returns the days of an outage that begins with this frame.
fn spring_ambush(frame: &str) -> Option<i64> {
    if xml::verb(frame) == "poll" {
        return None;
    }
    let left = match world::with(|world| world.wire.ambush.take())? {
        Ambush::Outage { days } if xml::is_change(frame) => {
            world::note(format!("ambush by outage: {days} days"));
            return Some(days);
        }
        Ambush::Expiry { frames: 0 } => {
            world::note(format!("ambush by expiry: before {}", summary(frame)));
            calendar::leap_past_the_eve();
            return None;
        }
        Ambush::Expiry { frames } => Ambush::Expiry { frames: frames - 1 },
        waiting => waiting,
    };
    world::with(|world| world.wire.ambush = Some(left));
    None
}

/// A late frame outlasts crashes, but not the next change to its object: no client could guard
/// against one that may land at any later time.
fn land_late_frames(next: &str) {
    for frame in world::with(|world| std::mem::take(&mut world.wire.late)) {
        let is_pressed = xml::is_change(next) && xml::object(&frame) == xml::object(next);
        if is_pressed || world::with(|world| world.happens(LANDING)) {
            deliver(&frame, true);
        } else {
            world::with(|world| world.wire.late.push(frame));
        }
    }
}

pub fn land_all_late_frames() {
    for frame in world::with(|world| std::mem::take(&mut world.wire.late)) {
        deliver(&frame, true);
    }
}

fn deliver(frame: &str, was_late: bool) -> Vec<u8> {
    let (answer, code) = stranger::answer(frame, was_late);
    if code != "1300" {
        let lateness = if was_late { "late " } else { "" };
        world::note(format!("{lateness}{}: {code}", summary(frame)));
    }
    answer
}

/// Describes a frame for the trace, as in `domain:create d1.shop`. The id of a contact's copy is
/// random, so a trace leaves it out.
fn summary(frame: &str) -> String {
    let operation = xml::attribute(frame, "op")
        .map(|word| format!(" {word}"))
        .unwrap_or_default();
    let name = xml::object(frame);
    let name = if name.starts_with("C-") {
        "a copy"
    } else {
        name
    };
    format!("{}{operation} {name}", xml::verb(frame))
}

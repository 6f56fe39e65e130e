//! The network between the gateway and the registry, which notes each change that the registry makes.

use std::collections::HashSet;
use std::sync::Arc;

use super::world;
use crate::backend::Error;
use crate::registry::registrars::IN_PROCESS_ID;
use crate::registry::{Registry, Session};

const CHANGING_VERBS: [&str; 5] = ["<create>", "<update>", "<renew>", "<delete>", "<transfer "];
/// The chance that a late frame lands before any given other frame, in thousandths.
const LANDING: u32 = 100;

pub struct Wire {
    pub registry: Arc<Registry>,
    pub is_down: bool,
    /// Whoever sends a frame with this text in it panics.
    pub poison: Option<&'static str>,
    late: Vec<String>,
    assigned: HashSet<String>,
    /// The changing frames that the registry carried out, in order.
    pub applied: Vec<Applied>,
}

pub struct Applied {
    pub frame: String,
    pub was_late: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Mishap {
    FrameDropped,
    ReplyDropped,
    LandsLate,
}

impl Wire {
    pub fn to(registry: Arc<Registry>) -> Self {
        let (late, assigned, applied) = Default::default();
        Self { registry, is_down: false, poison: None, late, assigned, applied }
    }
}

pub async fn exchange(frame: String) -> Result<String, Error> {
    world::step("before a frame").await;
    let (is_down, poison) = world::with(|world| (world.wire.is_down, world.wire.poison));
    assert!(!poison.is_some_and(|poison| frame.contains(poison)), "a poisoned frame");
    if is_down {
        return Err(Error::Unreachable("the link is down".into()));
    }
    land_late_frames(&frame);
    let mishaps = [Mishap::FrameDropped, Mishap::ReplyDropped, Mishap::LandsLate];
    // Most frames are questions, and the changes are what matters.
    let weight = if is_change(&frame) { 4 } else { 1 };
    let mishap = world::with(|world| world.mishap(world.faults.frame * weight, &mishaps));
    if let Some(mishap) = mishap {
        world::note(format!("frame {mishap:?}: {}", summary(&frame)));
    }
    let mut answer = None;
    match mishap {
        None => answer = Some(deliver(frame, false)),
        Some(Mishap::FrameDropped) => {}
        Some(Mishap::ReplyDropped) => drop(deliver(frame, false)),
        Some(Mishap::LandsLate) => world::with(|world| world.wire.late.push(frame)),
    }
    world::step("after a frame").await;
    answer.ok_or_else(|| Error::Lost("no answer came".into()))
}

/// A late frame outlasts crashes, but not the next change to its object: no client could guard
/// against one that may land at any later time.
fn land_late_frames(next: &str) {
    for frame in world::with(|world| std::mem::take(&mut world.wire.late)) {
        let is_pressed = is_change(next) && object(&frame) == object(next);
        if is_pressed || world::with(|world| world.happens(LANDING)) {
            deliver(frame, true);
        } else {
            world::with(|world| world.wire.late.push(frame));
        }
    }
}

fn deliver(frame: String, was_late: bool) -> String {
    let registry = world::with(|world| world.wire.registry.clone());
    let session = Session::in_process(IN_PROCESS_ID);
    let answer = world::aside(registry.exchange(&session, frame.as_bytes())).unwrap();
    let code = answer.split("code=\"").nth(1).and_then(|rest| rest.get(..4)).unwrap();
    if code != "1300" {
        let lateness = if was_late { "late " } else { "" };
        world::note(format!("{lateness}{}: {code}", summary(&frame)));
    }
    // A create that is repeated under its reference only gets the id that it got before.
    let application = answer.split("applicationID>").nth(1);
    let is_echo = frame.contains(":reference>")
        && !world::with(|world| {
            world.wire.assigned.insert(application.unwrap_or(object(&answer)).into())
        });
    if code.starts_with('1') && is_change(&frame) && !is_echo {
        world::with(|world| world.wire.applied.push(Applied { frame, was_late }));
    }
    answer
}

fn is_change(frame: &str) -> bool {
    CHANGING_VERBS.iter().any(|verb| frame.contains(verb))
}

/// The first name or id in a frame.
pub fn object(frame: &str) -> &str {
    let is_naming = |part: &&str| {
        let tag = part.split([' ', '>']).next().unwrap_or_default();
        tag.ends_with(":name") || tag.ends_with(":id") || tag.ends_with(":roid")
    };
    frame.split('<').find(is_naming).and_then(|part| part.split('>').nth(1)).unwrap_or_default()
}

/// Like `domain:create d1.shop`. The id of a contact's copy is random, so a trace leaves it out.
fn summary(frame: &str) -> String {
    let tags = frame.split('<').filter_map(|part| part.split([' ', '>']).next());
    let verb = tags.into_iter().find(|tag| tag.contains(':')).unwrap_or("poll");
    let name = object(frame);
    format!("{verb} {}", if name.starts_with("C-") { "a copy" } else { name })
}

//! A registry that someone else wrote: the core, behind a set of habits that rewrite its frames.

mod answers;
mod habits;
mod mailbox;

use std::collections::{BTreeMap, BTreeSet};

use eppgate_epp_client::namespace::{CHANGE_POLL, GRACE};
use jiff::{SignedDuration, Timestamp};

pub use self::habits::{Character, Habit};
use super::{core, rival, world, xml};

/// The reasons of refusals that a gateway can always get round, and so must not pass on.
pub const AVOIDABLE: [&str; 2] = [OVERLOADED, TOO_SHORT];
const OVERLOADED: &str = "Overloaded";
const TOO_SHORT: &str = "Twenty characters at least";
/// A name that makes the registry refuse a whole check.
pub const DISLIKED_NAME: &str = "disliked.shop";
pub const CLONE_PREFIX: &str = "clone-";
const HANG_UP_VERBS: [&str; 5] = [
    "domain:create",
    "domain:update",
    "domain:renew",
    "domain:delete",
    "domain:transfer",
];

#[derive(Default)]
pub struct Stranger {
    pub character: Character,
    /// A number from the seed that varies what a habit picks on.
    quirk: usize,
    /// Until when each new object is denied.
    hidden: BTreeMap<String, Timestamp>,
    /// The frames whose last sending met 2400. The next one does not.
    turned_away: BTreeSet<String>,
    /// Unread messages that are not the core's.
    messages: Vec<String>,
    /// The frames that were answered with 1001 and never carried out.
    pub refused_later: Vec<String>,
}

impl Stranger {
    pub fn new(character: Character, seed: u64) -> Self {
        Self {
            character,
            quirk: usize::from(seed as u8),
            ..Self::default()
        }
    }

    /// How far the time in its greeting is ahead of the core's.
    pub fn skew(&self) -> SignedDuration {
        let minutes = if self.quirk.is_multiple_of(2) { 1 } else { -1 };
        SignedDuration::from_mins(if self.character.has(Habit::SkewedClock) {
            minutes
        } else {
            0
        })
    }

    pub fn withdraws(&self, namespace: &str) -> bool {
        (namespace == GRACE && self.character.has(Habit::NoGraceExtension))
            || (namespace == CHANGE_POLL && self.character.has(Habit::SilentOnChanges))
    }

    /// Every third domain has one verb that never gets through. Applications are exempt: no query
    /// reveals what became of one, so only the operator could end its command.
    pub fn hangs_up_on(&self, frame: &str) -> bool {
        let mark = xml::object(frame).bytes().map(usize::from).sum::<usize>() + self.quirk;
        self.character.has(Habit::HangsUp)
            && xml::is_change(frame)
            && !frame.contains(":reference>")
            && HANG_UP_VERBS.get(mark % (3 * HANG_UP_VERBS.len())) == Some(&xml::verb(frame))
    }

    /// Whether it has nothing more to show or tell.
    pub fn is_calm(&self, now: Timestamp) -> bool {
        self.messages.is_empty() && self.hidden.values().all(|until| *until <= now)
    }
}

/// The answer to one of the gateway's frames, as it goes on the wire, and its result code.
pub fn answer(frame: &str, was_late: bool) -> (Vec<u8>, String) {
    let character = world::with(|world| world.stranger.character.clone());
    let answer = if character.has(Habit::Overloaded) && is_turned_away(frame) {
        if xml::is_change(frame) && world::with(|world| world.happens(500)) {
            serve(&character, frame, was_late);
        }
        answers::made_up(frame, 2400, OVERLOADED, "")
    } else {
        answers::reworded(&character, serve(&character, frame, was_late))
    };
    let code = xml::code(&answer).into();
    (answers::encoded(&character, answer), code)
}

fn is_turned_away(frame: &str) -> bool {
    let text = xml::without(frame, "clTRID");
    world::with(|world| {
        !world.stranger.turned_away.remove(&text)
            && world.happens(70)
            && world.stranger.turned_away.insert(text)
    })
}

fn serve(character: &Character, frame: &str, was_late: bool) -> String {
    let verb = xml::verb(frame);
    if verb == "poll" {
        return mailbox::poll(character, frame);
    }
    if let Some((code, reason)) = objection(character, frame) {
        return answers::made_up(frame, code, reason, "");
    }
    if character.has(Habit::RefusesLater)
        && is_worth_a_review(frame)
        && world::with(|world| world.happens(250))
    {
        mailbox::refuse_later(frame);
        return answers::made_up(frame, 1001, "Pending", "");
    }
    if character.has(Habit::ClonesContacts) && verb == "domain:info" {
        clone_registrant(character.client_id(), xml::object(frame));
    }
    let answer = if character.has(Habit::ReplacesContacts) && verb == "contact:update" {
        core::run_for_gateway(
            &xml::rewrite(frame, "contact:chg", &with_gaps_erased),
            was_late,
        )
    } else {
        core::run_for_gateway(frame, was_late)
    };
    if character.has(Habit::ShowsLate) && verb.ends_with(":create") && xml::code(&answer) == "1000"
    {
        let until = core::now() + SignedDuration::from_secs(1);
        world::with(|world| {
            world
                .stranger
                .hidden
                .insert(xml::object(frame).into(), until)
        });
    }
    let is_foreign = xml::text(&answer, "host:clID").is_some_and(|id| id != character.client_id());
    if character.has(Habit::HidesForeignHosts) && is_foreign {
        return answers::made_up(frame, 2201, "Not your host", "");
    }
    answer
}

/// Returns the code and reason with which a habit refuses `frame` before the core sees it.
fn objection(character: &Character, frame: &str) -> Option<(u16, &'static str)> {
    let verb = xml::verb(frame);
    let hidden_until = world::with(|world| world.stranger.hidden.get(xml::object(frame)).copied());
    if verb.ends_with(":info") && hidden_until.is_some_and(|until| core::now() < until) {
        return Some((2303, "No such object"));
    }
    if character.has(Habit::RefusesTransferQuery) && frame.contains("op=\"query\"") {
        return Some((2101, "No queries"));
    }
    if character.has(Habit::NoGraceExtension) && frame.contains("<rgp:") {
        return Some((2103, "No such extension"));
    }
    let password = xml::text(frame, "domain:pw").or(xml::text(frame, "contact:pw"));
    if character.has(Habit::WantsLongAuthInfo)
        && (verb.ends_with(":create") || verb.ends_with(":update"))
        && password.is_some_and(|password| password.len() < 20)
    {
        return Some((2306, TOO_SHORT));
    }
    let is_spoilt = frame.matches("<domain:name>").count() > 10 || frame.contains(DISLIKED_NAME);
    (character.has(Habit::LimitsChecks) && is_spoilt).then_some((2306, "Check other names"))
}

/// Like any registry, it refuses at once a repeat, and a domain that is not the sender's to change.
fn is_worth_a_review(frame: &str) -> bool {
    let sql = "SELECT number FROM registry_objects
               WHERE kind = 'domain' AND name = ?1 AND sponsor <> 'rival'
                 AND COALESCE(json_extract(transfer, '$.status'), '') NOT LIKE 'pending'";
    matches!(xml::verb(frame), "domain:renew" | "domain:delete")
        && !frame.contains("<launch:")
        && !core::has_applied(frame)
        && !core::rows::<i64>(sql, xml::object(frame)).is_empty()
}

/// The core keeps no contact without e-mail, so that gets a stand-in.
fn with_gaps_erased(changes: &str) -> String {
    let element = |tag: &str, erased: &str| {
        format!(
            "<{tag}>{}</{tag}>",
            xml::text(changes, tag).unwrap_or(erased)
        )
    };
    let voice = element("contact:voice", "");
    let email = element("contact:email", "erased@example.org");
    let rest = xml::without(&xml::without(changes, "contact:voice"), "contact:email");
    let place = rest.find("<contact:authInfo").unwrap_or(rest.len());
    format!("{}{voice}{email}{}", &rest[..place], &rest[place..])
}

/// The gateway cannot tell that this happens at its first look, and not at the transfer.
fn clone_registrant(client_id: &str, domain: &str) {
    let sql = "SELECT domain.number FROM registry_objects domain JOIN registry_objects contact
                   ON contact.number = json_extract(domain.details, '$.registrant')
               WHERE domain.kind = 'domain' AND domain.name = ?1
                 AND domain.sponsor <> 'rival' AND contact.sponsor = 'rival'";
    let Some(number) = core::rows::<i64>(sql, domain).pop() else {
        return;
    };
    let id = format!("{CLONE_PREFIX}{number}");
    core::exchange(client_id, &rival::contact_creation(&id));
    let change = format!(
        "<domain:name>{domain}</domain:name><domain:chg><domain:registrant>{id}</domain:registrant></domain:chg>"
    );
    core::exchange(client_id, &xml::command("domain:update", "", &change));
}

//! The poll queue of a registry that keeps some news to itself, and has some that the core has not.

use super::{Character, Habit, answers};
use crate::simulation::{core, world, xml};

const OWN_ID_PREFIX: &str = "verdict-";

pub fn poll(character: &Character, frame: &str) -> String {
    if let Some(id) = xml::attribute(frame, "msgID").filter(|id| id.starts_with(OWN_ID_PREFIX)) {
        let is_other = |message: &String| xml::attribute(message, "id") != Some(id);
        world::with(|world| world.stranger.messages.retain(is_other));
        return answers::made_up(frame, 1000, "Done", "");
    }
    let own = world::with(|world| world.stranger.messages.first().cloned());
    if let Some(message) = own.filter(|_| frame.contains("op=\"req\"")) {
        return answers::made_up(frame, 1301, "A message", &message);
    }
    loop {
        let answer = core::exchange(character.client_id(), frame);
        if xml::code(&answer) != "1301" || !is_withheld(character, &answer) {
            return answer;
        }
        let id = xml::attribute(&answer, "id").unwrap();
        let acknowledgement = format!("<command><poll op=\"ack\" msgID=\"{id}\"/></command>");
        core::exchange(character.client_id(), &xml::frame(&acknowledgement));
    }
}

fn is_withheld(character: &Character, message: &str) -> bool {
    let is_end = xml::text(message, "domain:trStatus").is_some_and(|status| status != "pending");
    (character.has(Habit::SilentOnTransfers) && is_end)
        || (character.has(Habit::SilentOnChanges) && message.contains("<changePoll:"))
}

/// Queues the message that `frame`, which was answered with 1001, has been refused.
pub fn refuse_later(frame: &str) {
    let now = core::now();
    let name = xml::object(frame);
    let ids = answers::transaction_ids(xml::text(frame, "clTRID").unwrap());
    world::with(|world| {
        let stranger = &mut world.stranger;
        stranger.refused_later.push(frame.into());
        let number = stranger.refused_later.len();
        stranger.messages.push(format!(
            "<msgQ count=\"1\" id=\"{OWN_ID_PREFIX}{number}\"><qDate>{now}</qDate><msg>Refused</msg></msgQ>\
             <resData><domain:panData xmlns:domain=\"urn:ietf:params:xml:ns:domain-1.0\">\
             <domain:name paResult=\"0\">{name}</domain:name><domain:paTRID>{ids}</domain:paTRID>\
             <domain:paDate>{now}</domain:paDate></domain:panData></resData>"
        ));
    });
}

//! What habits make of the core's answers.

use super::{Character, Habit};
use crate::simulation::xml;

const MAPPINGS: [&str; 6] = [
    "domain",
    "host",
    "contact",
    "emailFwd",
    "nameWatch",
    "defReg",
];
const NAMES: [&str; 4] = ["domain:name", "domain:hostObj", "domain:host", "host:name"];

pub fn reworded(character: &Character, mut answer: String) -> String {
    for tag in omissions(character, &answer) {
        answer = xml::without(&answer, tag);
    }
    if character.has(Habit::HidesAuthInfo) {
        for mapping in MAPPINGS {
            answer = xml::rewrite(&answer, &format!("{mapping}:pw"), &|_| String::new());
        }
    }
    if character.has(Habit::QuotesOnlyFreeNames) && answer.contains("<domain:name avail=\"0\"") {
        answer = xml::without(&answer, "fee:chkData");
    }
    if character.has(Habit::OddSpelling) {
        for tag in NAMES {
            answer = xml::rewrite(&answer, tag, &misspelled);
        }
    }
    answer.replace("<extension></extension>", "")
}

fn omissions(character: &Character, answer: &str) -> Vec<&'static str> {
    let mut tags = Vec::new();
    if character.has(Habit::Terse) {
        tags.extend([
            "domain:crID",
            "domain:upID",
            "domain:upDate",
            "domain:trDate",
        ]);
        tags.extend(["host:upID", "host:upDate", "contact:upID", "contact:upDate"]);
        // No registrar could do without the expiry date in an info.
        tags.push(if answer.contains("<domain:infData") {
            "domain:crDate"
        } else {
            "domain:exDate"
        });
    }
    if character.has(Habit::BreaksSchema) {
        tags.extend(["contact:clID", "domain:acDate"]);
    }
    if character.has(Habit::NoGraceExtension) {
        tags.push("rgp:infData");
    }
    if character.has(Habit::ListsNoSubordinateHosts) {
        tags.push("domain:host");
    }
    tags
}

fn misspelled(name: &str) -> String {
    if name.contains("xn--") {
        idna::domain_to_unicode(name).0
    } else if name.len().is_multiple_of(2) {
        name.to_uppercase()
    } else {
        format!("{name}.")
    }
}

pub fn encoded(character: &Character, answer: String) -> Vec<u8> {
    if !character.has(Habit::WideMessages) || xml::code(&answer) != "1301" {
        return answer.into_bytes();
    }
    let declared = format!("\u{feff}{}", answer.replacen("UTF-8", "UTF-16", 1));
    declared.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

/// An answer to `frame` that the core has no part in.
pub fn made_up(frame: &str, code: u16, reason: &str, rest: &str) -> String {
    let id = xml::text(frame, "clTRID").unwrap_or_default();
    xml::frame(&format!(
        "<response><result code=\"{code}\"><msg>{reason}</msg></result>{rest}<trID>{}</trID></response>",
        transaction_ids(id)
    ))
}

pub fn transaction_ids(client_id: &str) -> String {
    format!("<clTRID>{client_id}</clTRID><svTRID>for-{client_id}</svTRID>")
}

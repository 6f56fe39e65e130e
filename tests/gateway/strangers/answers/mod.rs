//! Answers that are spelled, encoded or limited in other ways than ours.

mod contacts;
mod encodings;
mod gaps;
mod limits;
mod spellings;

use crate::support::scripted::{Scripted, xml};

/// Has the registry leave these elements out of its answers to frames that contain `pattern`.
fn omit(registry: &Scripted, pattern: &str, elements: &'static [&str]) {
    registry.rewrite(pattern, move |answer| {
        let without = |answer: String, element: &&str| xml::replacing(&answer, element, "");
        elements.iter().fold(answer.to_owned(), without)
    });
}

/// What follows `<msgQ>` in a message that the registry has updated a domain.
fn update_of(name: &str, repository_id: &str, reason: &str) -> String {
    let shown = format!("<name>{name}</name><roid>{repository_id}</roid>");
    let change = format!(
        "<extension><changeData xmlns='urn:ietf:params:xml:ns:changePoll-1.0'>\
         <operation>update</operation><reason>{reason}</reason></changeData></extension>"
    );
    xml::data(xml::DOMAIN, "infData", &shown) + &change
}

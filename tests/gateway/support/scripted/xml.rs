//! Frames written by hand. They give the object namespaces no prefix, unlike the gateway's own.

use roxmltree::Document;

use super::{Act, CLIENT_ID, PASSWORD};

pub const EPP: &str = "urn:ietf:params:xml:ns:epp-1.0";
pub const DOMAIN: &str = "urn:ietf:params:xml:ns:domain-1.0";
pub const HOST: &str = "urn:ietf:params:xml:ns:host-1.0";
pub const CONTACT: &str = "urn:ietf:params:xml:ns:contact-1.0";
pub const GRACE: &str = "urn:ietf:params:xml:ns:rgp-1.0";
pub const OBJECTS: &[&str] = &[DOMAIN, HOST, CONTACT];

fn each(element: &str, values: &[&str]) -> String {
    values
        .iter()
        .map(|value| format!("<{element}>{value}</{element}>"))
        .collect()
}

pub fn greeting(objects: &[&str], extensions: &[&str]) -> String {
    greeting_at(&jiff::Timestamp::now().to_string(), objects, extensions)
}

pub fn greeting_at(time: &str, objects: &[&str], extensions: &[&str]) -> String {
    let objects = each("objURI", objects);
    let extensions = each("extURI", extensions);
    format!(
        "<epp xmlns='{EPP}'><greeting><svID>Scripted</svID><svDate>{time}</svDate><svcMenu>\
         <version>1.0</version><lang>en</lang>{objects}<svcExtension>{extensions}</svcExtension>\
         </svcMenu><dcp><access><all/></access><statement><purpose><prov/></purpose><recipient>\
         <ours/></recipient><retention><stated/></retention></statement></dcp></greeting></epp>"
    )
}

/// `content` follows the result.
pub fn response(code: u32, content: &str) -> String {
    format!(
        "<epp xmlns='{EPP}'><response><result code='{code}'><msg>Scripted</msg></result>{content}\
         <trID><clTRID>{{clTRID}}</clTRID><svTRID>srv-1</svTRID></trID></response></epp>"
    )
}

pub fn result(code: u32) -> String {
    response(code, "")
}

pub fn say(code: u32) -> Act {
    Act::Say(result(code))
}

pub fn data(namespace: &str, element: &str, content: &str) -> String {
    format!("<resData><{element} xmlns='{namespace}'>{content}</{element}></resData>")
}

pub fn info(namespace: &str, content: &str) -> Act {
    Act::Say(response(1000, &data(namespace, "infData", content)))
}

/// Answers with the least that can be said of one of the registrar's domains, and then `more`.
pub fn domain_info(name: &str, more: &str) -> Act {
    info(
        DOMAIN,
        &format!("<name>{name}</name><roid>D1-EX</roid><clID>{CLIENT_ID}</clID>{more}"),
    )
}

/// Returns the answer to a check of one name, which is taken.
pub fn taken(name: &str, reason: &str) -> String {
    let answer = format!("<cd><name avail='0'>{name}</name><reason>{reason}</reason></cd>");
    response(1000, &data(DOMAIN, "chkData", &answer))
}

pub(super) fn all_available(check: &str) -> String {
    let answer = |name: &String| format!("<cd><name avail='1'>{name}</name></cd>");
    let answers: String = texts(check, "name").iter().map(answer).collect();
    response(1000, &data(DOMAIN, "chkData", &answers))
}

pub(super) fn command(content: &str) -> String {
    format!("<epp xmlns='{EPP}'><command>{content}</command></epp>")
}

pub(super) fn login() -> String {
    command(&format!(
        "<login><clID>{CLIENT_ID}</clID><pw>{PASSWORD}</pw><options><version>1.0</version>\
         <lang>en</lang></options><svcs>{}<svcExtension><extURI>{GRACE}</extURI></svcExtension>\
         </svcs></login>",
        each("objURI", OBJECTS)
    ))
}

pub fn echoing(answer: &str, frame: &str) -> String {
    answer.replace("{clTRID}", &texts(frame, "clTRID").concat())
}

/// Returns the text of each element with this local name.
pub fn texts(frame: &str, element: &str) -> Vec<String> {
    let document = Document::parse(frame).unwrap();
    let found = document
        .descendants()
        .filter(|node| node.tag_name().name() == element);
    found
        .map(|node| node.text().unwrap_or_default().to_owned())
        .collect()
}

pub(super) fn has_empty_container(frame: &str) -> bool {
    let document = Document::parse(frame).unwrap();
    let mut empty = document.descendants().filter(|node| !node.has_children());
    empty.any(|node| match node.tag_name().name() {
        "chg" => !frame.contains(":restore"),
        name => ["extension", "svcExtension", "add", "rem", "ns"].contains(&name),
    })
}

/// Replaces each element `name`, from its start tag to its end tag, with `replacement`.
pub fn replacing(xml: &str, name: &str, replacement: &str) -> String {
    let mut done = String::new();
    let mut rest = xml;
    while let Some(found) = extent(rest, name) {
        done = done + &rest[..found.start] + replacement;
        rest = &rest[found.end..];
    }
    done + rest
}

/// Returns the text of the first element `name`.
pub fn text_of<'a>(xml: &'a str, name: &str) -> Option<&'a str> {
    let (_, content) = xml[extent(xml, name)?].split_once('>')?;
    Some(content.rsplit_once("</").map_or("", |(text, _)| text))
}

fn extent(xml: &str, name: &str) -> Option<std::ops::Range<usize>> {
    let opening = format!("<{name}");
    let is_whole = |at: &usize| xml[at + opening.len()..].starts_with([' ', '>', '/']);
    let start = xml
        .match_indices(&opening)
        .map(|(at, _)| at)
        .find(is_whole)?;
    let tag_end = start + xml[start..].find('>')? + 1;
    if xml[..tag_end].ends_with("/>") {
        return Some(start..tag_end);
    }
    let closing = format!("</{name}>");
    Some(start..tag_end + xml[tag_end..].find(&closing)? + closing.len())
}

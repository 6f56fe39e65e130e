//! Reads and rewrites frames as text. Both ends write them with the same prefixes and no blanks.

use std::ops::Range;

pub fn is_change(frame: &str) -> bool {
    match verb(frame).split_once(':') {
        Some((_, "transfer")) => attribute(frame, "op") != Some("query"),
        Some((_, action)) => !matches!(action, "info" | "check") && !action.ends_with("Info"),
        None => false,
    }
}

/// The first name or id in a frame.
pub fn object(frame: &str) -> &str {
    let is_naming = |part: &&str| {
        let tag = part.split([' ', '>']).next().unwrap_or_default();
        tag.ends_with(":name") || tag.ends_with(":id") || tag.ends_with(":roid")
    };
    frame
        .split('<')
        .find(is_naming)
        .and_then(|part| part.split('>').nth(1))
        .unwrap_or_default()
}

/// Returns the command of a frame, such as `domain:create`.
pub fn verb(frame: &str) -> &str {
    let mut tags = frame
        .split('<')
        .filter_map(|part| part.split([' ', '>']).next());
    tags.find(|tag| tag.contains(':')).unwrap_or("poll")
}

/// The result code of an answer.
pub fn code(answer: &str) -> &str {
    attribute(answer, "code").unwrap()
}

/// The value of the first attribute with this name.
pub fn attribute<'a>(xml: &'a str, name: &str) -> Option<&'a str> {
    xml.split_once(&format!(" {name}=\""))?.1.split('"').next()
}

/// The content of the first element `tag`.
pub fn text<'a>(xml: &'a str, tag: &str) -> Option<&'a str> {
    find(xml, tag).map(|element| &xml[element.content])
}

pub fn without(xml: &str, tag: &str) -> String {
    let Some(Element { whole, .. }) = find(xml, tag) else {
        return xml.into();
    };
    xml[..whole.start].to_owned() + &without(&xml[whole.end..], tag)
}

/// Replaces the content of each element `tag` that has any.
pub fn rewrite(xml: &str, tag: &str, change: &impl Fn(&str) -> String) -> String {
    let Some(Element { content, .. }) = find(xml, tag) else {
        return xml.into();
    };
    let changed = if content.is_empty() {
        String::new()
    } else {
        change(&xml[content.clone()])
    };
    format!(
        "{}{changed}{}",
        &xml[..content.start],
        rewrite(&xml[content.end..], tag, change)
    )
}

struct Element {
    whole: Range<usize>,
    content: Range<usize>,
}

fn find(xml: &str, tag: &str) -> Option<Element> {
    let opening = format!("<{tag}");
    let mut starts = xml.match_indices(&opening).map(|(start, _)| start);
    let start = starts.find(|start| xml[start + opening.len()..].starts_with([' ', '>', '/']))?;
    let inside = start + xml[start..].find('>')? + 1;
    if xml[..inside].ends_with("/>") {
        return Some(Element {
            whole: start..inside,
            content: inside..inside,
        });
    }
    let closing = format!("</{tag}>");
    let end = inside + xml[inside..].find(&closing)?;
    Some(Element {
        whole: start..end + closing.len(),
        content: inside..end,
    })
}

/// A whole frame with this content.
pub fn frame(content: &str) -> String {
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?><epp xmlns="urn:ietf:params:xml:ns:epp-1.0">{content}</epp>"#
    )
}

/// A command such as `domain:create`. `attributes` belong to EPP's own element.
pub fn command(verb: &str, attributes: &str, content: &str) -> String {
    let (mapping, action) = verb.split_once(':').unwrap();
    let namespace = format!(r#"xmlns:{mapping}="urn:ietf:params:xml:ns:{mapping}-1.0""#);
    frame(&format!(
        "<command><{action}{attributes}><{verb} {namespace}>{content}</{verb}></{action}></command>"
    ))
}

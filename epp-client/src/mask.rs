//! Makes frames fit for logs and traces.

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};

/// The stand-in for a secret. Its length suits every kind of password.
const MASK: &str = "********";
const UNREADABLE: &str = "<!-- the rest is not well-formed, and may hold secrets -->";

/// Replaces every password, authinfo and consent id in a frame. A valid frame stays valid.
///
/// Secrets are found by the local names of their elements, so also where a refusal quotes one. A
/// frame that is not well-formed is cut off at the fault.
pub fn mask_secrets(frame: &str) -> String {
    let mut masked = String::with_capacity(frame.len());
    if copy_masked(frame.trim_start_matches('\u{FEFF}'), &mut masked).is_none() {
        masked.push_str(UNREADABLE);
    }
    masked
}

fn copy_masked(frame: &str, masked: &mut String) -> Option<()> {
    let mut reader = Reader::from_str(frame);
    reader.config_mut().allow_dangling_amp = true;
    let mut in_auth_info = false;
    loop {
        let start = reader.buffer_position() as usize;
        let event = reader.read_event().ok()?;
        let (read, rest) = frame.split_at_checked(reader.buffer_position() as usize)?;
        match &event {
            Event::Eof => return Some(()),
            Event::Start(tag) if is_secret(tag, in_auth_info, rest) => {
                reader.read_to_end(tag.name()).ok()?;
                write_masked(masked, tag);
                continue;
            }
            Event::Start(tag) => in_auth_info = local_name(tag) == "authInfo",
            Event::End(_) => in_auth_info = false,
            _ => {}
        }
        masked.push_str(read.get(start..)?);
    }
}

fn local_name<'a>(tag: &'a BytesStart) -> &'a str {
    tag.local_name().into_inner()
}

/// Returns whether the element holds a secret. `content` is all that follows its start tag.
fn is_secret(tag: &BytesStart, in_auth_info: bool, content: &str) -> bool {
    match local_name(tag) {
        "pw" | "newPW" | "consent" => true,
        "null" => false,
        "authInfo" => {
            let content = content.trim_start();
            !content.starts_with('<') || content.starts_with("<![CDATA[")
        }
        _ => in_auth_info,
    }
}

/// Writes the element with the mask as its content. A masked `<ext>` would break its schema, so it
/// becomes a `<pw>`.
fn write_masked(masked: &mut String, tag: &BytesStart) {
    let name = local_name(tag);
    let prefix = tag.name().0.strip_suffix(name).unwrap_or_default();
    let name = if name == "ext" { "pw" } else { name };
    masked.extend([
        "<",
        prefix,
        name,
        tag.attributes_raw(),
        ">",
        MASK,
        "</",
        prefix,
        name,
        ">",
    ]);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_of_secret_is_masked() {
        for (xml, masked) in [
            (
                "<a><pw>se&amp;cret</pw> <newPW>x</newPW></a>",
                "<a><pw>*</pw> <newPW>*</newPW></a>",
            ),
            (
                "<x:pw roid='A-B'><![CDATA[</x:pw>]]></x:pw >",
                "<x:pw roid='A-B'>*</x:pw>",
            ),
            (
                "<d:authInfo> <d:ext><k>x</k></d:ext></d:authInfo>",
                "<d:authInfo> <d:pw>*</d:pw></d:authInfo>",
            ),
            ("<n:consent>secret</n:consent>", "<n:consent>*</n:consent>"),
            (
                "<value><authInfo>secret</authInfo></value>",
                "<value><authInfo>*</authInfo></value>",
            ),
        ] {
            assert_eq!(mask_secrets(xml), masked.replace('*', MASK));
        }
    }

    #[test]
    fn all_else_is_kept() {
        let xml =
            "<?xml version='1.0'?>\r\n<a b=\"pw\"><authInfo><null/></authInfo><c>é&lt;</c></a>";
        assert_eq!(mask_secrets(xml), xml);
    }

    #[test]
    fn a_broken_frame_gives_no_secret_away() {
        for xml in [
            "<a><pw>secret",
            "<a><pw>x</b>secret</pw></a>",
            "<a></b><pw>secret</pw>",
        ] {
            assert_eq!(mask_secrets(xml), format!("<a>{UNREADABLE}"));
        }
    }
}

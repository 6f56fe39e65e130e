//! Turns the events of quick-xml into entries, and prefixes into namespaces.

use std::borrow::Cow;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::attributes::{Attribute, Attributes};
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::Fault;
use super::encoding::is_plain;
use super::entry::Entry;
use super::text::{is_blank, is_legal};

// These bound the memory of a frame and the work for each of its elements.
const MAX_DEPTH: usize = 64;
const MAX_ENTRIES: usize = 200_000;
const MAX_ATTRIBUTES: usize = 64;
const MAX_PREFIXES: usize = 128;
const MAX_NAMESPACE_BYTES: usize = 512;

struct Parser<'a> {
    strict: bool,
    entries: Vec<Entry<'a>>,
    open: Vec<Open>,
    /// The prefixes in scope and their namespaces, innermost last.
    prefixes: Vec<(&'a str, &'a str)>,
}

/// An element whose end tag is still to come.
struct Open {
    index: usize,
    outer_prefixes: usize,
    has_children: bool,
}

pub(super) fn parse(source: &str, strict: bool) -> Result<Vec<Entry<'_>>, Fault> {
    let mut reader = Reader::from_str(source);
    reader.config_mut().allow_dangling_amp = !strict;
    let mut parser = Parser {
        strict,
        entries: Vec::with_capacity((source.len() / 32).min(256)),
        open: Vec::with_capacity(8),
        prefixes: Vec::with_capacity(4),
    };
    loop {
        let event = reader.read_event().map_err(|error| {
            ill_formed(format_args!("at byte {}, {error}", reader.error_position()))
        })?;
        let read = source
            .get(..reader.buffer_position() as usize)
            .unwrap_or_default();
        match event {
            Event::Start(tag) => parser.start(&tag, read.strip_suffix('>'))?,
            Event::Empty(tag) => {
                parser.start(&tag, read.strip_suffix("/>"))?;
                parser.end();
            }
            Event::End(_) => parser.end(),
            Event::Text(text) => parser.text(text.xml10_content())?,
            Event::CData(text) => parser.text(text.xml10_content())?,
            Event::GeneralRef(reference) => parser.reference(&reference)?,
            Event::DocType(_) => return Err(Fault::syntax("a DTD is not allowed; remove it")),
            Event::Comment(_) | Event::Decl(_) | Event::PI(_) => {}
            Event::Eof if parser.open.is_empty() => return Ok(parser.entries),
            Event::Eof => return Err(ill_formed("it ends before its last end tag")),
        }
    }
}

/// Decodes a client's frame, which has to be UTF-8.
pub(super) fn decode_strictly(frame: &[u8]) -> Result<&str, Fault> {
    let source = str::from_utf8(frame).map_err(|error| {
        Fault::syntax(format!(
            "byte {} is not UTF-8; send UTF-8",
            error.valid_up_to()
        ))
    })?;
    if !is_plain(source)
        && let Some(character) = source.chars().find(|character| !is_legal(*character))
    {
        return Err(ill_formed(format_args!(
            "remove the character U+{:04X}",
            character as u32
        )));
    }
    Ok(source.trim_start_matches('\u{FEFF}'))
}

fn ill_formed(problem: impl std::fmt::Display) -> Fault {
    Fault::syntax(format!("the frame is not well-formed XML: {problem}"))
}

fn limit(count: usize, most: usize, what: &str) -> Result<(), Fault> {
    if count <= most {
        return Ok(());
    }
    Err(Fault::syntax(format!(
        "the frame has more than {most} {what}; send fewer"
    )))
}

impl<'a> Parser<'a> {
    /// Opens an element. `read` ends with the text of `tag`, and unlike `tag` it lives as long as
    /// the frame, so entries can borrow from it.
    fn start(&mut self, tag: &BytesStart, read: Option<&'a str>) -> Result<(), Fault> {
        let text = read.and_then(|read| read.get(read.len().checked_sub(tag.len())?..));
        let (qualified_name, attributes) = text
            .and_then(|text| text.split_at_checked(tag.name().0.len()))
            .ok_or_else(|| ill_formed("a tag is broken"))?;
        limit(self.open.len() + 1, MAX_DEPTH, "levels of nested elements")?;
        limit(
            self.entries.len() + 1,
            MAX_ENTRIES,
            "elements and attributes",
        )?;
        let index = self.entries.len();
        let parent = match self.open.last_mut() {
            Some(parent) => {
                parent.has_children = true;
                parent.index
            }
            None if index == 0 => 0,
            None => return Err(ill_formed("it has a second root element")),
        };
        let (prefix, name) = qualified_name
            .split_once(':')
            .unwrap_or(("", qualified_name));
        self.open.push(Open {
            index,
            outer_prefixes: self.prefixes.len(),
            has_children: false,
        });
        self.entries.push(Entry {
            name,
            parent,
            ..Entry::default()
        });
        if !attributes.is_empty() {
            self.attributes(attributes, index)?;
        }
        let namespace = self.resolve(prefix)?;
        if let Some(entry) = self.entries.get_mut(index) {
            entry.namespace = namespace;
        }
        Ok(())
    }

    fn attributes(&mut self, text: &'a str, element: usize) -> Result<(), Fault> {
        for (count, attribute) in Attributes::new(text, 0)
            .with_checks(self.strict)
            .enumerate()
        {
            limit(count + 1, MAX_ATTRIBUTES, "attributes on one element")?;
            match attribute {
                Ok(attribute) => self.attribute(attribute, element)?,
                Err(error) if self.strict => return Err(ill_formed(error)),
                Err(_) => break,
            }
        }
        Ok(())
    }

    fn attribute(&mut self, attribute: Attribute<'a>, parent: usize) -> Result<(), Fault> {
        let name = attribute.key.0;
        let declared = if name == "xmlns" {
            Some("")
        } else {
            name.strip_prefix("xmlns:")
        };
        if let (Some(prefix), Cow::Borrowed(namespace)) = (declared, &attribute.value) {
            limit(
                self.prefixes.len() + 1,
                MAX_PREFIXES,
                "namespace declarations in scope",
            )?;
            limit(namespace.len(), MAX_NAMESPACE_BYTES, "bytes in a namespace")?;
            self.prefixes.push((prefix, namespace));
            return Ok(());
        }
        // EPP's own attributes have no prefix; `xsi:schemaLocation` and its like say nothing.
        if name.contains(':') {
            return Ok(());
        }
        let text = match attribute.normalized_value(XmlVersion::Implicit1_0) {
            Ok(text) => text,
            Err(error) if self.strict => return Err(ill_formed(error)),
            Err(_) => attribute.value,
        };
        let end = self.entries.len() + 1;
        self.entries.push(Entry {
            name,
            text,
            is_attribute: true,
            parent,
            end,
            ..Entry::default()
        });
        Ok(())
    }

    fn resolve(&self, prefix: &str) -> Result<&'a str, Fault> {
        match self
            .prefixes
            .iter()
            .rfind(|(declared, _)| *declared == prefix)
        {
            Some((_, namespace)) => Ok(namespace),
            None if prefix.is_empty() || !self.strict => Ok(""),
            None => Err(Fault::syntax(format!(
                "declare the prefix with xmlns:{prefix}"
            ))),
        }
    }

    fn end(&mut self) {
        let end = self.entries.len();
        let Some(open) = self.open.pop() else { return };
        self.prefixes.truncate(open.outer_prefixes);
        if let Some(entry) = self.entries.get_mut(open.index) {
            entry.end = end;
        }
    }

    fn text(&mut self, text: Cow<'a, str>) -> Result<(), Fault> {
        let Some(open) = self.open.last() else {
            let is_stray = self.strict && !is_blank(&text);
            return if is_stray {
                Err(ill_formed("it has text outside <epp>"))
            } else {
                Ok(())
            };
        };
        if open.has_children && is_blank(&text) {
            return Ok(());
        }
        match self.entries.get_mut(open.index) {
            Some(entry) if entry.text.is_empty() => entry.text = text,
            Some(entry) => entry.text.to_mut().push_str(&text),
            None => {}
        }
        Ok(())
    }

    fn reference(&mut self, reference: &BytesRef) -> Result<(), Fault> {
        let text = match reference.resolve_char_ref() {
            Ok(Some(character)) if is_legal(character) => Some(character.to_string().into()),
            _ => resolve_xml_entity(reference).map(Cow::Borrowed),
        };
        match text {
            Some(text) => self.text(text),
            None if self.strict => Err(ill_formed("a reference is unknown; write & as &amp;")),
            None => self.text(format!("&{};", &**reference).into()),
        }
    }
}

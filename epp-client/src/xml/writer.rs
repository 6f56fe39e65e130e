//! Writes a frame into one string.

use std::fmt::{Display, Write};

use super::text::is_legal;
use super::{Bounds, clip, collapse};
use crate::namespace;

/// Names and values of attributes. One without a value is left out.
type Attributes<'a> = &'a [(&'a str, Option<&'a str>)];

/// How a command is written.
pub trait Encode {
    /// Writes the command's own element.
    fn write(&self, out: &mut Writer);

    /// Writes the content of `<extension>`.
    fn write_extensions(&self, _out: &mut Writer) {}

    /// Returns whether the command's element is one of dnslu-1.0, which stands outside `<command>`.
    fn is_dnslu_command(&self) -> bool {
        false
    }
}

/// A frame in the making. Elements get the prefix of the innermost [`Writer::scope`].
pub struct Writer {
    xml: String,
    prefix: &'static str,
}

impl Writer {
    pub fn frame(content: impl FnOnce(&mut Self)) -> String {
        let mut out = Self {
            xml: String::with_capacity(1000),
            prefix: "",
        };
        out.xml
            .push_str(r#"<?xml version="1.0" encoding="UTF-8"?>"#);
        out.scope(namespace::EPP, "epp", content);
        out.xml
    }

    /// Writes an element that declares `namespace` for itself and its content.
    pub fn scope(&mut self, namespace: &str, name: &str, content: impl FnOnce(&mut Self)) {
        self.scope_with(namespace, name, &[], content);
    }

    pub fn scope_with(
        &mut self,
        namespace: &str,
        name: &str,
        attributes: Attributes,
        content: impl FnOnce(&mut Self),
    ) {
        let (prefix, declaration) = prefix_of(namespace);
        let outer = std::mem::replace(&mut self.prefix, prefix);
        self.start(name, &[(declaration, Some(namespace))]);
        self.attributes(attributes);
        self.finish(name, content);
        self.prefix = outer;
    }

    /// Writes elements of EPP's own namespace within a scope of another.
    pub fn unprefixed(&mut self, content: impl FnOnce(&mut Self)) {
        let outer = std::mem::take(&mut self.prefix);
        content(self);
        self.prefix = outer;
    }

    pub fn element(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        self.element_with(name, &[], content);
    }

    pub fn element_with(
        &mut self,
        name: &str,
        attributes: Attributes,
        content: impl FnOnce(&mut Self),
    ) {
        self.start(name, attributes);
        self.finish(name, content);
    }

    /// Writes an element, but leaves it out if `content` writes nothing.
    pub fn unless_empty(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        let before = self.xml.len();
        self.start(name, &[]);
        if !self.finish(name, content) {
            self.xml.truncate(before);
        }
    }

    pub fn empty(&mut self, name: &str) {
        self.element(name, |_| {});
    }

    pub fn leaf(&mut self, name: &str, value: impl Display) {
        self.leaf_with(name, &[], value);
    }

    pub fn leaf_with(&mut self, name: &str, attributes: Attributes, value: impl Display) {
        self.element_with(name, attributes, |out| out.text(value));
    }

    /// Writes a leaf for each of `values`, which may be an `Option`.
    pub fn leaves(&mut self, name: &str, values: impl IntoIterator<Item: Display>) {
        for value in values {
            self.leaf(name, value);
        }
    }

    /// Writes a token that is cut, or filled with dashes, to the length that its schema demands.
    pub fn fitted_leaf(&mut self, name: &str, text: &str, length: Bounds) {
        let text = collapse(text);
        let text = clip(&text, *length.end()).trim_end_matches(' ');
        self.leaf(
            name,
            format_args!("{text:-<least$}", least = length.start()),
        );
    }

    pub fn text(&mut self, value: impl Display) {
        // Writing to a string cannot fail.
        let _ = write!(Escaped(&mut self.xml), "{value}");
    }

    /// Writes text on lines of its own, for a type in which a line break is only white space.
    pub fn lines(&mut self, lines: &[String]) {
        for line in lines {
            self.xml.push('\n');
            self.text(line);
        }
        self.xml.push('\n');
    }

    fn start(&mut self, name: &str, attributes: Attributes) {
        self.xml.extend(["<", self.prefix, name]);
        self.attributes(attributes);
    }

    fn attributes(&mut self, attributes: Attributes) {
        for (name, value) in attributes {
            let Some(value) = value else { continue };
            self.xml.extend([" ", name, "=\""]);
            escape(&mut self.xml, value);
            self.xml.push('"');
        }
    }

    /// Ends the start tag, writes the content and the end tag, and returns whether there was content.
    fn finish(&mut self, name: &str, content: impl FnOnce(&mut Self)) -> bool {
        self.xml.push('>');
        let start = self.xml.len();
        content(self);
        self.end(name, start)
    }

    /// Ends an element whose content begins at `start`. This part is not compiled for each closure.
    fn end(&mut self, name: &str, start: usize) -> bool {
        let has_content = self.xml.len() > start;
        if has_content {
            self.xml.extend(["</", self.prefix, name, ">"]);
        } else {
            self.xml.pop();
            self.xml.push_str("/>");
        }
        has_content
    }
}

/// Returns a namespace's customary prefix, on which some peers rely, and the attribute that
/// declares it.
fn prefix_of(namespace: &str) -> (&'static str, &'static str) {
    match namespace {
        namespace::DOMAIN => ("domain:", "xmlns:domain"),
        namespace::HOST => ("host:", "xmlns:host"),
        namespace::CONTACT => ("contact:", "xmlns:contact"),
        namespace::EMAIL => ("emailFwd:", "xmlns:emailFwd"),
        namespace::WATCH => ("nameWatch:", "xmlns:nameWatch"),
        namespace::PROTECTION => ("defReg:", "xmlns:defReg"),
        namespace::EPPGATE => ("ext:", "xmlns:ext"),
        namespace::DNSLU => ("dnslu:", "xmlns:dnslu"),
        namespace::LAUNCH => ("launch:", "xmlns:launch"),
        namespace::SIGNED_MARK => ("smd:", "xmlns:smd"),
        namespace::DNSSEC => ("secDNS:", "xmlns:secDNS"),
        namespace::GRACE => ("rgp:", "xmlns:rgp"),
        namespace::CHANGE_POLL => ("changePoll:", "xmlns:changePoll"),
        namespace::FEE | namespace::FEE_0_7 => ("fee:", "xmlns:fee"),
        namespace::IDN => ("idn:", "xmlns:idn"),
        namespace::BALANCE => ("balance:", "xmlns:balance"),
        namespace::LOW_BALANCE => ("lowbalance-poll:", "xmlns:lowbalance-poll"),
        _ => ("", "xmlns"),
    }
}

struct Escaped<'a>(&'a mut String);

impl Write for Escaped<'_> {
    fn write_str(&mut self, text: &str) -> std::fmt::Result {
        escape(self.0, text);
        Ok(())
    }
}

/// Appends `text` with its markup escaped. A character that XML cannot carry becomes U+FFFD.
fn escape(xml: &mut String, text: &str) {
    // 0xEF begins U+FFFE and U+FFFF.
    if !text
        .bytes()
        .any(|byte| matches!(byte, ..b' ' | b'&' | b'<' | b'>' | b'"' | 0xEF))
    {
        return xml.push_str(text);
    }
    for character in text.chars() {
        match character {
            '&' => xml.push_str("&amp;"),
            '<' => xml.push_str("&lt;"),
            '>' => xml.push_str("&gt;"),
            '"' => xml.push_str("&quot;"),
            '\t' => xml.push_str("&#9;"),
            '\n' => xml.push_str("&#10;"),
            '\r' => xml.push_str("&#13;"),
            _ if is_legal(character) => xml.push(character),
            _ => xml.push(char::REPLACEMENT_CHARACTER),
        }
    }
}

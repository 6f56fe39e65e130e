//! The text of an HTML mail, line for line as its sender saw it.

use std::convert::Infallible;

use html5gum::emitters::callback::{CallbackEmitter, CallbackEvent};
use html5gum::{Span, Tokenizer};

/// Elements whose style is heeded. They always have an end tag.
const CONTAINERS: [&[u8]; 4] = [b"code", b"div", b"span", b"table"];
/// Ids and classes of containers that hold a whole earlier message. Gmail's `gmail_quote` is not
/// among them, as answers between its block quotes stand inside it too.
const QUOTATION_NAMES: [&str; 5] = [
    "mail-editor-reference-message-container",
    "moz-forward-container",
    "olk_src_body_section",
    "protonmail_quote",
    "yahoo_quoted",
];
/// Outlook's id for the header of an earlier message, whose text follows the container.
const OUTLOOK_HEADER: &str = "divrplyfwdmsg";

/// Quoted lines start with `>`, as they would in plain text.
pub(super) fn to_text(html: &str) -> String {
    let mut page = Page::default();
    let mut tag = Tag::default();
    // The default emitter would keep every attribute of a tag, and every error in a text.
    let mut emitter = CallbackEmitter::new(|event: CallbackEvent<'_>, _: Span<()>| {
        match event {
            CallbackEvent::OpenStartTag { name } => {
                tag = Tag {
                    name: name.into(),
                    ..Tag::default()
                };
            }
            CallbackEvent::AttributeName { name } => name.clone_into(&mut tag.attribute),
            CallbackEvent::AttributeValue { value } => tag.set_attribute(value),
            CallbackEvent::CloseStartTag { .. } => page.open(&tag),
            CallbackEvent::EndTag { name } => page.close(name),
            CallbackEvent::String { value } => page.write(&String::from_utf8_lossy(value)),
            _ => {}
        }
        None::<Infallible>
    });
    emitter.naively_switch_states(true);
    let Ok(()) = Tokenizer::new_with_emitter(html, emitter).finish();
    page.text
}

/// A start tag, with what its attributes say.
#[derive(Default)]
struct Tag {
    name: Vec<u8>,
    /// The name of the attribute that is being read.
    attribute: Vec<u8>,
    style: Style,
    is_from_word: bool,
    is_signature: bool,
    is_outlook_header: bool,
    /// Gmail indents text with a block quote that has no bar at its side.
    is_borderless: bool,
}

impl Tag {
    fn set_attribute(&mut self, value: &[u8]) {
        let text = || String::from_utf8_lossy(value).to_ascii_lowercase();
        match self.attribute.as_slice() {
            b"style" => {
                let mut style = text();
                style.retain(|letter| !letter.is_whitespace());
                self.is_borderless =
                    style.contains("border:none") && !style.contains("border-left");
                self.style.is_hidden = style.contains("display:none");
                self.style.is_preformatted = style.contains("white-space:pre");
            }
            b"id" | b"class" => {
                let names = text();
                self.style.is_quoted |= QUOTATION_NAMES.iter().any(|name| names.contains(name));
                self.is_from_word |= names.starts_with("mso");
                self.is_signature |= names.contains("signature");
                self.is_outlook_header |= names.contains(OUTLOOK_HEADER);
            }
            b"type" => self.style.is_quoted |= value.eq_ignore_ascii_case(b"cite"),
            b"name" => self.style.is_quoted |= value.eq_ignore_ascii_case(b"quote"),
            _ => {}
        }
    }
}

/// What a container does to its text.
#[derive(Clone, Copy, Default)]
struct Style {
    is_hidden: bool,
    is_preformatted: bool,
    is_quoted: bool,
}

#[derive(Default)]
struct Page {
    text: String,
    /// How many open elements hide their text.
    hidden: usize,
    preformatted: usize,
    quoted: usize,
    /// What each open container added to those three counts.
    styles: Vec<Style>,
    /// Whether each open block quote is a quotation, or only indents.
    block_quotes: Vec<bool>,
    /// Outlook makes each line a paragraph, and shows no space between them.
    tight_paragraph: bool,
}

impl Page {
    fn open(&mut self, tag: &Tag) {
        match tag.name.as_slice() {
            b"br" => self.text.push('\n'),
            b"blockquote" => {
                let is_quotation = tag.style.is_quoted || !tag.is_borderless;
                self.block_quotes.push(is_quotation);
                self.quoted += usize::from(is_quotation);
            }
            b"script" | b"style" | b"title" => self.hidden += 1,
            b"pre" => self.preformatted += 1,
            b"p" => self.tight_paragraph = tag.is_from_word,
            _ => {}
        }
        if CONTAINERS.contains(&tag.name.as_slice()) {
            self.open_container(tag);
        }
        self.separate(&tag.name);
    }

    fn open_container(&mut self, tag: &Tag) {
        self.styles.push(tag.style);
        self.hidden += usize::from(tag.style.is_hidden);
        self.preformatted += usize::from(tag.style.is_preformatted);
        self.quoted += usize::from(tag.style.is_quoted);
        if tag.is_signature || tag.is_outlook_header || tag.style.is_quoted {
            self.end_with("\n\n");
        }
        if tag.is_outlook_header {
            self.write("-----Original Message-----");
        }
    }

    fn close(&mut self, name: &[u8]) {
        match name {
            b"blockquote" => {
                let was_quotation = self.block_quotes.pop().unwrap_or(false);
                self.quoted = self.quoted.saturating_sub(was_quotation.into());
            }
            b"script" | b"style" | b"title" => self.hidden = self.hidden.saturating_sub(1),
            b"pre" => self.preformatted = self.preformatted.saturating_sub(1),
            _ => {}
        }
        if CONTAINERS.contains(&name)
            && let Some(style) = self.styles.pop()
        {
            self.hidden = self.hidden.saturating_sub(style.is_hidden.into());
            self.preformatted = self
                .preformatted
                .saturating_sub(style.is_preformatted.into());
            self.quoted = self.quoted.saturating_sub(style.is_quoted.into());
            if style.is_quoted {
                self.end_with("\n\n");
            }
        }
        self.separate(name);
    }

    /// Sets an element off from its neighbours.
    fn separate(&mut self, name: &[u8]) {
        match name {
            b"p" if self.tight_paragraph => self.end_with("\n"),
            b"div" | b"li" | b"tr" => self.end_with("\n"),
            b"blockquote" | b"hr" | b"p" | b"pre" | b"table" | [b'h', b'1'..=b'6'] => {
                self.end_with("\n\n");
            }
            b"td" | b"th" => self.write(" "),
            _ => {}
        }
    }

    fn end_with(&mut self, line_breaks: &str) {
        while !self.text.ends_with(line_breaks) {
            self.text.push('\n');
        }
    }

    fn write(&mut self, text: &str) {
        if self.hidden > 0 {
            return;
        }
        for character in text.chars() {
            if self.preformatted > 0 || !character.is_ascii_whitespace() {
                if self.quoted > 0 && character != '\n' && self.text.ends_with('\n') {
                    self.text.push('>');
                }
                // Editors write a no-break space for each typed blank that HTML would collapse.
                self.text.push(if character == '\u{a0}' {
                    ' '
                } else {
                    character
                });
            } else if !self.text.ends_with([' ', '\n']) {
                self.text.push(' ');
            }
        }
    }
}

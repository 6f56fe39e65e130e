//! The text of an HTML mail, line for line as its sender saw it.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

/// Elements whose style is heeded. They always have an end tag.
const CONTAINERS: [&[u8]; 4] = [b"code", b"div", b"span", b"table"];

pub(super) fn to_text(html: &str) -> String {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);
    let mut page = Page::default();
    for Ok(token) in Tokenizer::new_with_emitter(html, emitter) {
        match token {
            Token::StartTag(tag) => page.open(&tag),
            Token::EndTag(tag) => page.close(&tag.name),
            Token::String(text) => page.write(&String::from_utf8_lossy(&text)),
            _ => {}
        }
    }
    page.text
}

#[derive(Default)]
struct Page {
    text: String,
    /// How many open elements hide their text. Quotations count, as they must never run.
    hidden: usize,
    preformatted: usize,
    /// What the style of each open container added to those two counts.
    styles: Vec<(usize, usize)>,
    /// Outlook makes each line a paragraph, and shows no space between them.
    tight_paragraph: bool,
}

impl Page {
    fn open(&mut self, tag: &StartTag<()>) {
        match tag.name.as_slice() {
            b"br" => self.text.push('\n'),
            b"blockquote" | b"script" | b"style" | b"title" => self.hidden += 1,
            b"pre" => self.preformatted += 1,
            b"p" => self.tight_paragraph = attribute(tag, "class").starts_with("mso"),
            _ => {}
        }
        if CONTAINERS.contains(&tag.name.as_slice()) {
            self.open_container(tag);
        }
        self.separate(&tag.name);
    }

    fn open_container(&mut self, tag: &StartTag<()>) {
        let style = attribute(tag, "style").replace(char::is_whitespace, "");
        let hidden = usize::from(style.contains("display:none"));
        let preformatted = usize::from(style.contains("white-space:pre"));
        self.styles.push((hidden, preformatted));
        self.hidden += hidden;
        self.preformatted += preformatted;
        if ["id", "class"].iter().any(|name| attribute(tag, name).contains("signature")) {
            self.end_with("\n\n");
        }
    }

    fn close(&mut self, name: &[u8]) {
        match name {
            b"blockquote" | b"script" | b"style" | b"title" => {
                self.hidden = self.hidden.saturating_sub(1);
            }
            b"pre" => self.preformatted = self.preformatted.saturating_sub(1),
            _ => {}
        }
        if CONTAINERS.contains(&name)
            && let Some((hidden, preformatted)) = self.styles.pop()
        {
            self.hidden = self.hidden.saturating_sub(hidden);
            self.preformatted = self.preformatted.saturating_sub(preformatted);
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
                // Editors write a no-break space for each typed blank that HTML would collapse.
                self.text.push(if character == '\u{a0}' { ' ' } else { character });
            } else if !self.text.ends_with([' ', '\n']) {
                self.text.push(' ');
            }
        }
    }
}

/// In lower case; empty if it is absent.
fn attribute(tag: &StartTag<()>, name: &str) -> String {
    let value = tag.attributes.get(name.as_bytes());
    value.map(|value| String::from_utf8_lossy(value).to_lowercase()).unwrap_or_default()
}

//! Cuts a zone file into entries and words, at its quotes, parentheses and comments.

use crate::zones::Flaw;

/// This is more than the longest record needs, even in hexadecimal digits that stand alone.
const MOST_WORDS: usize = 100_000;

/// One record or directive.
pub struct Entry<'a> {
    /// Whether the entry is indented. It then has the owner of the entry before it.
    pub is_indented: bool,
    pub words: Vec<Word<'a>>,
}

pub struct Word<'a> {
    /// The word with its escapes, and without its quotes.
    pub text: &'a str,
    pub is_quoted: bool,
    /// Whether this word touches the one before it, as the value in `alpn="h2"` does.
    pub is_attached: bool,
}

impl<'a> Word<'a> {
    /// Returns the word's text, in a place where quotes are not allowed.
    pub fn bare(&self) -> Result<&'a str, Flaw> {
        if self.is_quoted {
            return Err(format!("write {} without quotes", self.text).into());
        }
        Ok(self.text)
    }
}

/// Takes the next byte off `text`, with `\X` and `\DDD` resolved.
pub fn next_byte(text: &mut &[u8]) -> Result<Option<u8>, Flaw> {
    let (byte, rest) = match *text {
        [] => return Ok(None),
        [b'\\', b'0'..=b'9', ..] => {
            let digits = text
                .get(1..4)
                .and_then(|digits| str::from_utf8(digits).ok());
            let byte = digits
                .and_then(decimal)
                .ok_or("an escape is \\000 to \\255")?;
            (byte, text.get(4..).unwrap_or_default())
        }
        [b'\\', byte, rest @ ..] | [byte, rest @ ..] => (*byte, rest),
    };
    *text = rest;
    Ok(Some(byte))
}

pub fn unescape(text: &str) -> Result<Vec<u8>, Flaw> {
    let mut rest = text.as_bytes();
    std::iter::from_fn(|| next_byte(&mut rest).transpose()).collect()
}

/// Appends `bytes` to `text`, with a backslash before each of the `special` ones.
pub fn escape(text: &mut String, bytes: &[u8], special: fn(u8) -> bool) {
    for &byte in bytes {
        match byte {
            b' '..=b'~' if special(byte) => text.extend(['\\', char::from(byte)]),
            b' '..=b'~' => text.push(char::from(byte)),
            _ => *text += &format!("\\{byte:03}"),
        }
    }
}

pub fn quoted(bytes: &[u8]) -> String {
    let mut text = String::from('"');
    escape(&mut text, bytes, |byte| matches!(byte, b'"' | b'\\'));
    text + "\""
}

/// Reads a number in digits alone, without a sign.
pub fn decimal<T: std::str::FromStr>(text: &str) -> Option<T> {
    text.parse()
        .ok()
        .filter(|_| text.bytes().all(|byte| byte.is_ascii_digit()))
}

/// An iterator that gives each entry with the number of its first line.
pub struct Entries<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Entries<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text,
            line: 1,
        }
    }

    fn entry(&mut self) -> Result<Entry<'a>, Flaw> {
        let is_indented = self.rest.starts_with(is_blank);
        let mut words = Vec::new();
        let mut depth = 0_usize;
        let mut end_of_word = None;
        loop {
            self.rest = self.rest.trim_start_matches(is_blank);
            match self.rest.chars().next() {
                None if depth > 0 => return Err("a ( is never closed".into()),
                Some('\n') if depth > 0 => self.next_line(),
                None | Some('\n') => return Ok(Entry { is_indented, words }),
                Some(';') => self.rest = self.rest.trim_start_matches(|letter| letter != '\n'),
                Some('(') => {
                    depth += 1;
                    self.take(1);
                }
                Some(')') => {
                    depth = depth
                        .checked_sub(1)
                        .ok_or("its parentheses are not in pairs")?;
                    self.take(1);
                }
                Some(_) if words.len() == MOST_WORDS => {
                    return Err(format!("a record has at most {MOST_WORDS} words").into());
                }
                Some(first) => {
                    let is_attached = end_of_word == Some(self.rest.len());
                    let is_quoted = first == '"';
                    let text = if is_quoted {
                        self.quoted_word()?
                    } else {
                        self.bare_word()?
                    };
                    words.push(Word {
                        text,
                        is_quoted,
                        is_attached,
                    });
                    end_of_word = Some(self.rest.len());
                }
            }
        }
    }

    fn quoted_word(&mut self) -> Result<&'a str, Flaw> {
        let mut bytes = self.rest.bytes().enumerate().skip(1);
        while let Some((index, byte)) = bytes.next() {
            match byte {
                b'\\' => {
                    bytes.next();
                }
                b'\n' => break,
                b'"' => {
                    let text = self.take(index + 1).get(1..index).unwrap_or_default();
                    self.line += text.matches('\n').count();
                    return Ok(text);
                }
                _ => {}
            }
        }
        Err("a quote is not closed on its line".into())
    }

    fn bare_word(&mut self) -> Result<&'a str, Flaw> {
        let mut characters = self.rest.char_indices();
        while let Some((index, character)) = characters.next() {
            match character {
                '\\' if matches!(characters.next(), None | Some((_, '\n'))) => {
                    return Err("a line cannot end in \\: continue it inside ( and )".into());
                }
                '“' | '”' | '„' => {
                    return Err("it has typographic quotes: use plain ones".into());
                }
                ';' | '(' | ')' | '"' => return Ok(self.take(index)),
                _ if character.is_whitespace() => return Ok(self.take(index)),
                _ => {}
            }
        }
        Ok(self.take(self.rest.len()))
    }

    fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at_checked(bytes).unwrap_or((self.rest, ""));
        self.rest = rest;
        taken
    }

    fn next_line(&mut self) {
        self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest);
        self.line += 1;
    }
}

impl<'a> Iterator for Entries<'a> {
    type Item = (usize, Result<Entry<'a>, Flaw>);

    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        let item = (self.line, self.entry());
        self.next_line();
        Some(item)
    }
}

fn is_blank(character: char) -> bool {
    character != '\n' && character.is_whitespace()
}

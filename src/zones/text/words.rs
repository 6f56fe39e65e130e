//! Cuts a zone file into entries and words, at its quotes, parentheses and comments.

/// One record or directive.
pub struct Entry<'a> {
    /// It then has the owner of the one before.
    pub is_indented: bool,
    pub words: Vec<Word<'a>>,
}

pub struct Word<'a> {
    /// With its escapes, without its quotes.
    pub text: &'a str,
    pub is_quoted: bool,
}

impl Word<'_> {
    /// With `\X` and `\DDD` resolved.
    pub fn bytes(&self) -> Result<Vec<u8>, String> {
        let (mut bytes, mut rest) = (Vec::new(), self.text.as_bytes());
        loop {
            let (byte, after) = match rest {
                [] => return Ok(bytes),
                [b'\\', b'0'..=b'9', ..] => {
                    let number =
                        rest.get(1..4).and_then(|it| str::from_utf8(it).ok()?.parse().ok());
                    (
                        number.ok_or("an escape is \\000 to \\255")?,
                        rest.get(4..).unwrap_or_default(),
                    )
                }
                [b'\\', byte, after @ ..] | [byte, after @ ..] => (*byte, after),
            };
            bytes.push(byte);
            rest = after;
        }
    }
}

/// Gives each entry with the number of its first line.
pub struct Entries<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> Entries<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    fn entry(&mut self) -> Result<Entry<'a>, String> {
        let is_indented = self.rest.starts_with(is_blank);
        let (mut words, mut is_open) = (Vec::new(), false);
        loop {
            self.rest = self.rest.trim_start_matches(is_blank);
            match self.rest.chars().next() {
                None if is_open => return Err("a ( is never closed".into()),
                Some('\n') if is_open => self.next_line(),
                None | Some('\n') => return Ok(Entry { is_indented, words }),
                Some(';') => self.rest = self.rest.trim_start_matches(|it| it != '\n'),
                Some(mark @ ('(' | ')')) if is_open == (mark == ')') => {
                    is_open = !is_open;
                    self.take(1);
                }
                Some('(' | ')') => return Err("its parentheses are not in pairs".into()),
                Some(_) => words.push(self.word()?),
            }
        }
    }

    /// Quotes may also open inside a word, as in `alpn="h2,h3"`, and then stay in it.
    fn word(&mut self) -> Result<Word<'a>, String> {
        let (is_quoted, mut in_quotes, mut is_escaped) = (self.rest.starts_with('"'), false, false);
        let mut end = self.rest.len();
        for (index, character) in self.rest.char_indices() {
            let ends_word = is_blank(character) || matches!(character, ';' | '(' | ')');
            match character {
                '\n' => end = index,
                _ if is_escaped => is_escaped = false,
                '\\' => is_escaped = true,
                '"' if is_quoted && in_quotes => {
                    let text = self.take(index + 1).get(1..index).unwrap_or_default();
                    return Ok(Word { text, is_quoted });
                }
                '"' => in_quotes = !in_quotes,
                '“' | '”' | '„' if !in_quotes => {
                    return Err("it has typographic quotes: use plain ones".into());
                }
                _ if ends_word && !in_quotes => end = index,
                _ => {}
            }
            if end == index {
                break;
            }
        }
        if in_quotes || is_escaped {
            return Err("a quote or an escape is not closed on its line".into());
        }
        Ok(Word { text: self.take(end), is_quoted })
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
    type Item = (usize, Result<Entry<'a>, String>);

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

//! How the demo looks. Colour is left out where the output is not a terminal.

use std::io::{self, Write};

use anstream::stdout;
use clap::builder::styling::{AnsiColor, Style};
use quick_xml::events::Event;
use quick_xml::{Reader, Writer};

const BOLD: Style = Style::new().bold();
const DIM: Style = Style::new().dimmed();
const WIDTH: usize = 88;

/// Who wrote a payload.
pub enum Voice {
    Member,
    Gateway,
}

pub fn heading(title: &str) -> io::Result<()> {
    let rule = "━".repeat(WIDTH.saturating_sub(title.len() + 4));
    writeln!(stdout(), "\n{BOLD}━━ {title} {rule}{BOLD:#}")
}

pub fn say(text: &str) -> io::Result<()> {
    writeln!(stdout(), "\n{text}")
}

pub fn payload(voice: Voice, label: &str, text: &str) -> io::Result<()> {
    let (route, colour) = match voice {
        Voice::Member => ("member → gateway", AnsiColor::Cyan.on_default()),
        Voice::Gateway => ("gateway → member", AnsiColor::Green.on_default()),
    };
    caption("", colour, route, label)?;
    for (key, value) in text.lines().filter_map(|line| line.split_once(':')) {
        writeln!(stdout(), "  {colour}{key}:{colour:#}{value}")?;
    }
    Ok(())
}

/// Frames are indented and dimmed: they are what the member never has to see.
pub fn frame(route: &str, xml: &str) -> anyhow::Result<()> {
    let xml = indent(xml)?;
    let subject = xml
        .lines()
        .find_map(|line| line.trim().strip_prefix('<')?.split_once(" xmlns:"));
    let label = subject.map_or("EPP".into(), |(element, _)| format!("EPP {element}"));
    caption("    ", AnsiColor::Yellow.on_default(), route, &label)?;
    for line in xml.lines() {
        writeln!(stdout(), "      {DIM}{line}{DIM:#}")?;
    }
    Ok(())
}

fn caption(margin: &str, colour: Style, route: &str, label: &str) -> io::Result<()> {
    let strong = colour.bold();
    writeln!(stdout(), "\n{margin}{strong}{route}{strong:#}  {label}")
}

fn indent(xml: &str) -> anyhow::Result<String> {
    let mut reader = Reader::from_str(xml);
    let mut writer = Writer::new_with_indent(Vec::new(), b' ', 2);
    loop {
        match reader.read_event()? {
            Event::Eof => return Ok(String::from_utf8(writer.into_inner())?),
            Event::Decl(_) => {}
            Event::Text(text) if text.trim_ascii().is_empty() => {}
            event => writer.write_event(event)?,
        }
    }
}

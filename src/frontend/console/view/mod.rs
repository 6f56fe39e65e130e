//! The pieces that pages are made of. `maud` escapes every value that is put into them.

pub mod chart;
mod input;
pub mod layout;
pub mod payloads;

use common::money::{Currency, Money};
use jiff::Timestamp;
use maud::{Markup, Render, html};
use registrar::accounts::Member;

pub use self::input::{Input, checkbox};
use super::Problem;

/// How many rows a page shows.
pub const ROWS: usize = 50;

#[derive(Clone, Copy)]
pub enum Tone {
    Plain,
    Good,
    Warning,
    Bad,
}

pub fn badge(tone: Tone, text: impl Render) -> Markup {
    let class = match tone {
        Tone::Plain => "",
        Tone::Good => "good",
        Tone::Warning => "warning",
        Tone::Bad => "bad",
    };
    html! { span class={ "badge " (class) } { (text) } }
}

pub fn alert(problem: &Problem) -> Markup {
    html! { p.notice.bad role="alert" { (problem.advice) } }
}

pub fn card(title: &str, content: Markup) -> Markup {
    html! { section.card { h2 { (title) } (content) } }
}

/// A heading that starts with `#` is that of a column of numbers.
pub fn table(headings: &[&str], rows: impl IntoIterator<Item = Markup>, if_empty: &str) -> Markup {
    let heading =
        |text: &str| html! { th.number[text.starts_with('#')] { (text.trim_start_matches('#')) } };
    table_under(
        html! { @for text in headings { (heading(text)) } },
        rows,
        if_empty,
    )
}

pub fn table_under(head: Markup, rows: impl IntoIterator<Item = Markup>, if_empty: &str) -> Markup {
    let rows: Vec<_> = rows.into_iter().collect();
    html! {
        @if rows.is_empty() {
            p.empty { (if_empty) }
        } @else {
            // The table can take the focus, so that the keyboard can scroll it on a narrow screen.
            div.scroll tabindex="0" {
                table { thead { tr { (head) } } tbody { @for row in rows { tr { (row) } } } }
            }
        }
    }
}

pub fn more(label: &str, address: Option<String>) -> Markup {
    html! {
        @if let Some(address) = address {
            p.more { a.button rel="next" href=(address) { (label) } }
        }
    }
}

/// Cuts rows that were read with one to spare down to a page. Gives the last if more follow.
pub fn page_of<T>(rows: &[T]) -> (&[T], Option<&T>) {
    let shown = rows.get(..ROWS).unwrap_or(rows);
    (shown, shown.last().filter(|_| rows.len() > ROWS))
}

pub fn figures<const N: usize>(figures: [(&str, Markup); N]) -> Markup {
    html! {
        dl.figures { @for (label, value) in figures { div { dt { (label) } dd { (value) } } } }
    }
}

pub fn account_figures(member: &Member, currency: Currency) -> Markup {
    figures([
        ("Balance", amount(member.balance, currency)),
        ("Available", amount(member.available(), currency)),
        ("Held", amount(member.held, currency)),
        ("Credit limit", amount(member.credit_limit, currency)),
        ("Domains", html! { (count(member.domains)) }),
    ])
}

pub fn amount(money: Money, currency: Currency) -> Markup {
    html! { (Figure(money)) " " small { (currency) } }
}

/// An amount of money without its currency, with its thousands set apart.
pub struct Figure(pub Money);

impl Render for Figure {
    fn render(&self) -> Markup {
        let text = self.0.to_string();
        let (whole, fraction) = text
            .trim_start_matches('-')
            .split_once('.')
            .unwrap_or_default();
        let is_negative = self.0 < Money::ZERO;
        html! {
            span.negative[is_negative] { @if is_negative { "−" } (grouped(whole)) "." (fraction) }
        }
    }
}

pub fn count(number: i64) -> String {
    grouped(&number.to_string())
}

/// Groups digits with narrow blanks, since a comma is a decimal mark to half of the world.
fn grouped(digits: &str) -> String {
    let groups = digits
        .as_bytes()
        .rchunks(3)
        .rev()
        .map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join("\u{202f}")
}

pub fn day(instant: Timestamp) -> Markup {
    html! { time datetime=(instant) { (instant.strftime("%F")) } }
}

pub fn moment(instant: Timestamp) -> Markup {
    html! { time datetime=(instant) { (instant.strftime("%F %T")) } }
}

pub fn age(since: Timestamp, now: Timestamp) -> String {
    match now.duration_since(since).as_secs().max(0) {
        seconds @ ..120 => format!("{seconds} s"),
        seconds @ ..7200 => format!("{} min", seconds / 60),
        seconds @ ..172_800 => format!("{} h", seconds / 3600),
        seconds => format!("{} days", seconds / 86_400),
    }
}

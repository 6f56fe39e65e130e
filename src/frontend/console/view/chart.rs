//! A balance over time, as a line of steps.

use std::ops::Range;

use common::money::Money;
use jiff::Timestamp;
use maud::{Markup, html};

use super::{Figure, day};

/// The side of the drawing, which the style sheet stretches.
const SIZE: f64 = 1000.0;

/// Each step is an instant and the balance from then on.
pub fn balance(period: &Range<Timestamp>, opening: Money, steps: &[(Timestamp, Money)]) -> Markup {
    let balances = || steps.iter().map(|(_, balance)| *balance).chain([opening]);
    let low = balances().fold(Money::ZERO, Money::min);
    let high = balances()
        .fold(low + Money::whole(1), Money::max)
        .max(Money::ZERO);
    let seconds = |instant: Timestamp| instant.duration_since(period.start).as_secs_f64();
    let x = |instant| (SIZE * seconds(instant) / seconds(period.end).max(1.0)).clamp(0.0, SIZE);
    let y = |balance: Money| SIZE * (high - balance).fraction_of(high - low);
    let mut line = format!("M0 {:.1}", y(opening));
    line.extend(
        steps
            .iter()
            .map(|(at, balance)| format!("H{:.1}V{:.1}", x(*at), y(*balance))),
    );
    line += &format!("H{SIZE}");
    let zero = y(Money::ZERO);
    let closing = steps.last().map_or(opening, |step| step.1);
    html! {
        figure.chart {
            div.scale { span { (Figure(high)) } span { (Figure(low)) } }
            svg viewBox={ "0 0 " (SIZE) " " (SIZE) } preserveAspectRatio="none" role="img"
                aria-label=(format!("The balance went from {opening} to {closing}")) {
                path.grid d=(format!("M0 0H{SIZE}M0 {}H{SIZE}M0 {SIZE}H{SIZE}", SIZE / 2.0)) {}
                path.area d=(format!("{line}V{zero:.1}H0Z")) {}
                path.zero d=(format!("M0 {zero:.1}H{SIZE}")) {}
                path.line d=(line) {}
            }
            figcaption { (day(period.start)) (day(period.end)) }
        }
    }
}

//! A member's ledger entries in a period: as a page, a chart and a file.

use std::io;
use std::ops::Range;

use common::money::Money;
use common::report::statement::{COLUMNS, Line};
use common::report::{Format, Report};
use futures_util::{StreamExt, stream};
use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::Offset;
use maud::{Markup, html};
use registrar::accounts::statement;
use store::Transaction;
use store::clock::days_after;

use crate::console::view::{Figure, Input, ROWS, card, chart};
use crate::console::visit::Visit;
use crate::console::{Content, Problem, Result, view};

/// A longer period is drawn from so many of its entries, evenly spaced.
const CHART_STEPS: i64 = 200;
const LINES_PER_PART: i64 = 2000;

pub struct Period {
    member: String,
    time: Range<Timestamp>,
    /// The number of the last entry before the period, and of the last in it.
    before: i64,
    last: i64,
}

impl Period {
    pub fn read(
        tx: &Transaction<'_>,
        member: &str,
        start: Timestamp,
        end: Option<Timestamp>,
    ) -> store::Result<Self> {
        let before = statement::count_before(tx, member, start)?;
        let last = statement::count_before(tx, member, end.unwrap_or(Timestamp::MAX))?.max(before);
        let end = end.map_or(tx.now(), |end| end.min(tx.now())).max(start);
        Ok(Self {
            member: member.into(),
            time: start..end,
            before,
            last,
        })
    }

    /// Reads the period from the first entry to the present, unless the query says otherwise.
    fn chosen(tx: &Transaction<'_>, visit: &Visit) -> Result<Self> {
        let from = midnight(visit, "from")?;
        let to = midnight(visit, "to")?;
        if from.zip(to).is_some_and(|(from, to)| from > to) {
            return Err(Problem::invalid(
                "the period ends before it starts: swap the two days",
            ));
        }
        let first =
            statement::line(tx, &visit.subject.id, 1)?.map_or(tx.now(), |line| line.posted_at);
        Ok(Self::read(
            tx,
            &visit.subject.id,
            from.unwrap_or(first),
            to.map(|to| days_after(to, 1)),
        )?)
    }

    fn balance_after(&self, tx: &Transaction<'_>, number: i64) -> store::Result<Money> {
        Ok(statement::line(tx, &self.member, number)?.map_or(Money::ZERO, |line| line.new_balance))
    }

    /// Returns the entries after the one numbered `after`, up to `last`.
    fn lines(&self, tx: &Transaction<'_>, after: i64, last: i64) -> store::Result<Vec<Line>> {
        statement::page(
            tx,
            &self.member,
            after,
            (last - after).try_into().unwrap_or_default(),
        )
    }

    pub fn chart(&self, tx: &Transaction<'_>) -> store::Result<Markup> {
        let count = self.last - self.before;
        let lines = if count <= CHART_STEPS {
            self.lines(tx, self.before, self.last)?
        } else {
            let numbers =
                (0..=CHART_STEPS).map(|step| self.before + 1 + (count - 1) * step / CHART_STEPS);
            let lines = numbers.map(|number| statement::line(tx, &self.member, number));
            lines
                .filter_map(store::Result::transpose)
                .collect::<store::Result<_>>()?
        };
        let steps: Vec<_> = lines
            .iter()
            .map(|line| (line.posted_at, line.new_balance))
            .collect();
        Ok(chart::balance(
            &self.time,
            self.balance_after(tx, self.before)?,
            &steps,
        ))
    }
}

fn midnight(visit: &Visit, name: &str) -> Result<Option<Timestamp>> {
    let read = |text: &str| {
        Offset::UTC
            .to_timestamp(text.parse::<Date>().ok()?.into())
            .ok()
    };
    let invalid = || Problem::invalid(format!("write the day in `{name}` like 2027-05-17"));
    visit
        .query
        .text(name)
        .map(|text| read(text).ok_or_else(invalid))
        .transpose()
}

pub fn show(tx: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let period = Period::chosen(tx, visit)?;
    let currency = visit.gateway.currency();
    let days = ["from", "to"].map(|name| (name, visit.query.exact(name)));
    let last = visit
        .query
        .optional("last")?
        .unwrap_or(i64::MAX)
        .clamp(period.before, period.last);
    let after = (last - ROWS as i64).max(period.before);
    let rows = period.lines(tx, after, last)?.into_iter().rev().map(row);
    let older = visit.link(
        "statement",
        &[days[0], days[1], ("last", &after.to_string())],
    );
    let opening = period.balance_after(tx, period.before)?;
    let closing = period.balance_after(tx, period.last)?;
    Ok(html! {
        (visit.filter(html! {
            (Input::new("From", "from").kind("date").value(days[0].1))
            (Input::new("To", "to").kind("date").value(days[1].1))
            button { "Show" }
            a.button href=(visit.link("statement.csv", &days)) { "Download CSV" }
        }))
        (view::figures([
            ("Opening balance", view::amount(opening, currency)),
            ("Change", view::amount(closing - opening, currency)),
            ("Closing balance", view::amount(closing, currency)),
            ("Entries", html! { (view::count(period.last - period.before)) }),
        ]))
        (card("Balance", period.chart(tx)?))
        (card("Entries", html! {
            (view::table(
                &["Date", "Cause", "Object", "Reference", "#Change", "#Balance"],
                rows,
                "No money moved in this period.",
            ))
            (view::more("Older entries", (after > period.before).then_some(older)))
        }))
    })
}

fn row(line: Line) -> Markup {
    html! {
        td { (view::moment(line.posted_at)) }
        td { (line.cause) }
        td { (line.object.unwrap_or_default()) }
        td.muted { (line.transaction_id.unwrap_or_default()) }
        td.number { (Figure(line.change)) }
        td.number { (Figure(line.new_balance)) }
    }
}

/// The ledger is append-only, so the parts fit together though each is read by itself.
pub async fn export(visit: Visit) -> Result<Content> {
    let store = visit.gateway.store().clone();
    let name = format!("statement-{}.csv", visit.subject.id);
    let period = store.scan(move |tx| Period::chosen(tx, &visit)).await?;
    let report = Report::new(Vec::new(), Format::Csv, COLUMNS);
    let parts = stream::try_unfold(Some((report, period.before)), move |rest| {
        let store = store.clone();
        let member = period.member.clone();
        let last = period.last;
        async move {
            let Some((mut report, after)) = rest else {
                return Ok(None);
            };
            let count = (last - after).min(LINES_PER_PART);
            let reading = store.scan(move |tx| statement::page(tx, &member, after, count as usize));
            let lines = reading.await.map_err(io::Error::other)?;
            report.page(&lines.into_iter().map(Line::cells).collect::<Vec<_>>())?;
            let part = std::mem::take(report.output()).into();
            Ok(Some((
                part,
                (after + count < last).then_some((report, after + count)),
            )))
        }
    });
    Ok(Content::Csv(name, parts.boxed()))
}

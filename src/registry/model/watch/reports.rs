//! Collects what a watch sees, and mails it when an interval ends.

use common::mail::{Mail, outbox};
use eppgate_epp_client::names::Target;
use eppgate_epp_client::watch::Frequency;
use jiff::tz::Offset;
use jiff::{Span, Timestamp};
use serde::{Deserialize, Serialize};

use super::Watch;
use crate::model::context::{Context, Outcome};
use crate::model::deadlines::catch_up;
use crate::model::object::Object;

/// The most names in one mail. A longer report comes in several mails.
const NAMES_PER_MAIL: i64 = 1000;

#[derive(Default, Serialize, Deserialize)]
pub struct Schedule {
    pub frequency: Frequency,
    pub every: u16,
}

impl Schedule {
    /// Returns the end of the interval that `now` lies in, where the first began at `start`.
    pub fn next(&self, start: Timestamp, now: Timestamp) -> Timestamp {
        let start = Offset::UTC.to_datetime(start);
        let end = |interval: i64| {
            let count = interval * i64::from(self.every.max(1));
            let span = match self.frequency {
                Frequency::Daily => Span::new().try_days(count),
                Frequency::Weekly => Span::new().try_weeks(count),
                Frequency::Monthly => Span::new().try_months(count),
            };
            Offset::UTC
                .to_timestamp(start.checked_add(span.ok()?).ok()?)
                .ok()
        };
        (1..)
            .map_while(end)
            .find(|end| *end > now)
            .unwrap_or(Timestamp::MAX)
    }
}

/// Tells a watch that `name` has been registered, as the object `number`. A watch on hold notes
/// nothing.
pub fn note(
    context: &Context<'_>,
    watch: i64,
    target: Target,
    number: i64,
    name: &str,
) -> Outcome<()> {
    catch_up(context, watch)?;
    let mut watch = Object::<Watch>::by_number(context, watch)?;
    if watch.is_held() || !watch.details.pattern.covers(target) {
        return Ok(());
    }
    context.transaction.execute(
        "INSERT INTO registry_sightings (watch, number, name, registered) VALUES (?1, ?2, ?3, ?4)",
        &[&watch.number, &number, &name, &context.now()],
    )?;
    if watch.details.report_due.is_none() {
        watch.details.report_due = Some(watch.details.schedule.next(watch.created, context.now()));
        watch.save(context)?;
    }
    Ok(())
}

impl Object<Watch> {
    pub fn send_report(&mut self, context: &Context<'_>) -> store::Result<()> {
        self.mail_sightings(context)?;
        self.details.report_due = None;
        self.save(context)
    }

    pub fn mail_sightings(&self, context: &Context<'_>) -> store::Result<()> {
        loop {
            let sightings: Vec<(i64, String, Timestamp)> = context.transaction.all(
                "SELECT number, name, registered FROM registry_sightings
                 WHERE watch = ?1 ORDER BY number LIMIT ?2",
                &[&self.number, &NAMES_PER_MAIL],
            )?;
            let Some((last, _, _)) = sightings.last() else {
                return Ok(());
            };
            let sql = "DELETE FROM registry_sightings WHERE watch = ?1 AND number <= ?2";
            context.transaction.execute(sql, &[&self.number, last])?;
            let lines = sightings
                .iter()
                .map(|(_, name, time)| format!("{time:.0}  {name}\n"));
            outbox::enqueue(context.transaction, &self.mail(&lines.collect::<String>()))?;
        }
    }

    fn mail(&self, lines: &str) -> Mail {
        let id = &self.name;
        let pattern = &self.details.pattern.text;
        Mail {
            to: self.details.report_to.in_ascii(),
            subject: format!("New registrations that match {pattern}"),
            body: format!("The watch {id} has seen these registrations of {pattern}:\n\n{lines}"),
            thread: None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn months_are_counted_from_the_start_and_do_not_drift() {
        let time = |day: &str| {
            format!("2030-{day}T08:00:00Z")
                .parse::<Timestamp>()
                .unwrap()
        };
        let schedule = Schedule {
            frequency: Frequency::Monthly,
            every: 1,
        };
        assert_eq!(schedule.next(time("01-31"), time("01-31")), time("02-28"));
        assert_eq!(schedule.next(time("01-31"), time("02-28")), time("03-31"));
    }
}

//! What must be true after a run. It reads the tables itself, and uses none of the product's rules.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use store::{FromRow, Store};

use super::core::Applied;
use super::mix::FAMILIES;
use super::mix::domains::renew_frame;
use super::outcomes::{self, Answer, Message, Outcome};
use super::owners::Gainer;
use super::script::{Delivery, Script};
use super::senders::{Observation, message_id, transaction_id};
use super::stranger::{Character, Habit};
use super::world::World;
use super::{books, delegations, money, owners, refusals};

pub struct Model<'a> {
    store: &'a Store,
    pub script: &'a Script,
    world: &'a World,
    /// The stored responses, by the order's number.
    pub answers: Vec<Option<Answer>>,
    pub outcomes: Vec<Outcome<'a>>,
    /// The poll messages, oldest first.
    pub messages: Vec<Message>,
    /// How often the frames with these texts must have been carried out.
    expected: BTreeMap<Vec<String>, RangeInclusive<usize>>,
    /// Who got a domain and its registrant by the applied frame with this index.
    pub gainers: BTreeMap<usize, Gainer>,
    pub findings: Vec<String>,
}

/// Each row that one of these gives is a finding.
const LEFTOVERS: &[&str] = &[
    "SELECT transaction_id || ' is still queued: ' || COALESCE(trouble, '') FROM queue",
    "SELECT 'a place is left in the line ' || line FROM queue_lines",
    "SELECT 'a hold is left for ' || member FROM holds",
    "SELECT 'funds are still held for ' || id FROM members WHERE held <> 0",
    "SELECT 'a message is not handled: ' || subject FROM inbox WHERE state <> 'done'",
    "SELECT 'only the gateway has ' || name FROM
         (SELECT kind, lower(name) AS name FROM objects
          EXCEPT SELECT kind, name FROM registry_objects WHERE sponsor <> 'rival')",
    "SELECT 'only the registry has ' || name FROM
         (SELECT kind, name FROM registry_objects WHERE kind <> 'application' AND sponsor <> 'rival'
          EXCEPT SELECT kind, lower(name) AS name FROM objects)",
    "SELECT 'gateway and registry differ on the expiry of ' || name
     FROM objects JOIN registry_objects USING (kind, name)
     WHERE expires <> json_extract(details, '$.expires')",
];

pub async fn check(
    store: &Store,
    script: &Script,
    world: &World,
) -> (Vec<String>, Vec<Option<Answer>>) {
    let mut model = Model {
        store,
        script,
        world,
        answers: Vec::new(),
        outcomes: Vec::new(),
        messages: Vec::new(),
        expected: BTreeMap::new(),
        gainers: BTreeMap::new(),
        findings: Vec::new(),
    };
    model.check_responses().await;
    model.outcomes = outcomes::of(script, &model.answers);
    let messages = model
        .rows("SELECT member, created, fields FROM messages ORDER BY created, number")
        .await;
    let message = |(member, created, text)| Message {
        member,
        created,
        text,
    };
    model.messages = messages.into_iter().map(message).collect();
    for family in FAMILIES {
        (family.check)(&mut model);
    }
    model.check_effects().await;
    owners::check(&mut model).await;
    delegations::check(&mut model).await;
    refusals::check(&mut model);
    model.check_batches().await;
    money::check(&mut model).await;
    if script.character != Character::Embedded {
        books::check(&mut model).await;
    }
    for sql in LEFTOVERS
        .iter()
        .chain(FAMILIES.iter().flat_map(|family| family.rules))
    {
        let rows = model.rows::<String>(sql).await;
        model.findings.extend(rows);
    }
    (model.findings, model.answers)
}

impl Model<'_> {
    pub async fn rows<T: FromRow + Send + 'static>(&self, sql: &'static str) -> Vec<T> {
        self.store.read(move |tx| tx.all(sql, &[])).await.unwrap()
    }

    pub fn applied(&self) -> &[Applied] {
        &self.world.core.applied
    }

    /// Returns the successful outcomes whose request type begins with `prefix`.
    pub fn successes(&self, prefix: &str) -> impl Iterator<Item = (&Outcome<'_>, &Answer)> {
        let outcomes = self
            .outcomes
            .iter()
            .filter(move |outcome| outcome.order.request_type.starts_with(prefix));
        outcomes.filter_map(|outcome| {
            Some((
                outcome,
                outcome
                    .answer
                    .as_ref()
                    .filter(|answer| answer.is_success())?,
            ))
        })
    }

    /// Adds to how often the frames with these texts must have been carried out.
    pub fn expect(&mut self, texts: Vec<String>, times: RangeInclusive<usize>) {
        let sum = self.expected.entry(texts).or_insert(0..=0);
        *sum = sum.start() + times.start()..=sum.end() + times.end();
    }

    fn observations(&self, number: usize) -> impl Iterator<Item = &Observation> {
        self.world
            .heard
            .iter()
            .filter(move |(about, _)| *about == number)
            .map(|(_, observation)| observation)
    }

    fn count(&self, number: usize, observation: &Observation) -> usize {
        self.observations(number)
            .filter(|heard| *heard == observation)
            .count()
    }

    /// An acknowledged order has one response, which is the one that was heard; a refused one has
    /// none; and no order has two.
    async fn check_responses(&mut self) {
        let sql = "SELECT transaction_id, completed, response, submitted FROM commands
                   WHERE transaction_id IS NOT NULL";
        let rows: Vec<(String, i64, String, i64)> = self.rows(sql).await;
        for number in 0..self.script.orders.len() {
            let id = transaction_id(number);
            let fault = self
                .observations(number)
                .find(|observation| matches!(observation, Observation::Fault(_)));
            let fault = fault.map(|fault| format!("{id}: {fault:?}"));
            self.findings.extend(fault);
            let stored: Vec<_> = rows
                .iter()
                .filter(|(stored_id, ..)| *stored_id == id)
                .collect();
            let least = self.count(number, &Observation::Acknowledge).min(1);
            let most = (self.count(number, &Observation::Sent)
                - self.count(number, &Observation::Refusal))
            .min(1);
            // A plain read is logged after it is answered, and a crash may come between.
            let is_read = self.script.orders[number].is_read();
            if stored.len() > most || (stored.len() < least && !is_read) {
                self.findings
                    .push(format!("{id} has {} responses", stored.len()));
            }
            let answer = stored
                .first()
                .map(|(_, completed, text, submitted)| Answer {
                    submitted: *submitted,
                    completed: *completed,
                    text: text.clone(),
                });
            let differs = |observation: &Observation| match (observation, &answer) {
                (Observation::Response(heard), Some(answer)) => *heard != answer.text,
                _ => false,
            };
            if self.observations(number).any(differs) {
                self.findings
                    .push(format!("{id} was answered with another than its response"));
            }
            self.answers.push(answer);
        }
    }

    /// The registry carried out an order's frames once if it succeeded, and else not at all.
    async fn check_effects(&mut self) {
        let mut wanted = Vec::new();
        for Outcome { order, answer, .. } in &self.outcomes {
            let is_success = answer.as_ref().is_some_and(Answer::is_success);
            let is_partial = answer
                .as_ref()
                .is_some_and(|answer| answer.code() == "20105");
            let times = usize::from(is_success)..=usize::from(is_success || is_partial);
            wanted.extend(
                order
                    .frames
                    .iter()
                    .map(|texts| (texts.clone(), times.clone())),
            );
        }
        for (texts, times) in wanted {
            self.expect(texts, times);
        }
        // Without grace statuses, a year that the registry adds by itself looks like one that was
        // ordered. The member then pays it once, which the books check.
        let sql = "SELECT object FROM registrar_ledger WHERE cause = 'autorenew'";
        let mut look_alikes: Vec<String> = self.rows(sql).await;
        look_alikes.retain(|_| self.script.character.has(Habit::NoGraceExtension));
        for (texts, times) in &self.expected {
            let count = self.applied_with(texts).len();
            // A frame that is refused in a message has had a success for its response.
            let refused = self.world.stranger.refused_later.iter();
            let refused = refused.filter(|frame| texts.iter().all(|text| frame.contains(text)));
            let stood_in = look_alikes
                .iter()
                .any(|name| *texts == renew_frame(name, 1));
            let excused = refused.count() + usize::from(stood_in);
            if count > *times.end() || count + excused < *times.start() {
                self.findings.push(format!(
                    "{texts:?} was carried out {count} times, not {times:?}"
                ));
            }
        }
    }

    /// Returns the indexes of the applied frames with these texts.
    ///
    /// An update that only sets values cannot be refused as a repeat. So if it lands late, just
    /// before its resending, or if the registry hides what it set, both are carried out. They count
    /// as one.
    pub fn applied_with(&self, texts: &[String]) -> Vec<usize> {
        let applied = self.applied().iter().enumerate();
        let mut found: Vec<_> = applied
            .filter(|(_, applied)| texts.iter().all(|text| applied.frame.contains(text)))
            .collect();
        found.dedup_by(|(_, next), (_, first)| {
            (first.was_late || self.script.character.has(Habit::HidesAuthInfo))
                && first.frame == next.frame
                && first.frame.contains(":authInfo>")
                && first.frame.contains("<update>")
        });
        found.into_iter().map(|(index, _)| index).collect()
    }

    /// A stream or mail runs in order, and a stored mail gets its two replies.
    async fn check_batches(&mut self) {
        let mails: Vec<String> = self.rows("SELECT mail FROM outbox").await;
        for batch in &self.script.batches {
            let in_line = batch.orders.clone().filter(|number| {
                self.count(*number, &Observation::Sent) == 1
                    && self.count(*number, &Observation::Acknowledge) == 1
            });
            let is_change = |number: &usize| !self.script.orders[*number].is_read();
            let answers = in_line
                .filter(is_change)
                .flat_map(|number| &self.answers[number]);
            if !answers.map(|answer| answer.completed).is_sorted() {
                self.findings.push(format!("{batch:?} ran out of order"));
            }
            let is_stored = self.answers[batch.orders.start].is_some();
            let replies = mails
                .iter()
                .filter(|mail| mail.contains(&message_id(batch)))
                .count();
            if batch.delivery == Delivery::Mail && replies != 2 * usize::from(is_stored) {
                self.findings
                    .push(format!("{batch:?} got {replies} replies"));
            }
        }
    }
}

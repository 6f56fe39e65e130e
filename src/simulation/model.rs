//! What must be true after a run. It reads the tables itself, and uses none of the product's rules.

use std::collections::BTreeMap;

use super::script::{Batch, Script, Way};
use super::senders::{Word, message_id, transaction_id};
use super::world::World;
use super::{field, member_id, money, wire};
use crate::store::{FromRow, Store};

/// A stored response.
#[derive(Clone, Debug)]
pub struct Answer {
    pub completed: i64,
    pub text: String,
}

impl Answer {
    pub fn code(&self) -> &str {
        field(&self.text, "result.code").unwrap()
    }

    pub fn is_success(&self) -> bool {
        self.code().starts_with('1')
    }
}

pub struct Model<'a> {
    store: &'a Store,
    pub script: &'a Script,
    pub world: &'a World,
    pub answers: Vec<Option<Answer>>,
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
         (SELECT kind, name FROM objects EXCEPT SELECT kind, name FROM registry_objects)",
    "SELECT 'only the registry has ' || name FROM
         (SELECT kind, name FROM registry_objects EXCEPT SELECT kind, name FROM objects)",
    "SELECT 'gateway and registry differ on the expiry of ' || name
     FROM objects JOIN registry_objects USING (kind, name)
     WHERE expires <> json_extract(details, '$.expires')",
];

pub async fn check(
    store: &Store,
    script: &Script,
    world: &World,
) -> (Vec<String>, Vec<Option<Answer>>) {
    let mut model = Model { store, script, world, answers: Vec::new(), findings: Vec::new() };
    model.check_responses().await;
    model.check_effects();
    model.check_owners().await;
    model.check_batches().await;
    money::check(&mut model).await;
    for sql in LEFTOVERS {
        let rows = model.rows::<String>(sql).await;
        model.findings.extend(rows);
    }
    (model.findings, model.answers)
}

impl Model<'_> {
    pub async fn rows<T: FromRow + Send + 'static>(&self, sql: &'static str) -> Vec<T> {
        self.store.read(move |tx| tx.all(sql, &[])).await.unwrap()
    }

    pub fn batch_of(&self, number: usize) -> &Batch {
        self.script.batches.iter().find(|batch| batch.orders.contains(&number)).unwrap()
    }

    fn words(&self, number: usize) -> impl Iterator<Item = &Word> {
        self.world.heard.iter().filter(move |(about, _)| *about == number).map(|(_, word)| word)
    }

    fn count(&self, number: usize, word: &Word) -> usize {
        self.words(number).filter(|heard| *heard == word).count()
    }

    /// An acknowledged order has one response, which is the one that was heard; a refused one has
    /// none; and no order has two.
    async fn check_responses(&mut self) {
        let sql = "SELECT transaction_id, completed, response FROM commands WHERE transaction_id IS NOT NULL";
        let rows: Vec<(String, i64, String)> = self.rows(sql).await;
        for number in 0..self.script.orders.len() {
            let id = transaction_id(number);
            let stored: Vec<_> = rows.iter().filter(|row| row.0 == id).collect();
            let least = self.count(number, &Word::Acknowledge).min(1);
            let most =
                (self.count(number, &Word::Sent) - self.count(number, &Word::Refusal)).min(1);
            // A plain read is logged after it is answered, and a crash may come between.
            let is_read = self.script.orders[number].request_type.ends_with(".inquire");
            if stored.len() > most || (stored.len() < least && !is_read) {
                self.findings.push(format!("{id} has {} responses", stored.len()));
            }
            let answer = stored.first().map(|row| Answer { completed: row.1, text: row.2.clone() });
            let differs = |word: &Word| match (word, &answer) {
                (Word::Response(heard), Some(answer)) => *heard != answer.text,
                _ => false,
            };
            if self.words(number).any(differs) {
                self.findings.push(format!("{id} was answered with another than its response"));
            }
            self.answers.push(answer);
        }
    }

    /// The registry carried out an order's frames once if it succeeded, and else not at all.
    fn check_effects(&mut self) {
        let mut expected = BTreeMap::<&[String], (usize, usize)>::new();
        for (order, answer) in self.script.orders.iter().zip(&self.answers) {
            let is_success = answer.as_ref().is_some_and(Answer::is_success);
            let is_partial = answer.as_ref().is_some_and(|answer| answer.code() == "20105");
            for texts in &order.frames {
                let (least, most) = expected.entry(texts).or_default();
                *least += usize::from(is_success);
                *most += usize::from(is_success || is_partial);
            }
        }
        for (texts, (least, most)) in expected {
            let count = self.applications(texts);
            if !(least..=most).contains(&count) {
                let finding =
                    format!("{texts:?} was carried out {count} times for {least} successes");
                self.findings.push(finding);
            }
        }
    }

    /// An update that only sets values cannot be refused as a repeat. So if it lands late, just
    /// before its resending, both are carried out, and count as one.
    pub fn applications(&self, texts: &[String]) -> usize {
        let applied = self.world.wire.applied.iter();
        let mut found: Vec<_> =
            applied.filter(|it| texts.iter().all(|text| it.frame.contains(text))).collect();
        found.dedup_by(|next, first| {
            first.was_late
                && first.frame == next.frame
                && first.frame.contains(":authInfo>")
                && first.frame.contains("<update>")
        });
        found.len()
    }

    /// A domain or contact belongs to the member whose create was the last to be carried out.
    async fn check_owners(&mut self) {
        let sql = "SELECT kind, name, member FROM objects WHERE kind <> 'host'";
        for (kind, name, member) in self.rows::<(String, String, String)>(sql).await {
            let mut frames = self.world.wire.applied.iter().map(|applied| &applied.frame);
            let create = frames.rfind(|it| wire::summary(it) == format!("{kind}:create {name}"));
            let is_behind = |texts: &Vec<String>| {
                create.is_some_and(|frame| texts.iter().all(|text| frame.contains(text)))
            };
            let number = self.script.orders.iter().position(|it| it.frames.iter().any(is_behind));
            let creator = number.map(|number| member_id(self.batch_of(number).member));
            if creator.as_ref() != Some(&member) {
                self.findings.push(format!("{name} is {member}'s, but {creator:?} created it"));
            }
        }
    }

    /// A stream or mail runs in order, and a stored mail gets its two replies.
    async fn check_batches(&mut self) {
        let mails: Vec<String> = self.rows("SELECT mail FROM outbox").await;
        for batch in &self.script.batches {
            let in_line = batch.orders.clone().filter(|number| {
                self.count(*number, &Word::Sent) == 1
                    && self.count(*number, &Word::Acknowledge) == 1
            });
            let is_change = |number: &usize| !self.script.orders[*number].frames.is_empty();
            let answers = in_line.filter(is_change).flat_map(|number| &self.answers[number]);
            if !answers.map(|answer| answer.completed).is_sorted() {
                self.findings.push(format!("{batch:?} ran out of order"));
            }
            let is_stored = self.answers[batch.orders.start].is_some();
            let replies = mails.iter().filter(|mail| mail.contains(&message_id(batch))).count();
            if batch.way == Way::Mail && replies != 2 * usize::from(is_stored) {
                self.findings.push(format!("{batch:?} got {replies} replies"));
            }
        }
    }
}

//! What members asked and were told, as the model reads it.

use std::fmt;

use super::field;
use super::mix::Order;
use super::script::Script;
use super::senders::transaction_id;

/// A stored response.
#[derive(Clone, Debug)]
pub struct Answer {
    pub submitted: i64,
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

    /// The response to a composite's subrequest.
    pub fn part(&self, number: usize) -> Option<Self> {
        let prefix = format!("sub.{number}.");
        let lines: Vec<_> = self
            .text
            .lines()
            .filter_map(|line| line.strip_prefix(&prefix))
            .collect();
        (!lines.is_empty()).then(|| Self {
            text: lines.join("\n"),
            ..*self
        })
    }
}

/// An order or one of its subrequests, and what became of it.
pub struct Outcome<'a> {
    /// The number of the whole order.
    pub number: usize,
    pub member: usize,
    pub order: &'a Order,
    pub answer: Option<Answer>,
}

impl fmt::Display for Outcome<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{} ({})",
            transaction_id(self.number),
            self.order.label()
        )
    }
}

/// Pairs each order and subrequest with its response. `answers` is indexed by the order's number.
pub fn of<'a>(script: &'a Script, answers: &[Option<Answer>]) -> Vec<Outcome<'a>> {
    let mut outcomes = Vec::new();
    for batch in &script.batches {
        for number in batch.orders.clone() {
            let order = &script.orders[number];
            let whole = &answers[number];
            let outcome = |order, answer| Outcome {
                number,
                member: batch.member,
                order,
                answer,
            };
            outcomes.push(outcome(order, whole.clone()));
            for (index, part) in (1..).zip(&order.parts) {
                outcomes.push(outcome(
                    part,
                    whole.as_ref().and_then(|whole| whole.part(index)),
                ));
            }
        }
    }
    outcomes
}

/// A poll message, read or not.
#[derive(Clone)]
pub struct Message {
    pub member: String,
    pub created: i64,
    pub text: String,
}

impl Message {
    pub fn get(&self, key: &str) -> &str {
        field(&self.text, key).unwrap()
    }
}

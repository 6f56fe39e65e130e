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
            .filter_map(|it| it.strip_prefix(&prefix))
            .collect();
        (!lines.is_empty()).then(|| Self {
            text: lines.join("\n"),
            ..*self
        })
    }
}

/// An order or one of its subrequests, and what became of it.
pub struct Deed<'a> {
    /// Of the whole order.
    pub number: usize,
    pub member: usize,
    pub order: &'a Order,
    pub answer: Option<Answer>,
}

impl fmt::Display for Deed<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{} ({})",
            transaction_id(self.number),
            self.order.label()
        )
    }
}

/// `answers` are by order.
pub fn of<'a>(script: &'a Script, answers: &[Option<Answer>]) -> Vec<Deed<'a>> {
    let mut deeds = Vec::new();
    for batch in &script.batches {
        for number in batch.orders.clone() {
            let (order, whole) = (&script.orders[number], &answers[number]);
            let deed = |order, answer| Deed {
                number,
                member: batch.member,
                order,
                answer,
            };
            deeds.push(deed(order, whole.clone()));
            for (index, part) in (1..).zip(&order.parts) {
                deeds.push(deed(
                    part,
                    whole.as_ref().and_then(|whole| whole.part(index)),
                ));
            }
        }
    }
    deeds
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

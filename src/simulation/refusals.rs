//! Finds refusals that leave all in order, and are wrong all the same.

use super::model::Model;
use super::outcomes::Answer;
use super::senders::transaction_id;
use super::stranger::AVOIDABLE;

/// A lack of funds, and faults of the store or the link.
const EXCUSES: [&str; 4] = ["21101", "24000", "24100", "24101"];

pub fn check(model: &mut Model<'_>) {
    let mut findings = Vec::new();
    // Each order of a promise rests on those before it, so only the first failure counts.
    for promise in &model.script.promises {
        let has_failed = |number: &usize| {
            !model.answers[*number]
                .as_ref()
                .is_some_and(Answer::is_success)
        };
        let Some(number) = promise.clone().find(has_failed) else {
            continue;
        };
        let Some(answer) = &model.answers[number] else {
            continue;
        };
        // An order that a crash swallowed may have run only when it was sent again.
        let mut earlier = model.answers[promise.start..number].iter().flatten();
        let was_ready = earlier.all(|earlier| earlier.completed <= answer.submitted);
        if was_ready && !EXCUSES.contains(&answer.code()) {
            let label = model.script.orders[number].label();
            findings.push(format!(
                "{} ({label}) had to succeed, but got {}:\n{}",
                transaction_id(number),
                answer.code(),
                answer.text
            ));
        }
    }
    let responses = model.answers.iter().flatten().map(|answer| &answer.text);
    for text in responses.chain(model.messages.iter().map(|message| &message.text)) {
        if let Some(reason) = AVOIDABLE.iter().find(|reason| text.contains(*reason)) {
            findings.push(format!("a member was told {reason:?}:\n{text}"));
        }
    }
    model.findings.extend(findings);
}

//! The XML of fee-0.7, in which each question names its own domain.

use super::parts::{NO_CURRENCY, read_currency, read_terms};
use super::{Action, Item, Price, Question, Quote, Version};
use crate::namespace::FEE_0_7;
use crate::xml::{ANY, Fault, LABEL, Node, SOME, Writer};
use crate::{Period, server};

pub fn read_check(command: Node, action: &server::Action) -> Result<Vec<Question>, Fault> {
    let server::Action::DomainCheck(_) = action else {
        return Ok(Vec::new());
    };
    let Some(check) = extension(command, "check") else {
        return Ok(Vec::new());
    };
    check.list("domain", SOME, |node| {
        read_question(node, node.required("name")?.token(LABEL)?)
    })
}

pub fn write_check(out: &mut Writer, questions: &[Question]) {
    if questions.is_empty() {
        return;
    }
    out.scope(FEE_0_7, "check", |out| {
        for question in questions {
            out.element("domain", |out| {
                out.leaf("name", &question.name);
                write_question(out, question);
            });
        }
    });
}

pub fn read_info(command: Node, action: &server::Action) -> Result<Option<Question>, Fault> {
    let server::Action::DomainInfo(info) = action else {
        return Ok(None);
    };
    extension(command, "info")
        .map(|node| read_question(node, info.name.clone()))
        .transpose()
}

pub fn write_info(out: &mut Writer, question: &Question) {
    out.scope(FEE_0_7, "info", |out| write_question(out, question));
}

/// Reads the quotes. An answer without a fee says that the registry has no price. An answer for a
/// command that this crate does not know is skipped.
pub fn read_quotes(node: Node) -> Result<Vec<Quote>, Fault> {
    node.readable_list("cd", ANY, |answer| {
        let currency = read_currency(answer)?;
        let quote = Quote {
            name: answer.required("name")?.dns_name()?,
            available: answer.child("fee").is_some(),
            class: answer.optional_token("class"),
            price: Price {
                version: Version::V0_7,
                currency,
                ..Price::default()
            },
            ..Quote::default()
        };
        Ok(read_terms(
            quote,
            answer.required("command")?.keyword()?,
            answer,
        ))
    })
}

pub fn write_quotes(out: &mut Writer, quotes: &[Quote]) {
    out.scope(FEE_0_7, "chkData", |out| {
        for quote in quotes {
            out.element("cd", |out| {
                out.leaf("name", &quote.name);
                write_answer(out, quote);
            });
        }
    });
}

pub fn write_info_data(out: &mut Writer, quote: &Quote) {
    out.scope(FEE_0_7, "infData", |out| write_answer(out, quote));
}

fn write_answer(out: &mut Writer, quote: &Quote) {
    let item = quote.item.clone().unwrap_or_default();
    out.leaf(
        "currency",
        quote.price.currency.as_deref().unwrap_or(NO_CURRENCY),
    );
    out.leaf("command", item.action);
    Period::write_optional(out, item.period);
    let description = match item.action {
        Action::Create => Some("Registration fee"),
        Action::Renew => Some("Renewal fee"),
        Action::Transfer => Some("Transfer fee"),
        Action::Restore => Some("Restore fee"),
        _ => None,
    };
    for fee in &quote.price.fees {
        out.leaf_with("fee", &[("description", description)], fee);
    }
    out.leaves("credit", &quote.price.credits);
    out.leaves("class", &quote.class);
}

fn extension<'a>(command: Node<'a>, name: &str) -> Option<Node<'a>> {
    command.child("extension")?.child_in(FEE_0_7, name)
}

fn read_question(node: Node, name: String) -> Result<Question, Fault> {
    let currency = read_currency(node)?;
    let item = read_item(node)?;
    let command = node.required("command")?;
    let phase = command.attribute_token("phase");
    let subphase = command.attribute_token("subphase");
    Ok(Question {
        name,
        currency,
        item,
        phase,
        subphase,
    })
}

fn write_question(out: &mut Writer, question: &Question) {
    out.leaves("currency", &question.currency);
    let phases = [
        ("phase", question.phase.as_deref()),
        ("subphase", question.subphase.as_deref()),
    ];
    out.leaf_with("command", &phases, question.item.action);
    Period::write_optional(out, question.item.period);
}

fn read_item(parent: Node) -> Result<Item, Fault> {
    Ok(Item {
        action: parent.required("command")?.keyword()?,
        period: Period::read_optional(parent)?,
    })
}

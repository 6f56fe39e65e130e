//! The XML of fee-1.0.

use super::parts::{NO_CURRENCY, read_currency, read_terms};
use super::{Item, Price, Query, Quote, Version};
use crate::mapping::flag;
use crate::namespace::FEE;
use crate::xml::{ANY, Fault, Node, SOME, Writer};
use crate::{Period, ResultCode};

pub fn read_query(node: Node) -> Result<Query, Fault> {
    let currency = read_currency(node)?;
    Ok(Query {
        version: Version::V1_0,
        currency,
        items: node.list("command", SOME, read_item)?,
    })
}

pub fn write_query(out: &mut Writer, query: &Query) {
    out.scope(FEE, "check", |out| {
        out.leaves("currency", &query.currency);
        for item in &query.items {
            write_item(out, item, |_| {});
        }
    });
}

/// Reads the quotes. A command that this crate does not know is skipped.
pub fn read_quotes(node: Node) -> Result<Vec<Quote>, Fault> {
    let currency = read_currency(node)?;
    let quotes = node.readable_list("cd", ANY, |object| {
        let whole = Quote {
            name: object.required("objID")?.dns_name()?,
            item: None,
            available: object
                .attribute("avail")
                .is_none_or(|flag| flag.keyword().unwrap_or(false)),
            reason: object.optional_token("reason"),
            class: object.optional_token("class"),
            price: Price {
                currency: currency.clone(),
                ..Price::default()
            },
        };
        let priced = object.readable_list("command", ANY, |command| {
            let action = command.required_attribute("name")?.keyword()?;
            let reason = command
                .optional_token("reason")
                .or_else(|| whole.reason.clone());
            Ok(read_terms(
                Quote {
                    reason,
                    ..whole.clone()
                },
                action,
                command,
            ))
        })?;
        Ok(if priced.is_empty() {
            vec![whole]
        } else {
            priced
        })
    })?;
    Ok(quotes.concat())
}

pub fn write_quotes(out: &mut Writer, currency: Option<&str>, quotes: &[Quote]) {
    out.scope(FEE, "chkData", |out| {
        out.leaf("currency", currency.unwrap_or(NO_CURRENCY));
        for same_name in quotes.chunk_by(|one, next| one.name == next.name) {
            write_object(out, same_name);
        }
    });
}

fn write_object(out: &mut Writer, quotes: &[Quote]) {
    let Some(first) = quotes.first() else { return };
    out.element_with(
        "cd",
        &[("avail", flag(quotes.iter().all(|quote| quote.available)))],
        |out| {
            out.leaf("objID", &first.name);
            out.leaves("class", &first.class);
            for quote in quotes {
                let Some(item) = &quote.item else { continue };
                write_item(out, item, |out| {
                    out.leaves("fee", &quote.price.fees);
                    out.leaves("credit", &quote.price.credits);
                    out.leaves("reason", &quote.reason);
                });
            }
            out.leaves(
                "reason",
                first.reason.as_ref().filter(|_| first.item.is_none()),
            );
        },
    );
}

fn read_item(command: Node) -> Result<Item, Fault> {
    let mut phases = ["phase", "subphase"]
        .into_iter()
        .filter_map(|name| command.attribute(name));
    if let Some(phase) = phases.next().filter(|_| command.is_strict()) {
        return Err(phase.fault(
            ResultCode::UNIMPLEMENTED_OPTION,
            "is not offered; leave it out",
        ));
    }
    // The schema allows this, so it is marked as read, but its value is not kept.
    command.attribute("customName");
    let action = command.required_attribute("name")?.keyword()?;
    Ok(Item {
        action,
        period: Period::read_optional(command)?,
    })
}

fn write_item(out: &mut Writer, item: &Item, rest: impl FnOnce(&mut Writer)) {
    out.element_with("command", &[("name", Some(item.action.as_str()))], |out| {
        Period::write_optional(out, item.period);
        rest(out);
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::assert_refused;

    #[test]
    fn a_faulty_agreement_is_refused() {
        let renew = "<renew><d:renew><d:name>a</d:name><d:curExpDate>2031-05-18</d:curExpDate>\
                     </d:renew></renew>";
        for (content, code, hint) in [
            ("<currency>USD</currency>", 2003, "<fee>"),
            (
                "<currency>usd</currency><fee>1</fee>",
                2005,
                "capital letters",
            ),
            ("<fee>-1</fee>", 2005, "such as 10.00"),
            ("<fee>1,50</fee>", 2005, "such as 10.00"),
            ("<fee>1</fee><credit>1</credit>", 2005, "such as -10.00"),
        ] {
            let extension =
                format!("<extension><renew xmlns='{FEE}'>{content}</renew></extension>");
            assert_refused(&format!("{renew}{extension}"), code, hint);
        }
    }
}

//! The model's checks of money. Amounts are in the store's unit, ten-thousandths.

use super::mix::Cost;
use super::model::Model;
use super::senders::transaction_id;
use super::{MEMBERS, field, member_id, opening_balance};

const UNIT: i64 = 10_000;
const YEAR_PRICE: i64 = 10 * UNIT;
const RESTORE_FEE: i64 = 40 * UNIT;
const DAY_MILLISECONDS: i64 = 86_400_000;

pub async fn check(model: &mut Model<'_>) {
    check_prices(model);
    check_balances(model).await;
    check_years(model).await;
}

fn amount(payload: &str, key: &str) -> i64 {
    field(payload, key).map_or(0, |text| text.replace('.', "").parse::<i64>().unwrap() * UNIT / 100)
}

/// A success costs its price and a failure nothing.
fn check_prices(model: &mut Model<'_>) {
    for (number, (order, answer)) in model.script.orders.iter().zip(&model.answers).enumerate() {
        let Some(answer) = answer else { continue };
        let change = amount(&answer.text, "account.change");
        let is_right = match order.cost {
            Cost::Units(price) if answer.is_success() => change == -price * UNIT,
            Cost::Units(price) if answer.code() == "20105" => (-price * UNIT..0).contains(&change),
            Cost::Refund if answer.is_success() => change >= 0,
            _ => change == 0,
        };
        if !is_right {
            let id = transaction_id(number);
            model.findings.push(format!("{id} costs {:?}, but got:\n{}", order.cost, answer.text));
        }
    }
}

/// A balance is the sum of its ledger, and of all that responses and messages told the member.
async fn check_balances(model: &mut Model<'_>) {
    let messages: Vec<(String, String)> = model.rows("SELECT member, fields FROM messages").await;
    let sql = "SELECT balance, (SELECT SUM(change) FROM ledger WHERE member = id) FROM members ORDER BY id";
    for (member, (balance, ledger)) in (0..MEMBERS).zip(model.rows::<(i64, i64)>(sql).await) {
        let id = member_id(member);
        let batches = model.script.batches.iter().filter(|batch| batch.member == member);
        let answers = batches.flat_map(|batch| &model.answers[batch.orders.clone()]).flatten();
        let by_responses: i64 = answers.map(|answer| amount(&answer.text, "account.change")).sum();
        let own = messages.iter().filter(|(to, _)| *to == id);
        let by_messages: i64 = own.map(|(_, fields)| amount(fields, "msg.account.change")).sum();
        let told = i64::from(opening_balance(member)) * UNIT + by_responses + by_messages;
        if balance != ledger || balance != told {
            model
                .findings
                .push(format!("{id} has {balance}, its ledger {ledger}, its news {told}"));
        }
    }
}

/// What was paid for a domain, less refunds and restore fees, buys just the years that the
/// registry shows.
async fn check_years(model: &mut Model<'_>) {
    let sql = "SELECT name, json_extract(details, '$.expires') - created, -SUM(change),
                      SUM(cause = 'domain.restore')
               FROM registry_objects JOIN ledger ON object = name
               WHERE kind = 'domain' AND posted_at >= created GROUP BY name";
    for (name, span, paid, restores) in model.rows::<(String, i64, i64, i64)>(sql).await {
        let years = span / DAY_MILLISECONDS / 365;
        if paid - restores * RESTORE_FEE != years * YEAR_PRICE {
            let paid = paid / UNIT;
            model
                .findings
                .push(format!("{name} has {years} years and {restores} restores for {paid}"));
        }
    }
}

//! The model's checks of money. Amounts are in the store's unit, ten-thousandths.

use super::mix::Cost;
use super::model::Model;
use super::{MEMBERS, field, member_id, opening_balance};

pub const UNIT: i64 = 10_000;

pub async fn check(model: &mut Model<'_>) {
    check_prices(model);
    check_balances(model).await;
}

pub fn amount(payload: &str, key: &str) -> i64 {
    field(payload, key).map_or(0, |text| {
        text.replace('.', "").parse::<i64>().unwrap() * UNIT / 100
    })
}

/// A success costs its price and a failure nothing.
fn check_prices(model: &mut Model<'_>) {
    for outcome in &model.outcomes {
        let Some(answer) = &outcome.answer else {
            continue;
        };
        let cost = outcome.order.cost;
        let change = amount(&answer.text, "account.change");
        let is_right = match cost {
            Cost::Units(price) if answer.is_success() => change == -price * UNIT,
            Cost::Units(price) if answer.code() == "20105" => (-price * UNIT..0).contains(&change),
            Cost::Refund | Cost::Released if answer.is_success() => change >= 0,
            Cost::Returned(price) if answer.is_success() => change == price * UNIT,
            _ => change == 0,
        };
        if !is_right {
            model.findings.push(format!(
                "{outcome} costs {cost:?}, but got:\n{}",
                answer.text
            ));
        }
    }
}

/// A balance is the sum of its ledger, and of all that responses and messages told the member.
async fn check_balances(model: &mut Model<'_>) {
    let sql = "SELECT balance, (SELECT SUM(change) FROM ledger WHERE member = id) FROM members ORDER BY id";
    for (member, (balance, ledger)) in (0..MEMBERS).zip(model.rows::<(i64, i64)>(sql).await) {
        let id = member_id(member);
        let outcomes = model
            .outcomes
            .iter()
            .filter(|outcome| outcome.member == member);
        let told_once = outcomes
            .filter(|outcome| !matches!(outcome.order.cost, Cost::Returned(_) | Cost::Released));
        let answers = told_once.flat_map(|outcome| &outcome.answer);
        let by_responses: i64 = answers
            .map(|answer| amount(&answer.text, "account.change"))
            .sum();
        let own = model.messages.iter().filter(|message| message.member == id);
        let by_messages: i64 = own
            .map(|message| amount(&message.text, "msg.account.change"))
            .sum();
        let told = i64::from(opening_balance(member)) * UNIT + by_responses + by_messages;
        if balance != ledger || balance != told {
            model.findings.push(format!(
                "{id} has {balance}, its ledger {ledger}, its news {told}"
            ));
        }
    }
}

//! What a reply by mail says beside the responses themselves.

use eppgate_payload_spec::{Payload, ResultCode, keys};

use super::REPLY_BYTES;

/// The beginnings of the keys that say what was asked, how it ended and what it cost, in any
/// spelling.
const SUMMARY_KEYS: [&str; 9] = [
    keys::RESPONSE_TYPE.as_str(),
    keys::PAYLOAD_VERSION.as_str(),
    keys::COMMAND_TYPE.as_str(),
    keys::RESULT_CODE.as_str(),
    keys::RESULT_MSG.as_str(),
    keys::TRANSACTION_ID.as_str(),
    "account",
    "request-state",
    "error-code",
];
const SUMMARY_FIELDS: usize = 12;
const SUMMARY_VALUE_CHARACTERS: usize = 255;

/// Returns a summary that stands in for a response that the reply has no room for.
pub(super) fn summary(response: &str, is_command: bool) -> String {
    let fields = Payload::parse(response).unwrap_or_default();
    let is_kept = |key: &str| SUMMARY_KEYS.iter().any(|start| key.starts_with(start));
    let shortened = |value: &str| {
        value
            .chars()
            .take(SUMMARY_VALUE_CHARACTERS)
            .collect::<String>()
    };
    let kept = fields
        .iter()
        .filter(|(key, _)| is_kept(key))
        .take(SUMMARY_FIELDS);
    let mut text = kept
        .map(|(key, value)| (key, shortened(value)))
        .collect::<Payload>()
        .to_string();
    let remedy = if is_command {
        "fetch it whole with request.type: status and this transaction.id"
    } else {
        "send this payload alone to see its faults"
    };
    let message = format!(
        "The rest of this response is left out, as one mail holds at most {} MiB of responses; \
         {remedy}",
        REPLY_BYTES >> 20
    );
    add_subresult(&mut text, ResultCode::PARAMETER_VALUE_RANGE_ERROR, &message);
    text
}

pub(super) fn add_repeat(response: &mut String) {
    let message = "You have sent this payload before, so it has not run or been billed again, and \
                   this is its earlier result; to run it anew, use a new transaction.id";
    add_subresult(response, ResultCode::COMMAND_NOT_EXECUTED, message);
}

/// The note is a field and not a response of its own, so that a reply still has one response for
/// each payload.
pub(super) fn add_passed_over(response: &mut String, count: usize) {
    response.push_str(&format!(
        "mail.notice: Orders in a quotation, in an attached message or below a signature are not \
         run, and your mail has {count}; if one is new, send it at the top of a mail\n"
    ));
}

fn add_subresult(response: &mut String, code: ResultCode, message: &str) {
    let number_of = |line: &str| {
        line.strip_prefix("result.")?
            .split_once('.')?
            .0
            .parse()
            .ok()
    };
    let last: u32 = response
        .lines()
        .filter_map(number_of)
        .max()
        .unwrap_or_default();
    let prefix = format!("result.{}", last.saturating_add(1));
    response.push_str(&format!(
        "{prefix}.code: {code}\n{prefix}.msg: {message}\n{prefix}.key.1: transaction.id\n"
    ));
}

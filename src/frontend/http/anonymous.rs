//! Many clients send Basic credentials only when they are challenged (RFC 9110 section 11.6.1).

use eppgate_payload_spec::{Refusal, ResultCode, keys};
use gateway::queue::Refused;

const PASSWORD_KEYS: [&str; 2] = [
    keys::TRANSACTION_ATP.as_str(),
    keys::TRANSACTION_OTP.as_str(),
];

/// Refuses a payload that came without credentials beside it. If it has no password either, its
/// sender is asked for one, whatever else is wrong.
pub(super) fn challenge(refused: Refused, payload: &str) -> Refused {
    if refused.code == ResultCode::AUTHENTICATION_ERROR || has_password(payload) {
        return refused;
    }
    let advice = "give your member id and any-time password by Basic authentication, or put \
                  member.id and transaction.atp or transaction.otp into the payload";
    Refusal::new(ResultCode::AUTHENTICATION_ERROR, advice)
        .key(keys::TRANSACTION_ATP)
        .into()
}

/// The search is lenient, as a password in a damaged line or under an old key calls for the other
/// refusal.
fn has_password(payload: &str) -> bool {
    let text = payload.to_ascii_lowercase().replace('-', ".");
    let mut tails = PASSWORD_KEYS
        .iter()
        .flat_map(|key| text.split(*key).skip(1));
    tails.any(|tail| {
        let value = tail.trim_start_matches([' ', '\t', ':', '"']);
        !value.is_empty() && !value.starts_with(['\r', '\n'])
    })
}

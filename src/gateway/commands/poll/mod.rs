//! Commands on a member's poll messages.

pub mod acknowledge;
pub mod request;
pub mod status;

use eppgate_payload_spec::{Refusal, ResultCode, keys};

fn no_such_message(number: i64) -> Refusal {
    let advice = "you have no message with this id: poll.status shows the first and the last";
    Refusal::new(ResultCode::OBJECT_DOES_NOT_EXIST, advice)
        .key(keys::MSG_ID)
        .value(number)
}

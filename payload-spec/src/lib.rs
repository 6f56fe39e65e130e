//! The CCLLC Gateway Payload format: syntax, command catalogue and result codes.

mod refusal;
mod result_code;

pub use refusal::{Fault, Refusal};
pub use result_code::ResultCode;

//! TelHosting: a member's end users, and the zones that the gateway hosts for their domains.

pub mod domains;
pub mod users;

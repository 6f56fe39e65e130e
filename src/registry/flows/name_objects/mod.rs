//! x

pub mod email;
pub mod protection;
pub mod watch;

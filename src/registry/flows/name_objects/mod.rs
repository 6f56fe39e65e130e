//! x

pub mod watch;
pub mod protection;
pub mod email;

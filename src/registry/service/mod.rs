//! x

pub mod greeting;

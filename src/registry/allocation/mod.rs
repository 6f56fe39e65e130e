//! x

pub mod rights;
pub mod decision;
pub mod auction;

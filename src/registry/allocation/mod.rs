//! Who gets a name: the rights in it, the decisions on applications for it, and its auction.

pub mod auction;
pub mod decision;
pub mod rights;

//! The pages of the secretariat's members.

pub mod actions;
pub mod alerts;
pub mod decisions;
pub mod differences;
pub mod mail;
pub mod member;
pub mod members;
pub mod queue;
pub mod registries;

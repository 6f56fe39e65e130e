//! Registries whose habits EPP allows, or does not forbid, and that our own core does not have.

mod answers;
mod authinfo;
mod hosts;
mod money;
mod transfers;
mod unknown_outcomes;

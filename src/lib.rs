//! A domain registration gateway: `key: value` payloads in, EPP out.

pub mod cli;
mod common;
mod dialects;
mod frontend;
mod gateway;
mod registrar;
mod registry;
mod server;
#[cfg(test)]
mod simulation;
mod store;

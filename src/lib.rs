//! A domain registration gateway: `key: value` payloads in, EPP out.

pub mod cli;
mod server;
#[cfg(test)]
mod simulation;

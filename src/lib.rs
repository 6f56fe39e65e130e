//! A domain registration gateway: `key: value` payloads in, EPP out.
//!
//! This crate is the program on top of the layers under `src/`. Start with [`cli`], which has a
//! file for each subcommand. `server` reads the configuration and assembles listeners, workers and
//! jobs, and `simulation` tests the layers together under seeded faults. The crate is internal: no
//! promise to users covers its items.

pub mod cli;
mod server;
#[cfg(test)]
mod simulation;

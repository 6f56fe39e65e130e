//! A domain registration gateway: `key: value` payloads in, EPP out.

mod accounts;
mod appointments;
mod audit;
mod backend;
mod bidders;
mod billing;
pub mod cli;
mod clock;
mod command_log;
mod commands;
mod config;
mod console;
mod data_folder;
mod frontend;
mod import;
mod inbox;
mod metrics;
mod money;
mod notify;
mod objects;
mod positive;
mod pruning;
mod public;
mod queue;
mod registry;
mod report;
mod sandbox;
mod scheduler;
mod server;
mod services;
#[cfg(test)]
mod simulation;
mod store;
mod text_file;
mod tls;
mod transfers;
mod zones;

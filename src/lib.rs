//! A domain registration gateway: `key: value` payloads in, EPP out.

mod accounts;
mod audit;
mod backend;
mod clock;
mod command_log;
mod commands;
mod frontend;
mod money;
mod notify;
mod objects;
mod queue;
mod registry;
mod store;

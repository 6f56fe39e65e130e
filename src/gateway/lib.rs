//! Runs members' commands exactly once, and keeps their records in step with the registries.
//!
//! Start with [`queue`], which takes a payload from any transport, stores it, orders it and hands
//! it to a worker. [`commands`] has what each command does, and [`command_log`] keeps the
//! responses. [`poll`] handles what registries report unasked, [`reconcile`] finds what they did
//! not report, and [`import`] takes over domains that the registrar already sponsors. [`pruning`]
//! and [`clock_watch`] are background jobs, and [`counters`] and [`metrics`] serve monitoring.
//!
//! The crate knows neither the transports nor the embedded registry. It is internal to eppgate, and
//! no promise to users covers its items.

pub mod clock_watch;
pub mod command_log;
pub mod commands;
pub mod counters;
pub mod import;
pub mod metrics;
pub mod poll;
pub mod pruning;
pub mod queue;
pub mod reconcile;
pub mod sandbox_clock;
pub mod store_identity;

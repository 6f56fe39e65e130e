//! The queue and the commands.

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

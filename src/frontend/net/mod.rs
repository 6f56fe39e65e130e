//! What all transports share.
//!
//! [`listener`] accepts connections and hands each one to its transport as a [`connection`], after
//! a TLS [`handshake`] if the port needs one. [`capacity`] shares connections and memory between
//! clients within the configured [`limits`], and [`refusals`] tells a client which limit it met.

pub mod capacity;
pub mod connection;
pub mod handshake;
pub mod limits;
pub mod listener;
pub mod refusals;

//! Everything that listens: the transports, the public lookups and the web console.
//!
//! [`http`], [`tcp`] and [`smtp`] turn bytes into payloads for the gateway, and its responses back
//! into bytes, without knowing what a command does. [`mail`] finds the payloads in a message.
//! [`epp`] and [`whois`] serve the embedded registries, [`rdds`] decides what the public learns of
//! them, and [`embedded`] joins them to the gateway. [`dns`] serves members' zones, and [`console`]
//! renders the pages that [`http`] carries. Below them all, `net` accepts connections and shares
//! out memory. Start with `net/listener.rs`, and then read [`tcp`], which is the simplest way in.
//!
//! This crate is internal to eppgate. No promise to users covers its items.

pub mod console;
pub mod dns;
pub mod embedded;
pub mod epp;
pub mod http;
pub mod mail;
mod net;
pub mod rdds;
pub mod smtp;
pub mod tcp;
#[cfg(test)]
mod testing;
pub mod whois;

pub use self::net::capacity::Capacity;
pub use self::net::limits::Limits;
pub use self::net::listener::Setup;

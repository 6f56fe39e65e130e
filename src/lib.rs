//! A domain registration gateway: `key: value` payloads in, EPP out.

mod accounts;
mod clock;
mod money;
mod notify;
mod registry;
mod store;

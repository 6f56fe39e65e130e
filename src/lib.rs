//! A domain registration gateway.

//! Registries that do not show the authinfo that the gateway set.

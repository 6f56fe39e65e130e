//! Transfers at registries that say little about them.

//! Registries that hide hosts, or forget what they have named.

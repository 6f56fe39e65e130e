//! The files that the program embeds: the store's migrations and the description of its HTTP interface.
//!
//! A file that a crate embeds must lie inside its package, so they have this crate of constants.
//! It is internal to eppgate, and no promise to users covers its items.

/// The HTTP interface in OpenAPI's format.
pub const OPENAPI: &str = include_str!("openapi.json");

/// The migrations in order. A store's version is the number of them that it has had.
pub const MIGRATIONS: &[&str] = &[
    include_str!("migrations/0001_gateway.sql"),
    include_str!("migrations/0002_registry.sql"),
    include_str!("migrations/0003_outbox.sql"),
    include_str!("migrations/0004_accounts.sql"),
    include_str!("migrations/0005_registrars.sql"),
    include_str!("migrations/0006_transfers.sql"),
    include_str!("migrations/0007_composites.sql"),
    include_str!("migrations/0008_console.sql"),
    include_str!("migrations/0009_zones.sql"),
    include_str!("migrations/0010_claims.sql"),
    include_str!("migrations/0011_telhosting.sql"),
    include_str!("migrations/0012_cam.sql"),
    include_str!("migrations/0013_applications.sql"),
    include_str!("migrations/0014_eligibility.sql"),
    include_str!("migrations/0015_examinations.sql"),
    include_str!("migrations/0016_auctions.sql"),
    include_str!("migrations/0017_alerts.sql"),
    include_str!("migrations/0018_reconciliation.sql"),
    include_str!("migrations/0019_links.sql"),
    include_str!("migrations/0020_attempts.sql"),
    include_str!("migrations/0021_store_identity.sql"),
    include_str!("migrations/0022_name_rights.sql"),
    include_str!("migrations/0023_zone_owners.sql"),
    include_str!("migrations/0024_outbox_fairness.sql"),
    include_str!("migrations/0025_mail_guard.sql"),
];

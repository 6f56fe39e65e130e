//! The embedded EPP registry (RFC 5730 to 5733), which registrars reach through frames alone.
//!
//! Start with `flows/domain/create.rs`. A flow is a plain function of a `Context`, and a refusal
//! rolls back whatever the flow has written. Flows work on the objects of `model`, and ask
//! `eligibility` who may register and `allocation` who gets a name. `service` runs a flow in a
//! transaction, for the gateway or for an outside registrar's `session`. `life_cycle` runs what
//! falls due, `operator` carries out the operator's decisions, and `rdds` and `audit` only read.
//! `profiles` stands on top: it hands each registry a `Behaviour`, which is the only way for a
//! lower layer to call a higher one.
//!
//! This crate is internal to eppgate. No promise to users covers its items.

mod allocation;
mod audit;
pub mod eligibility;
mod flows;
mod life_cycle;
mod model;
mod operator;
mod profiles;
mod rdds;
pub mod registrars;
mod service;
pub mod session;
#[cfg(test)]
mod tests;

pub use self::allocation::decision::ApplicationDecision;
pub use self::audit::{audit_interests, delegations, sponsored, unread_messages};
pub use self::operator::{AuctionVerb, ObjectKind, OpenApplication, RunningAuction, StatusChange};
pub use self::profiles::dnslu::{APPROVAL_PATH, Examiner, Question};
pub use self::rdds::View;
pub use self::service::{Registry, Session};

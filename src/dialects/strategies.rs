//! The ways in which registries do the same job. A profile chooses one of each.
//!
//! The gateway asks for a strategy and never for a registry's name, so a new dialect that does
//! things in known ways needs no code.

/// A profile's choice for each job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strategies {
    pub auth_info: AuthInfo,
    pub completion: Completion,
    pub contact_data: ContactData,
    pub hosts: Hosts,
    pub lapse: Lapse,
    pub refunds: Refunds,
    pub registrant_change: RegistrantChange,
    pub transfers: Transfers,
}

impl Strategies {
    /// The ways of RFC 5730 to 5733 and RFC 3915.
    pub const STANDARD: Self = Self {
        auth_info: AuthInfo::AtRegistry,
        completion: Completion::AtOnce,
        contact_data: ContactData::Whole,
        hosts: Hosts::FollowDomain,
        lapse: Lapse::ByGateway,
        refunds: Refunds::InGracePeriods,
        registrant_change: RegistrantChange::Update,
        transfers: Transfers::Standard,
    };
}

/// Who keeps an object's authinfo.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AuthInfo {
    AtRegistry,
    /// The registry has none, but members still need one among themselves.
    WithGateway,
}

/// When a change takes effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Completion {
    /// The change is done with its answer, unless the answer says otherwise.
    AtOnce,
    /// The registry may first test the name servers. The object is pending meanwhile.
    AfterTests,
}

/// How much of a contact the registry keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ContactData {
    Whole,
    /// The registry keeps less than a payload has, and the gateway keeps the rest.
    Reduced,
}

/// Whose the hosts under a domain are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hosts {
    /// The hosts belong to the domain's sponsor, and move and end with the domain.
    FollowDomain,
    /// Each registrar has hosts of its own, also under a domain that it does not sponsor.
    Independent,
}

/// Who deletes a domain that its member lets lapse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lapse {
    /// The gateway deletes it before the grace period of the automatic renewal ends.
    ByGateway,
    ByRegistry,
}

/// When a delete takes back a charge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refunds {
    InGracePeriods,
    Never,
}

/// How a domain gets another registrant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RegistrantChange {
    Update,
    /// The change takes a procedure that is paid for and approved, so the gateway never starts it
    /// by itself.
    Trade,
}

/// How the gateway learns where a transfer stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfers {
    /// The gateway uses the transfer query of RFC 5731.
    Standard,
    /// The profile's driver has procedures of its own.
    ByDriver,
}

//! What a profile decides. The top of the crate hands this value down to the lower layers.

use dialects::Policy;
use eppgate_epp_client::server::Action;
use eppgate_epp_client::{Extensions, contact, fee};

use super::application::{Application, News};
use super::contact::Contact;
use super::context::{Context, Outcome};
use super::object::Object;
use super::transfer::Transfer;

pub struct Behaviour {
    // The embedded registry's greeting.
    pub objects: &'static [&'static str],
    /// The extensions, without those for fees and language tables, which follow from the policy.
    pub extensions: &'static [&'static str],
    pub fee_version: fn(&Policy) -> Option<fee::Version>,

    // The profile's flows.
    pub run_command: fn(&Context<'_>, Action, &Extensions) -> Outcome,
    /// Runs what has fallen due for the object of this kind and number.
    pub run_event: fn(&Context<'_>, &str, i64) -> store::Result<()>,
    /// Returns the profile's own text for a step in the transfer of this kind of object. Both
    /// parties get that text.
    pub transfer_text: fn(&Transfer, &str) -> Option<String>,
    /// Rewords the message about an application's new state.
    pub application_news: fn(&Application, News) -> News,

    // The profile's objects.
    /// Returns the name under which the store has the object of this kind and name.
    pub object_key: fn(&Context<'_>, &str, &str) -> String,
    /// Reports a change to an object's sponsor, in a profile that lacks RFC 8590.
    pub report_change: Option<ReportChange>,
    /// The statuses that the operator can set on a domain beside the standard ones.
    pub operator_statuses: &'static [&'static str],

    // The profile's registration data directory services (RDDS).
    /// Whether a deleted domain is shown until its purge.
    pub publishes_deleted_domains: bool,
    /// Chooses the host to show for a name, in a profile where each registrar has its own hosts.
    pub scoped_host: Option<FindHost>,
    /// Adapts a contact's data. The flag tells whether a field is shown by default.
    pub published_contact: fn(&Object<Contact>, contact::InfoData, bool) -> contact::InfoData,
}

type ReportChange = fn(&Context<'_>, ChangeReport<'_>) -> store::Result<()>;
pub type FindHost = fn(&Context<'_>, &str) -> store::Result<Option<i64>>;

/// A change that was made to an object without its sponsor's asking.
pub struct ChangeReport<'a> {
    pub sponsor: &'a str,
    pub name: &'a str,
    pub repository_id: String,
    pub reason: &'a str,
}

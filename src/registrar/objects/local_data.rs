//! What the gateway knows of an object and its registry does not.

use eppgate_epp_client::contact::Form;
use eppgate_epp_client::eligibility::VerificationState;
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::advertising::{Advertising, Loan, Stage};
use super::auth_info::KnownAuthInfo;
use super::pending::PendingCreate;
use super::retained::Retained;
use super::{Object, Term};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct LocalData {
    /// The member that created the object.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub creator: Option<String>,
    /// The member that last changed it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub updater: Option<String>,
    /// Payload fields that EPP cannot carry, under their native keys.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub kept: Vec<(String, String)>,
    /// The gateway's own statuses, such as `member-lock`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub statuses: Vec<String>,
    /// A domain's contacts in roles that EPP lacks, as role and id.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other_contacts: Vec<(String, String)>,
    /// A postal form that the member dropped from a contact. EPP cannot remove one, so it lives on
    /// at the registry as a copy of the other.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dropped_form: Option<Form>,
    /// What its registry last reported of a contact's verification.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verification: Option<VerificationState>,
    /// When the object last went from one member to another, which its registry does not see.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transferred: Option<Timestamp>,
    /// Whether another member's request for the domain awaits an answer.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_pending_transfer: bool,
    /// Whether the member has set the domain's name servers since it last changed hands.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_redelegated: bool,
    /// Whether the stored version is what the gateway expects, as the registry has not shown it.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_presumed: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub auth_info: Option<KnownAuthInfo>,
    #[serde(skip_serializing_if = "Term::is_blank")]
    pub term: Term,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub advertising: Option<Box<Advertising>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pending_create: Option<Box<PendingCreate>>,
    /// What the gateway stores in the registry's place.
    #[serde(rename = "dnslu", skip_serializing_if = "Option::is_none")]
    pub retained: Option<Box<Retained>>,
}

impl LocalData {
    /// Adds to a registry's description what the gateway keeps in its place.
    pub fn complete(&self, info: &mut impl Object) {
        info.set_auth_info(self.true_auth_info(info.header().auth_info));
        if let Some(retained) = &self.retained {
            info.complete(retained);
        }
    }

    pub fn retained(&mut self) -> &mut Retained {
        self.retained.get_or_insert_default()
    }

    /// Cancels an advertising that has changed nothing yet.
    pub fn call_off_advertising(&mut self) {
        self.advertising = None;
        self.statuses.retain(|name| !Stage::is_status(name));
    }

    /// Returns what the domain is to get back from an advertising partner.
    pub fn loan(&self) -> Option<&Loan> {
        self.advertising.as_ref()?.loan.as_ref()
    }
}

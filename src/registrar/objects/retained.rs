//! What a member has said of an object, and the gateway retains because the registry does not store
//! it.

use eppgate_epp_client::AuthInfo;
use eppgate_epp_client::contact::{Create, PostalInfo};
use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::{Contact, Domain};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Retained {
    /// The authinfo. The registry has none, but members still need one among themselves.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub auth_info: Option<AuthInfo>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub contact: Option<FullContact>,
    /// When the registry is to delete the domain.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deletion: Option<Timestamp>,
    /// The name that a host gets if its pending update passes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub new_name: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FullContact {
    pub given: Create,
    /// The one postal form that the registry got.
    pub sent: PostalInfo,
    pub is_holder: bool,
}

impl Retained {
    pub fn complete_domain(&self, info: &mut Domain) {
        info.auth_info.clone_from(&self.auth_info);
    }

    pub fn complete_contact(&self, info: &mut Contact) {
        info.auth_info.clone_from(&self.auth_info);
        let Some(FullContact {
            given,
            sent,
            is_holder,
        }) = self.contact.clone()
        else {
            return;
        };
        // What was changed without the gateway is shown as the registry has it.
        if info.postal_infos == [sent] {
            info.postal_infos = given.postal_infos;
        }
        if is_holder {
            info.voice = given.voice;
            info.fax = given.fax;
            info.email = given.email;
        }
    }
}

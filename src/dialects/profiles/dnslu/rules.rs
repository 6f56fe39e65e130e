//! The table `[registry.policy.dnslu]`: the rules of the embedded DNS-LU core.

use std::net::{IpAddr, SocketAddr};

use serde::Deserialize;

use crate::punycode;

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Rules {
    /// Finds the addresses of name servers. Without one, every name-server test passes.
    pub resolver: Option<SocketAddr>,
    pub name_server_port: u16,
    /// The addresses that a test may ask although they are not public.
    pub private_name_servers: Vec<IpAddr>,
    /// How long a command stays pending at least.
    pub pending_seconds: u32,
    /// The labels or names whose creation the operator decides, and which cannot be traded.
    #[serde(deserialize_with = "punycode::names")]
    pub village_names: Vec<String>,
    /// Whether internationalized names can be registered.
    pub idn: bool,
    /// Whether a transfer may ask for copies of the present contacts.
    pub contact_copy: bool,
    /// How long a host or contact that no domain uses is kept.
    pub unused_days: u16,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            resolver: None,
            name_server_port: 53,
            private_name_servers: Vec::new(),
            pending_seconds: 0,
            village_names: Vec::new(),
            idn: false,
            contact_copy: true,
            unused_days: 90,
        }
    }
}

impl Rules {
    pub fn is_village(&self, name: &str) -> bool {
        let label = name.split('.').next().unwrap_or_default();
        self.village_names
            .iter()
            .any(|village| village == name || village == label)
    }
}

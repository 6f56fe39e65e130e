//! The one place that decides which store and which registry a test's gateway stands on.
//!
//! With `EPPGATE_TEST_REGISTRY=remote`, `dotShop` lives in a second eppgate, reached over TLS.
//! With `EPPGATE_TEST_POSTGRES=URL`, each store is on that PostgreSQL server.

use std::env;
use std::sync::Arc;

use super::{Database, EPP_PASSWORD, Gateway};

/// The gateway's id at the second eppgate.
const CLIENT_ID: &str = "front";

/// The place where `dotShop` runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Embedded,
    SecondServer,
    /// The address in the test's own `[registry.remote]` table.
    Configured,
}

impl Place {
    pub fn from_environment() -> Self {
        match env::var("EPPGATE_TEST_REGISTRY")
            .unwrap_or_default()
            .as_str()
        {
            "" | "embedded" => Self::Embedded,
            "remote" => Self::SecondServer,
            other => panic!("EPPGATE_TEST_REGISTRY is {other}: use embedded or remote"),
        }
    }
}

/// A gateway's database and second eppgate, which outlive its server and last across restarts.
#[derive(Clone)]
pub struct Deployment {
    /// The store on PostgreSQL, unless it is SQLite in the data folder.
    database: Option<Arc<Database>>,
    pub place: Place,
    /// The eppgate that runs `dotShop`. Like any gateway, it must pass its audit at the end.
    second: Option<Arc<Gateway>>,
}

impl Deployment {
    pub fn new(
        database: Option<Database>,
        place: Place,
        registry_settings: &str,
        is_sandbox: bool,
    ) -> Self {
        let second = (place == Place::SecondServer)
            .then(|| Arc::new(start_second(registry_settings, is_sandbox)));
        Self {
            database: database.map(Arc::new),
            place,
            second,
        }
    }

    pub fn second(&self) -> Option<&Gateway> {
        self.second.as_deref()
    }

    /// Returns the text of `eppgate.toml`, or `None` where the defaults serve.
    pub fn configuration(&self, registry_settings: &str, tables: &str) -> Option<String> {
        let store = self
            .database
            .as_ref()
            .map(|database| format!("store = {:?}", database.url));
        let store = store.as_deref().unwrap_or_default();
        let remote = self.second().map(remote_table);
        let remote = remote.as_deref().unwrap_or_default();
        let is_default = [store, remote, registry_settings, tables]
            .concat()
            .is_empty();
        let registry = "[[registry]]\nid = \"dotShop\"\ntlds = [\"shop\"]";
        (!is_default).then(|| [store, registry, registry_settings, remote, tables].join("\n"))
    }
}

fn start_second(registry_settings: &str, is_sandbox: bool) -> Gateway {
    let mut builder = Gateway::builder()
        .embedded()
        .epp()
        .registry(registry_settings)
        .flags(&["--http", "off", "--tcp", "off", "--smtp", "off"]);
    if is_sandbox {
        builder = builder.flags(&["--sandbox"]);
    }
    let second = builder.start();
    second.add_registrar(CLIENT_ID, &[]);
    second
}

fn remote_table(second: &Gateway) -> String {
    let address = second.address("epp");
    let ca_file = second.certificate_file();
    format!(
        "[registry.remote]
         address = {address:?}
         server_name = 'localhost'
         ca_file = {ca_file:?}
         client_id = {CLIENT_ID:?}
         password = {EPP_PASSWORD:?}
         poll_seconds = 1"
    )
}

impl Gateway {
    /// Returns the store, if it is in PostgreSQL.
    pub fn database(&self) -> Option<&Database> {
        self.deployment.database.as_deref()
    }

    /// Returns the eppgate that runs `dotShop`: this one, or the second.
    pub fn registry(&self) -> &Self {
        self.deployment.second().unwrap_or(self)
    }

    /// Returns the id under which the registry knows this gateway.
    pub fn client_id(&self) -> &'static str {
        if self.deployment.second().is_some() {
            CLIENT_ID
        } else {
            "gateway"
        }
    }
}

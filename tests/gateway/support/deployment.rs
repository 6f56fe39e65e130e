//! The one place that decides which store and which registry a test's gateway stands on.
//!
//! With `EPPGATE_TEST_REGISTRY=remote`, `dotShop` lives in a second eppgate, reached over TLS.
//! With `EPPGATE_TEST_POSTGRES=URL`, each store is a schema in that database.

use std::env;
use std::sync::Arc;

use super::{Database, EPP_PASSWORD, Gateway};

/// The gateway's id at the second eppgate.
const CLIENT_ID: &str = "front";

/// Where `dotShop` runs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Embedded,
    SecondServer,
    /// Wherever the test's own `[registry.remote]` table says.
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

/// What a gateway needs around it. It outlives the gateway's server, across restarts too.
#[derive(Clone)]
pub struct Deployment {
    /// Absent for SQLite in the data folder.
    database: Option<Arc<Database>>,
    pub place: Place,
    /// Like any other, it must pass its audit at the end.
    second: Option<Arc<Gateway>>,
}

impl Deployment {
    pub fn new(
        database: Option<Database>,
        place: Place,
        registry_settings: &str,
        is_sandbox: bool,
    ) -> Self {
        let second = (place == Place::SecondServer).then(|| {
            let second = Gateway::builder()
                .embedded()
                .epp()
                .registry(registry_settings);
            let second = second.flags(&["--http", "off", "--tcp", "off", "--smtp", "off"]);
            let second = second
                .flags(if is_sandbox { &["--sandbox"] } else { &[] })
                .start();
            second.add_registrar(CLIENT_ID, &[]);
            second.into()
        });
        Self {
            database: database.map(Arc::new),
            place,
            second,
        }
    }

    pub fn second(&self) -> Option<&Gateway> {
        self.second.as_deref()
    }

    /// The text of `eppgate.toml`, or nothing where the defaults serve.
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
    /// The store, if it is in PostgreSQL.
    pub fn database(&self) -> Option<&Database> {
        self.deployment.database.as_deref()
    }

    /// The eppgate that runs `dotShop`: this one, or the second.
    pub fn registry(&self) -> &Self {
        self.deployment.second().unwrap_or(self)
    }

    /// The id under which the registry knows this gateway.
    pub fn client_id(&self) -> &'static str {
        self.deployment.second().map_or("gateway", |_| CLIENT_ID)
    }
}

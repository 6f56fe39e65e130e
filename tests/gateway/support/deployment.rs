//! The one place that decides which store and which registry a test's gateway stands on.

/// What a gateway needs around it. It outlives the gateway's server, across restarts too.
pub struct Deployment {
    /// Top-level settings that choose the store. Empty for SQLite in the data folder.
    store: String,
    /// The `[registry.remote]` table of `dotShop`. Empty for the embedded registry.
    remote: String,
}

impl Deployment {
    pub fn choose() -> Self {
        Self { store: String::new(), remote: String::new() }
    }

    /// The text of `eppgate.toml`, or nothing where the defaults serve.
    pub fn configuration(&self, registry_settings: &str, tables: &str) -> Option<String> {
        let Self { store, remote } = self;
        let is_default = [store.as_str(), remote, registry_settings, tables].concat().is_empty();
        let registry = "[[registry]]\nid = \"dotShop\"\ntlds = [\"shop\"]";
        (!is_default)
            .then(|| [store.as_str(), registry, registry_settings, remote, tables].join("\n"))
    }
}

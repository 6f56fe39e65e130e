//! The choices that a test makes about its gateway before the server starts.

use std::fs;

use super::deployment::{Deployment, Place};
use super::shortcuts::{folder_in_memory, migrated_database};
use super::{Database, Gateway};

#[derive(Default)]
pub struct Builder {
    registry_settings: String,
    tables: String,
    flags: Vec<String>,
    /// The place of the registry, if the test insists on one.
    place: Option<Place>,
    has_epp_listener: bool,
    needs_sqlite: bool,
    refuses_shortcuts: bool,
}

impl Builder {
    /// Keeps the store in the data folder in every test run. The test says why.
    pub fn sqlite(self) -> Self {
        Self {
            needs_sqlite: true,
            ..self
        }
    }

    /// Keeps the data on the disk, lets the program make its store, and has it hash passwords at
    /// their real cost. This is for tests of the disk, of passwords and of the server's memory.
    pub fn without_shortcuts(self) -> Self {
        Self {
            refuses_shortcuts: true,
            ..self
        }
    }

    /// Embeds the registry in every test run. The test says why.
    pub fn embedded(self) -> Self {
        Self {
            place: Some(Place::Embedded),
            ..self
        }
    }

    /// Puts the registry into a second eppgate in every test run.
    pub fn second_server(self) -> Self {
        Self {
            place: Some(Place::SecondServer),
            ..self
        }
    }

    /// Opens the registry to outside registrars.
    pub fn epp(self) -> Self {
        Self {
            has_epp_listener: true,
            ..self
        }
    }

    /// Adds settings to the `[[registry]]` table of `dotShop`.
    pub fn registry(mut self, settings: &str) -> Self {
        self.registry_settings += &format!("{settings}\n");
        self
    }

    /// Adds whole tables to the configuration file.
    pub fn configuration(mut self, tables: &str) -> Self {
        self.tables += &format!("{tables}\n");
        self
    }

    /// Adds arguments to `eppgate serve`.
    pub fn flags(mut self, flags: &[&str]) -> Self {
        self.flags.extend(flags.iter().map(|&flag| flag.to_owned()));
        self
    }

    pub fn start(self) -> Gateway {
        let gateway = if self.refuses_shortcuts {
            self.stopped()
        } else {
            self.with_shortcuts()
        };
        gateway.serve();
        gateway
    }

    fn with_shortcuts(self) -> Gateway {
        let mut gateway = self.build(migrated_database);
        gateway.takes_shortcuts = true;
        if gateway.database().is_none() {
            gateway.copy_template();
        }
        gateway
    }

    /// Builds a gateway that has no store yet, and whose server has yet to run.
    pub fn stopped(self) -> Gateway {
        self.build(Database::from_environment)
    }

    fn build(mut self, make_database: fn() -> Option<Database>) -> Gateway {
        let place = self.place();
        if self.has_epp_listener && place != Place::SecondServer {
            self = self.flags(&["--epp", "127.0.0.1:0"]);
        }
        let is_sandbox = self.flags.iter().any(|flag| flag == "--sandbox");
        let database = if self.needs_sqlite {
            None
        } else {
            make_database()
        };
        let folder = if self.refuses_shortcuts {
            tempfile::tempdir().unwrap()
        } else {
            folder_in_memory()
        };
        let deployment = Deployment::new(database, place, &self.registry_settings, is_sandbox);
        let configuration = deployment.configuration(&self.registry_settings, &self.tables);
        let gateway = Gateway::new(deployment, folder, self.flags);
        if let Some(text) = configuration {
            fs::create_dir(gateway.data()).unwrap();
            fs::write(gateway.data().join("eppgate.toml"), text).unwrap();
        }
        gateway
    }

    fn place(&self) -> Place {
        let names_remote = |text: &str| text.contains("[registry.remote]");
        if let Some(place) = self.place {
            place
        } else if names_remote(&self.registry_settings) || names_remote(&self.tables) {
            Place::Configured
        } else {
            Place::from_environment()
        }
    }
}

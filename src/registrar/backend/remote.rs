//! A `[registry.remote]` table of the configuration.

use std::fmt;
use std::num::NonZeroU16;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, bail, ensure};
use common::config::secret::Source;
use common::text_file;
use eppgate_epp_client::link::{Identity, Observer, Pool, Settings, Tls, Transport, Trust};
use serde::{Deserialize, Deserializer, de};

#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct RemoteConfig {
    pub address: String,
    transport: Transport,
    server_name: Option<String>,
    ca_file: Option<PathBuf>,
    certificate_sha256: Option<String>,
    cert_file: Option<PathBuf>,
    key_file: Option<PathBuf>,
    pub client_id: String,
    password: Option<Password>,
    password_file: Option<PathBuf>,
    password_env: Option<String>,
    pub sessions: u16,
    connect_seconds: u32,
    pub response_seconds: u32,
    keep_alive_seconds: u32,
    pub poll_seconds: u32,
    pub deadline_seconds: u32,
    pub check_names: u16,
    frame_bytes: usize,
    pub(super) quotes: Quoting,
}

/// Which commands ask the registry for its fee.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Quoting {
    #[default]
    Always,
    Create,
    Never,
}

impl Default for RemoteConfig {
    fn default() -> Self {
        Self {
            address: String::new(),
            transport: Transport::default(),
            server_name: None,
            ca_file: None,
            certificate_sha256: None,
            cert_file: None,
            key_file: None,
            client_id: String::new(),
            password: None,
            password_file: None,
            password_env: None,
            sessions: 4,
            connect_seconds: 10,
            response_seconds: 30,
            keep_alive_seconds: 60,
            poll_seconds: 2,
            deadline_seconds: 24 * 60 * 60,
            check_names: 50,
            frame_bytes: eppgate_epp_client::frame::DEFAULT_LIMIT_BYTES,
            quotes: Quoting::default(),
        }
    }
}

impl RemoteConfig {
    /// Looks for files in `folder`. A file that is only in the working directory is taken from
    /// there.
    pub fn locate_files(&mut self, folder: &Path) {
        let Self {
            ca_file,
            cert_file,
            key_file,
            password_file,
            ..
        } = self;
        for path in [ca_file, cert_file, key_file, password_file]
            .into_iter()
            .flatten()
        {
            let beside = folder.join(&*path);
            if beside.exists() || !path.exists() {
                *path = beside;
            }
        }
    }

    /// Reads the files and the password, but connects to nothing yet.
    pub(super) fn pool(
        &self,
        sessions: u16,
        observer: Option<Arc<dyn Observer>>,
    ) -> anyhow::Result<Pool> {
        self.check_numbers()?;
        let tls = self.tls()?;
        let password = self.password()?;
        ensure!(
            !self.client_id.is_empty(),
            "set `client_id` to your id at the registry"
        );
        let mut settings = Settings::new(&self.address, tls, &self.client_id, &password);
        settings.transport = self.transport;
        settings.sessions = sessions.into();
        settings.connect_timeout = seconds(self.connect_seconds);
        settings.response_timeout = seconds(self.response_seconds);
        settings.keep_alive = seconds(self.keep_alive_seconds);
        settings.frame_limit_bytes = self.frame_bytes;
        settings.observer = observer;
        Ok(Pool::new(settings))
    }

    fn check_numbers(&self) -> anyhow::Result<()> {
        for (key, is_zero) in [
            ("sessions", self.sessions == 0),
            ("connect_seconds", self.connect_seconds == 0),
            ("response_seconds", self.response_seconds == 0),
            ("keep_alive_seconds", self.keep_alive_seconds == 0),
            ("poll_seconds", self.poll_seconds == 0),
            ("check_names", self.check_names == 0),
            ("frame_bytes", self.frame_bytes == 0),
        ] {
            ensure!(!is_zero, "`{key}` must be at least 1");
        }
        Ok(())
    }

    fn tls(&self) -> anyhow::Result<Tls> {
        let (host, _) = self
            .address
            .rsplit_once(':')
            .filter(|(host, port)| !host.contains('/') && port.parse::<NonZeroU16>().is_ok())
            .context("set `address` to HOST:PORT, such as epp.registry.example:700")?;
        let server_name = self
            .server_name
            .as_deref()
            .unwrap_or(host.trim_matches(['[', ']']));
        let read = |key: &str, path: &Option<PathBuf>| {
            path.as_deref()
                .map(text_file::read)
                .transpose()
                .with_context(|| format!("`{key}`"))
        };
        let trust = match (&self.certificate_sha256, read("ca_file", &self.ca_file)?) {
            (Some(text), _) => Trust::exactly(text.parse().context("`certificate_sha256`")?),
            (None, Some(pem)) => Trust::from_pem(pem.as_bytes())?,
            (None, None) => Trust::public_roots(),
        };
        let pair = (
            read("cert_file", &self.cert_file)?,
            read("key_file", &self.key_file)?,
        );
        let identity = match &pair {
            (Some(certificates), Some(key)) => Some(Identity {
                certificates: certificates.as_bytes(),
                key: key.as_bytes(),
            }),
            (None, None) => None,
            _ => bail!("a client certificate needs both `cert_file` and `key_file`"),
        };
        Ok(Tls::trusting(server_name, trust, identity)?)
    }

    fn password(&self) -> anyhow::Result<String> {
        let source = match (&self.password, &self.password_file, &self.password_env) {
            (Some(Password(text)), None, None) => Source::Text(text),
            (None, Some(path), None) => Source::File(path),
            (None, None, Some(name)) => Source::Variable(name),
            _ => bail!("set exactly one of `password`, `password_file` and `password_env`"),
        };
        source.read()
    }
}

pub(super) fn seconds(count: u32) -> Duration {
    Duration::from_secs(count.into())
}

/// A password that shows neither in `Debug` nor in a complaint about its type.
#[derive(Clone)]
struct Password(String);

impl fmt::Debug for Password {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("(hidden)")
    }
}

impl<'de> Deserialize<'de> for Password {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        let text = String::deserialize(source);
        text.map(Self)
            .map_err(|_| de::Error::custom("put the password in quotes"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_password_is_never_shown() {
        let config: RemoteConfig = toml::from_str("password = 'hunter-22'").unwrap();
        assert!(!format!("{config:?}").contains("hunter"));
        let error = toml::from_str::<RemoteConfig>("password = 73519004").unwrap_err();
        assert_eq!(error.message(), "put the password in quotes");
    }
}

//! The URL of a PostgreSQL store. No message quotes it, as it may hold a password.

use std::fmt;
use std::net::IpAddr;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use anyhow::{anyhow, bail, ensure};
use percent_encoding::percent_decode_str;
use serde::Deserialize;
use tokio_postgres::Config;
use tokio_postgres::config::{Host, SslMode};

const FORM: &str = "write the store's URL like postgres://USER:PASSWORD@HOST:5432/DATABASE, \
                    with any @ ? & or % in the password as %40 %3F %26 or %25";
/// How long a database's machine may stay silent before it counts as gone.
const SILENCE: Duration = Duration::from_secs(10);

/// Where a PostgreSQL database is, and how to get in.
#[derive(Clone, Deserialize)]
#[serde(try_from = "String")]
pub struct PostgresUrl {
    pub(super) config: Box<Config>,
    pub(super) ca_file: Option<PathBuf>,
}

impl PostgresUrl {
    /// Takes a relative CA file to lie in `folder`.
    pub fn locate_files(&mut self, folder: &Path) {
        self.ca_file = self.ca_file.take().map(|file| folder.join(file));
    }

    fn ssl_mode(&self, asked: Option<&str>) -> anyhow::Result<SslMode> {
        let is_local = self.config.get_hosts().iter().all(is_local)
            && self.config.get_hostaddrs().iter().all(IpAddr::is_loopback);
        match asked {
            None if is_local && self.ca_file.is_none() => Ok(SslMode::Disable),
            Some("disable") => Ok(SslMode::Disable),
            None | Some("require" | "verify-ca" | "verify-full") => Ok(SslMode::Require),
            Some(_) => bail!("the store's sslmode must be verify-full, or disable for no TLS"),
        }
    }
}

impl FromStr for PostgresUrl {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Self> {
        let (base, query) = text.trim().split_once('?').unwrap_or((text.trim(), ""));
        ensure!(
            base.starts_with("postgres://") || base.starts_with("postgresql://"),
            FORM
        );
        // Otherwise a part of the password would pass for a name, and be shown.
        ensure!(base.matches('@').count() <= 1 && !query.contains('@'), FORM);

        let mut parameters: Vec<_> = query
            .split('&')
            .filter(|parameter| !parameter.is_empty())
            .collect();
        let mut take = |prefix: &str| {
            let value = parameters
                .extract_if(.., |parameter| parameter.starts_with(prefix))
                .last()?;
            Some(
                percent_decode_str(value.strip_prefix(prefix)?)
                    .decode_utf8_lossy()
                    .into_owned(),
            )
        };
        let ssl_mode = take("sslmode=");
        let ca_file = take("sslrootcert=");
        let config: Config = format!("{base}?{}", parameters.join("&"))
            .parse()
            .map_err(|_| anyhow!("the port or a parameter is not valid: {FORM}"))?;
        ensure!(
            !config.get_hosts().is_empty(),
            "the host is missing: {FORM}"
        );

        let mut url = Self {
            config: config.into(),
            ca_file: ca_file.map(PathBuf::from),
        };
        let ssl_mode = url.ssl_mode(ssl_mode.as_deref())?;
        fill_in(url.config.ssl_mode(ssl_mode));
        Ok(url)
    }
}

fn fill_in(config: &mut Config) {
    if let (None, Ok(password)) = (config.get_password(), std::env::var("PGPASSWORD")) {
        config.password(password);
    }
    if config.get_application_name().is_none() {
        config.application_name("eppgate");
    }
    if config.get_connect_timeout().is_none() {
        config.connect_timeout(SILENCE / 2);
    }
    config
        .tcp_user_timeout(SILENCE)
        .keepalives_idle(SILENCE / 2)
        .keepalives_interval(SILENCE / 10);
}

fn is_local(host: &Host) -> bool {
    let Host::Tcp(name) = host else { return true };
    name == "localhost"
        || name
            .parse()
            .is_ok_and(|address: IpAddr| address.is_loopback())
}

impl TryFrom<String> for PostgresUrl {
    type Error = anyhow::Error;

    fn try_from(text: String) -> anyhow::Result<Self> {
        text.parse()
    }
}

impl fmt::Display for PostgresUrl {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self
            .config
            .get_dbname()
            .or(self.config.get_user())
            .unwrap_or_default();
        let host = self.config.get_hosts().first().map(|host| match host {
            Host::Tcp(name) => name.clone(),
            Host::Unix(folder) => folder.display().to_string(),
        });
        write!(
            formatter,
            "the PostgreSQL database {name:?} at {}",
            host.unwrap_or_default()
        )
    }
}

impl fmt::Debug for PostgresUrl {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_local_database_goes_without_tls_unasked() {
        for (text, expected) in [
            ("postgres://u@localhost/d", SslMode::Disable),
            ("postgres://u@[::1]:5433/d", SslMode::Disable),
            ("postgres://u@%2Frun%2Fpostgresql/d", SslMode::Disable),
            (
                "postgres://u@localhost/d?sslrootcert=ca.pem",
                SslMode::Require,
            ),
            ("postgres://u@localhost,db.example/d", SslMode::Require),
            ("postgresql://u@db.example/d", SslMode::Require),
            (
                "postgres://u@db.example/d?sslmode=disable",
                SslMode::Disable,
            ),
        ] {
            let url: PostgresUrl = text.parse().unwrap();
            assert_eq!(url.config.get_ssl_mode(), expected, "{text}");
        }
    }

    #[test]
    fn a_faulty_url_is_refused_without_its_password() {
        for text in [
            "mysql://u:secret@localhost/d",
            "postgres://u:a@secret@localhost/d",
            "postgres://u:a?secret@localhost/d",
            "postgres://u:secret/d",
            "postgres://u:secret@/d",
            "postgres://u@localhost/d?password=a&secret=b",
            "postgres://u:secret@localhost/d?sslmode=prefer",
        ] {
            let message = format!("{:#}", text.parse::<PostgresUrl>().unwrap_err());
            assert!(!message.contains("secret"), "{message}");
        }
    }
}

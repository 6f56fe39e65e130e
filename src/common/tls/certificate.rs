//! The certificate that all listeners show, which can be replaced while they run.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use parking_lot::RwLock;
use tokio_rustls::TlsAcceptor;

use super::TlsConfig;

/// The server's certificate. A reload reaches all clones.
#[derive(Clone)]
pub struct Certificate(Arc<Shared>);

struct Shared {
    config: TlsConfig,
    data_folder: PathBuf,
    acceptor: RwLock<TlsAcceptor>,
}

impl Certificate {
    pub fn load(config: &TlsConfig, data_folder: &Path) -> anyhow::Result<Self> {
        let acceptor = RwLock::new(config.acceptor(data_folder)?);
        let config = config.clone();
        let data_folder = data_folder.to_owned();
        Ok(Self(Arc::new(Shared {
            config,
            data_folder,
            acceptor,
        })))
    }

    /// Reads the files again, for connections yet to come. After an error the old ones still serve.
    pub fn reload(&self) -> anyhow::Result<()> {
        let acceptor = self.0.config.acceptor(&self.0.data_folder)?;
        *self.0.acceptor.write() = acceptor;
        Ok(())
    }

    pub fn acceptor(&self) -> TlsAcceptor {
        self.0.acceptor.read().clone()
    }
}

//! SIGTERM and SIGINT, which stop the server, and SIGHUP, which reloads its certificate.

use std::io;

use common::tls::Certificate;
use tokio::signal::unix::{Signal, SignalKind, signal};

use crate::server::Server;

/// Once this value has been made, these signals no longer end the process by themselves.
pub struct Signals {
    terminate: Signal,
    interrupt: Signal,
    hangup: Signal,
}

impl Signals {
    pub fn catch() -> io::Result<Self> {
        Ok(Self {
            terminate: signal(SignalKind::terminate())?,
            interrupt: signal(SignalKind::interrupt())?,
            hangup: signal(SignalKind::hangup())?,
        })
    }

    pub async fn next(&mut self) {
        tokio::select! {
            _ = self.terminate.recv() => {}
            _ = self.interrupt.recv() => {}
        }
    }

    /// Waits as [`Self::next`] does, and reloads the certificate at each SIGHUP meanwhile.
    async fn next_reloading(&mut self, certificate: Option<&Certificate>) {
        loop {
            tokio::select! {
                _ = self.terminate.recv() => return,
                _ = self.interrupt.recv() => return,
                Some(()) = self.hangup.recv() => reload(certificate),
            }
        }
    }

    /// Serves until a signal. A second signal ends the wait for running commands.
    pub async fn serve(mut self, server: Server) -> anyhow::Result<()> {
        let stop = tokio_util::sync::CancellationToken::new();
        let certificate = server.certificate.clone();
        let twice = async {
            self.next_reloading(certificate.as_ref()).await;
            tracing::info!("stopping once the running commands are done");
            stop.cancel();
            self.next().await;
        };
        tokio::select! {
            outcome = server.run_until(stop.cancelled()) => outcome,
            () = twice => anyhow::bail!("stopped at once: the next start finishes what was running"),
        }
    }
}

fn reload(certificate: Option<&Certificate>) {
    match certificate.map(Certificate::reload) {
        Some(Ok(())) => tracing::info!("reloaded the certificate"),
        Some(Err(error)) => tracing::error!("keeping the old certificate: {error:#}"),
        None => tracing::info!("no listener has a certificate to reload"),
    }
}

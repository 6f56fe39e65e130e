//! SIGTERM and SIGINT.

use std::io;

use tokio::signal::unix::{Signal, SignalKind, signal};

use crate::server::Server;

/// From its making on, these signals no longer end the process by themselves.
pub struct Signals {
    terminate: Signal,
    interrupt: Signal,
}

impl Signals {
    pub fn catch() -> io::Result<Self> {
        Ok(Self {
            terminate: signal(SignalKind::terminate())?,
            interrupt: signal(SignalKind::interrupt())?,
        })
    }

    pub async fn next(&mut self) {
        tokio::select! {
            _ = self.terminate.recv() => {}
            _ = self.interrupt.recv() => {}
        }
    }

    /// Serves until a signal. A second one ends the wait for running commands.
    pub async fn serve(mut self, server: Server) -> anyhow::Result<()> {
        let stop = tokio_util::sync::CancellationToken::new();
        let twice = async {
            self.next().await;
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

//! `eppgate demo`: a throwaway gateway, and one member's first commands through its listeners.

mod screen;
mod tour;
mod transports;

use anyhow::{Context, bail};
use clap::Args;

use self::tour::Tour;
use super::signals::Signals;
use crate::server::Server;
use crate::server::config::{Config, Listen};
use crate::server::data_folder::DataFolder;

#[derive(Args)]
#[command(
    after_help = "The demo uses a temporary folder and the default configuration, \
                        whatever --data and --config say."
)]
pub struct Demo {
    /// Go on serving afterwards, until Ctrl-C
    #[arg(long)]
    keep: bool,
}

impl Demo {
    pub async fn run(self) -> anyhow::Result<()> {
        let mut signals = Signals::catch()?;
        let temporary = tempfile::Builder::new().prefix("eppgate-demo-").tempdir();
        let temporary = temporary.context("cannot make a temporary folder")?;
        let folder = DataFolder::new(temporary.path());
        let trace_folder = folder.path().join("epp");
        let config = Config {
            listen: Listen::on_loopback([0; 3]),
            ..Config::default()
        };
        let server = Server::start(&folder, &config, Some(trace_folder.clone()), false).await?;

        let mut tour = Tour::prepare(&server, folder, trace_folder).await?;
        tokio::select! {
            outcome = tour.run() => outcome?,
            () = signals.next() => bail!("the demo was interrupted"),
        }
        if self.keep {
            tour.invite().await?;
            signals.serve(server).await
        } else {
            screen::say("To try it yourself, `demo --keep` leaves the gateway running.")?;
            server.run_until(async {}).await
        }
    }
}

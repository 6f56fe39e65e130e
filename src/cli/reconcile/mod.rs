//! `eppgate reconcile`.

mod run;

use std::process::ExitCode;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, bail, ensure};
use clap::Args;
use gateway::reconcile::Mode;
use registrar::backend::{Backend, Registries};
use tokio_util::sync::CancellationToken;

use self::run::{Run, Tally};
use super::signals::Signals;
use super::{FormatOption, Site, note};

/// The exit code for an error. As with `diff`, 1 means only that something differs.
pub const TROUBLE: u8 = 2;

/// How long an interruption waits for the object under way, so that its repair is also printed.
const LINGER: Duration = Duration::from_secs(1);

#[derive(Args)]
pub struct Reconcile {
    /// Only this remote registry
    #[arg(long, value_name = "ID")]
    registry: Option<String>,
    /// Adopt what the registry says, with the members' messages, charges and refunds
    #[arg(long)]
    repair: bool,
    #[command(flatten)]
    output: FormatOption,
}

impl Reconcile {
    pub async fn run(self, site: &Site) -> anyhow::Result<ExitCode> {
        let mut signals = Signals::catch()?;
        let (store, registries) = site.open_registries().await?;
        let backends = self.chosen(&registries)?;
        let stop = CancellationToken::new();
        let mode = if self.repair {
            Mode::Repair
        } else {
            Mode::Compare
        };
        let mut run = Run::new(store, mode, self.output.format, stop.clone())?;
        let interruption = async {
            signals.next().await;
            stop.cancel();
            tokio::time::sleep(LINGER).await;
        };
        let outcome = tokio::select! {
            outcome = run.all(&backends) => outcome,
            () = interruption => Ok(()),
        };
        registries.close().await;

        let Tally {
            compared,
            differing,
            repaired,
            in_flux,
            failures,
        } = run.finish()?;
        note(format_args!(
            "objects compared: {compared}; still different: {differing}; repaired: {repaired}; \
             left out as they are being changed: {in_flux}"
        ));
        outcome?;
        ensure!(
            !stop.is_cancelled(),
            "interrupted: run it again to compare everything"
        );
        ensure!(
            failures == 0,
            "not everything could be compared: run it again once the registry answers"
        );
        Ok(if differing == 0 {
            ExitCode::SUCCESS
        } else {
            ExitCode::FAILURE
        })
    }

    fn chosen(&self, registries: &Registries) -> anyhow::Result<Vec<Arc<Backend>>> {
        let Some(id) = &self.registry else {
            let remote: Vec<_> = registries
                .iter()
                .filter(|backend| backend.is_remote())
                .cloned()
                .collect();
            if remote.is_empty() {
                note("no registry is remote: `eppgate audit` checks the embedded ones");
            }
            return Ok(remote);
        };
        let unknown = || {
            format!(
                "there is no registry {id}: choose from {}",
                registries.describe()
            )
        };
        let backend = registries.named(id).with_context(unknown)?;
        if !backend.is_remote() {
            bail!(
                "the registry {} is embedded: check it with `eppgate audit`",
                backend.id
            );
        }
        Ok(vec![backend.clone()])
    }
}

//! One run over all objects, with its progress and its rows.

use std::io::{self, Stdout};
use std::sync::Arc;
use std::time::Duration;

use common::report::{Cell, Format, Report, printable};
use gateway::reconcile::{Divergence, Error, Finding, Mode, Reconciler, table};
use indicatif::{ProgressBar, ProgressStyle};
use registrar::backend::Backend;
use store::Store;
use tokio_util::sync::CancellationToken;

use crate::cli::note;

const COLUMNS: [&str; 8] = [
    "registry",
    "kind",
    "name",
    "member",
    "difference",
    "recorded",
    "actual",
    "repaired",
];
const ROWS_PER_PAGE: usize = 100;
/// How often progress is told where no bar can be drawn.
const OBJECTS_PER_LINE: u64 = 1000;
/// A registry that fails for so many objects in a row is not asked about the rest.
const MOST_FAILURES_IN_A_ROW: usize = 10;
/// An object that a command is changing gets another try after each of these.
const PAUSES: [Duration; 2] = [Duration::from_millis(300), Duration::from_secs(1)];

/// Each field counts objects, and `failures` also counts registries.
#[derive(Default)]
pub struct Tally {
    pub compared: usize,
    pub differing: usize,
    pub repaired: usize,
    pub in_flux: usize,
    pub failures: usize,
}

pub struct Run {
    store: Store,
    mode: Mode,
    stop: CancellationToken,
    bar: ProgressBar,
    report: Report<Stdout, { COLUMNS.len() }>,
    /// The rows that are not printed yet.
    rows: Vec<[Cell; COLUMNS.len()]>,
    tally: Tally,
}

impl Run {
    pub fn new(
        store: Store,
        mode: Mode,
        format: Format,
        stop: CancellationToken,
    ) -> anyhow::Result<Self> {
        // The bar is drawn only where standard error is a terminal.
        let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} objects, {eta} left")?;
        let bar = ProgressBar::new(0).with_style(style);
        let report = Report::new(io::stdout(), format, COLUMNS);
        Ok(Self {
            store,
            mode,
            stop,
            bar,
            report,
            rows: Vec::new(),
            tally: Tally::default(),
        })
    }

    pub fn finish(self) -> io::Result<Tally> {
        self.bar.finish_and_clear();
        self.report.finish(&self.rows)?;
        Ok(self.tally)
    }

    /// A registry that cannot be asked counts as a failure, and the next one is compared.
    pub async fn all(&mut self, backends: &[Arc<Backend>]) -> anyhow::Result<()> {
        for backend in backends {
            let registry = backend.id.clone();
            let counting = self
                .store
                .scan(move |tx| table::count_objects(tx, &registry));
            self.bar.inc_length(counting.await?);
        }
        for backend in backends {
            backend.link().keep_to_one_session();
            match backend.now_if_reachable().await {
                Ok(_) => self.compare_registry(backend).await?,
                Err(error) => self.fail(&backend.id, &error),
            }
        }
        Ok(())
    }

    async fn compare_registry(&mut self, backend: &Arc<Backend>) -> anyhow::Result<()> {
        let reconciler = Reconciler::new(self.store.clone(), backend.clone());
        if self.mode == Mode::Repair {
            reconciler.read_messages().await?;
        }
        let mut last = 0;
        let mut failures_in_a_row = 0;
        let mut in_flux = Vec::new();
        while let Some(object) = reconciler.next_after(last).await? {
            if self.stop.is_cancelled() {
                return Ok(());
            }
            let failures = self.tally.failures;
            self.compare_object(&reconciler, &backend.id, object, &mut in_flux)
                .await?;
            failures_in_a_row = if self.tally.failures > failures {
                failures_in_a_row + 1
            } else {
                0
            };
            if backend.is_down() || failures_in_a_row == MOST_FAILURES_IN_A_ROW {
                self.fail(&backend.id, &"its other objects were not compared");
                return Ok(());
            }
            self.advance();
            last = object;
        }
        for pause in PAUSES {
            if !in_flux.is_empty() {
                tokio::time::sleep(pause).await;
            }
            for object in std::mem::take(&mut in_flux) {
                self.compare_object(&reconciler, &backend.id, object, &mut in_flux)
                    .await?;
            }
        }
        self.tally.in_flux += in_flux.len();
        Ok(())
    }

    async fn compare_object(
        &mut self,
        reconciler: &Reconciler,
        registry: &str,
        object: i64,
        in_flux: &mut Vec<i64>,
    ) -> anyhow::Result<()> {
        match reconciler.examine(object, self.mode).await {
            Ok(Finding::Agrees) => self.tally.compared += 1,
            Ok(Finding::InFlux) => in_flux.push(object),
            Ok(Finding::Differs(found)) => self.print(found)?,
            Err(Error::Store(error)) => return Err(error.into()),
            Err(error) => self.fail(registry, &error),
        }
        Ok(())
    }

    fn print(&mut self, found: Divergence) -> io::Result<()> {
        let Divergence {
            kind,
            record,
            repaired,
            remaining,
        } = found;
        self.tally.compared += 1;
        self.tally.differing += usize::from(!remaining.is_empty());
        self.tally.repaired += usize::from(remaining.is_empty());
        for (differences, is_repaired) in [(repaired, true), (remaining, false)] {
            self.rows.extend(differences.into_iter().map(|difference| {
                [
                    Cell::text(&record.registry),
                    Cell::text(kind),
                    Cell::text(&record.name),
                    Cell::text(&record.member),
                    Cell::text(difference.aspect),
                    Cell::text(difference.recorded),
                    Cell::text(difference.actual),
                    Cell::Flag(is_repaired),
                ]
            }));
        }
        if self.rows.len() >= ROWS_PER_PAGE {
            let rows = std::mem::take(&mut self.rows);
            self.bar.suspend(|| self.report.page(&rows))?;
        }
        Ok(())
    }

    fn advance(&self) {
        self.bar.inc(1);
        let done = self.bar.position();
        if self.bar.is_hidden() && done.is_multiple_of(OBJECTS_PER_LINE) {
            note(format_args!(
                "{done}/{} objects",
                self.bar.length().unwrap_or(done)
            ));
        }
    }

    fn fail(&mut self, registry: &str, reason: &dyn std::fmt::Display) {
        self.tally.failures += 1;
        self.bar
            .suspend(|| note(printable(&format!("{registry}: {reason}"))));
    }
}

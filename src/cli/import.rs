//! `eppgate import`.

use std::fmt;
use std::path::PathBuf;

use anyhow::ensure;
use clap::Args;
use common::text_file;
use gateway::import;
use gateway::import::{Entry, Options, Outcome, Reader, Remark, Separation};
use indicatif::{ProgressBar, ProgressStyle};
use registrar::accounts::members;
use registrar::backend::Registries;
use store::Store;

use super::{Site, note, print, printable};

#[derive(Args)]
pub struct Import {
    /// Domains and their members, as text or CSV; - for standard input
    file: PathBuf,
    /// The member for rows that name none
    #[arg(long, value_name = "ID")]
    member: Option<String>,
    /// Only say what would be changed at the registries
    #[arg(long)]
    dry_run: bool,
    /// Give members copies of all contacts, as domains outside the list may share them
    #[arg(long)]
    copy_contacts: bool,
}

impl Import {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (store, registries) = site.open_registries().await?;
        registries.ensure_usable()?;
        let entries = self.entries(&store, &registries).await?;

        let options = Options {
            is_dry_run: self.dry_run,
            copies_contacts: self.copy_contacts,
        };
        let mut tally = Tally::default();
        let imported = import_all(&store, entries, options, &mut tally).await;
        registries.close().await;

        if self.dry_run {
            let Tally { shared, failed, .. } = tally;
            print(format!(
                "nothing was imported; domains that it would update: {shared}; failed: {failed}"
            ))?;
        } else {
            print(&tally)?;
        }
        imported?;
        ensure!(
            tally.failed == 0,
            "some lines failed: put them right and import the list again"
        );
        Ok(())
    }

    async fn entries(&self, store: &Store, registries: &Registries) -> anyhow::Result<Vec<Entry>> {
        let text = text_file::read(&self.file)?;
        if let Some(id) = self.member.clone() {
            store.read(move |tx| members::get(tx, &id)).await?;
        }
        let members: Vec<_> = store
            .scan(members::all)
            .await?
            .into_iter()
            .map(|member| member.id)
            .collect();
        let default_member = self.member.as_deref();
        let reader = Reader {
            registries,
            members: &members,
            default_member,
        };
        let list = reader.read(&text);

        for line in &list.titles {
            tell(&Remark::new(*line, "skipped as a title"));
        }
        for fault in &list.faults {
            tell(fault);
        }
        let file = self.file.display();
        ensure!(
            list.faults.is_empty(),
            "nothing was imported: correct {file} first"
        );
        ensure!(
            !list.entries.is_empty(),
            "{file} lists no domain: give one on each line"
        );
        Ok(list.entries)
    }
}

async fn import_all(
    store: &Store,
    entries: Vec<Entry>,
    options: Options,
    tally: &mut Tally,
) -> anyhow::Result<()> {
    let bar = progress_bar(entries.len())?;
    let mut separations = Vec::new();
    let recording = import::run(store, entries, options, |entry, outcome| {
        for text in outcome.notes.iter().chain(&outcome.failure) {
            bar.suspend(|| tell(&about(entry, text)));
        }
        tally.add(&outcome);
        if outcome.failure.is_none() {
            separations.extend(outcome.separation);
        }
        bar.inc(1);
    });
    let recorded = recording.await;
    bar.finish_and_clear();
    recorded?;

    tally.shared = separations.len();
    for separation in &separations {
        print(printable(&about(&separation.entry, separation).to_string()))?;
    }
    if options.is_dry_run {
        Ok(())
    } else {
        separate(store, &separations, tally).await
    }
}

/// Carries out the separations one after another, as several domains may need the same copy.
async fn separate(
    store: &Store,
    separations: &[Separation],
    tally: &mut Tally,
) -> anyhow::Result<()> {
    let bar = progress_bar(separations.len())?;
    for separation in separations {
        match separation.carry_out(store).await {
            Ok(()) => tally.updated += 1,
            Err(error) => {
                bar.suspend(|| tell(&about(&separation.entry, format!("{error:#}"))));
                tally.failed += 1;
            }
        }
        bar.inc(1);
    }
    bar.finish_and_clear();
    Ok(())
}

/// The bar is drawn only where standard error is a terminal.
fn progress_bar(domains: usize) -> anyhow::Result<ProgressBar> {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} domains, {eta} left")?;
    let bar = ProgressBar::new(domains as u64).with_style(style);
    bar.tick();
    Ok(bar)
}

fn about(entry: &Entry, text: impl fmt::Display) -> Remark {
    Remark::new(entry.line, format!("{}: {text}", entry.name))
}

fn tell(remark: &Remark) {
    note(printable(&remark.to_string()));
}

#[derive(Default)]
struct Tally {
    domains: usize,
    contacts: usize,
    hosts: usize,
    present: usize,
    failed: usize,
    /// How many domains share a contact.
    shared: usize,
    /// How many of those now have copies of their own.
    updated: usize,
}

impl Tally {
    fn add(&mut self, outcome: &Outcome) {
        self.domains += usize::from(outcome.is_new);
        self.contacts += outcome.contacts;
        self.hosts += outcome.hosts;
        self.present += usize::from(!outcome.is_new && outcome.failure.is_none());
        self.failed += usize::from(outcome.failure.is_some());
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            domains,
            contacts,
            hosts,
            present,
            failed,
            shared,
            updated,
        } = self;
        write!(
            formatter,
            "imported domains: {domains}, contacts: {contacts}, hosts: {hosts}; \
             already there: {present}; failed: {failed}"
        )?;
        if *shared > 0 {
            write!(
                formatter,
                "; updated at the registry: {updated} of {shared}"
            )?;
        }
        Ok(())
    }
}

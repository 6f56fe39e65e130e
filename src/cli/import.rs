//! `eppgate import`.

use std::fmt;
use std::path::PathBuf;

use anyhow::ensure;
use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};

use super::{Site, note, print, printable};
use crate::accounts::members;
use crate::backend::Registries;
use crate::import::{self, Entry, Outcome, Reader, Remark};
use crate::store::Store;
use crate::text_file;

#[derive(Args)]
pub struct Import {
    /// Domains and their members, as text or CSV; - for standard input
    file: PathBuf,
    /// The member for rows that name none
    #[arg(long, value_name = "ID")]
    member: Option<String>,
}

impl Import {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (store, registries) = site.open_registries().await?;
        registries.ensure_usable()?;
        let entries = self.entries(&store, &registries).await?;

        // It draws only where standard error is a terminal.
        let style = ProgressStyle::with_template("{wide_bar} {pos}/{len} domains, {eta} left")?;
        let bar = ProgressBar::new(entries.len() as u64).with_style(style);
        bar.tick();
        let mut tally = Tally::default();
        let imported = import::run(&store, &registries, entries, |entry, outcome| {
            for text in outcome.notes.iter().chain(&outcome.failure) {
                bar.suspend(|| tell(&Remark::new(entry.line, format!("{}: {text}", entry.name))));
            }
            tally.add(&outcome);
            bar.inc(1);
        })
        .await;
        bar.finish_and_clear();
        registries.close().await;

        print(&tally)?;
        imported?;
        ensure!(tally.failed == 0, "some lines failed: put them right and import the list again");
        Ok(())
    }

    async fn entries(&self, store: &Store, registries: &Registries) -> anyhow::Result<Vec<Entry>> {
        let text = text_file::read(&self.file)?;
        if let Some(id) = self.member.clone() {
            store.read(move |tx| members::get(tx, &id)).await?;
        }
        let members: Vec<_> = store.scan(members::all).await?.into_iter().map(|it| it.id).collect();
        let default_member = self.member.as_deref();
        let list = Reader { registries, members: &members, default_member }.read(&text);

        list.titles.iter().for_each(|line| tell(&Remark::new(*line, "skipped as a title")));
        list.faults.iter().for_each(tell);
        let file = self.file.display();
        ensure!(list.faults.is_empty(), "nothing was imported: correct {file} first");
        ensure!(!list.entries.is_empty(), "{file} lists no domain: give one on each line");
        Ok(list.entries)
    }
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
        let Self { domains, contacts, hosts, present, failed } = self;
        write!(
            formatter,
            "imported domains: {domains}, contacts: {contacts}, hosts: {hosts}; \
             already there: {present}; failed: {failed}"
        )
    }
}

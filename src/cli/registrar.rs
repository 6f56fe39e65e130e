//! `eppgate registrar`.

use std::io;
use std::path::{Path, PathBuf};

use anyhow::ensure;
use clap::{ArgGroup, Args, Subcommand};
use common::money::{Currency, Money};
use common::password_hash::AtpHash;
use common::report::{Cell, Report};
use common::{text_file, tls};
use registry::registrars;
use registry::registrars::Registrar;
use store::Store;

use super::{Site, note, print, statement};
use crate::cli::FormatOption;

const COLUMNS: [&str; 4] = ["registrar", "balance", "prepaid", "certificates"];

#[derive(Subcommand)]
pub enum Command {
    /// Add an outside EPP client of the embedded registries
    Add(Add),
    /// Replace a registrar's password or client certificates
    Set(Set),
    /// Add funds or, with a negative amount, take them away
    Credit(Credit),
    /// Show all registrars and their balances
    List(FormatOption),
    /// Show a registrar's ledger entries
    Statement {
        /// The registrar
        id: String,
        #[command(flatten)]
        output: FormatOption,
    },
}

impl Command {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (config, store) = site.open().await?;
        match self {
            Self::Add(add) => add.run(&store).await,
            Self::Set(set) => set.run(&store).await,
            Self::Credit(credit) => credit.run(&store, &config.currency).await,
            Self::List(output) => {
                let rows: Vec<_> = store.scan(registrars::all).await?.iter().map(row).collect();
                Ok(Report::new(io::stdout(), output.format, COLUMNS).finish(&rows)?)
            }
            Self::Statement { id, output } => {
                let id = store.read(move |tx| registrars::get(tx, &id)).await?.id;
                statement::print_ledger(&store, id, registrars::statement, output.format).await
            }
        }
    }
}

#[derive(Args)]
pub struct Add {
    /// What it will send as clID
    id: String,
    /// Read its password, 6 to 16 characters, from standard input
    #[arg(long, required = true)]
    password_stdin: bool,
    /// Give it this much, and let it spend no more than it has [default: not limited]
    #[arg(long, value_name = "AMOUNT")]
    credit: Option<Money>,
    /// Require this client certificate (PEM) at login; repeat it to allow any of several
    #[arg(long = "certificate", value_name = "FILE")]
    certificates: Vec<PathBuf>,
}

impl Add {
    async fn run(self, store: &Store) -> anyhow::Result<()> {
        let Self { id, credit, .. } = self;
        ensure!(
            credit.is_none_or(|credit| credit >= Money::ZERO),
            "the credit is negative"
        );
        let fingerprints = tls::fingerprints(&self.certificates)?;
        let hash = read_password()?;
        let adding = store.write(move |tx| {
            registrars::add(tx, &id, &hash, credit)?;
            registrars::set_certificates(tx, &id, &fingerprints)?;
            anyhow::Ok(id)
        });
        note(format_args!("Added {}.", adding.await?));
        Ok(())
    }
}

#[derive(Args)]
#[command(group = ArgGroup::new("changes").required(true).multiple(true))]
pub struct Set {
    /// The registrar
    id: String,
    /// Read a new password from standard input
    #[arg(long, group = "changes")]
    password_stdin: bool,
    /// Require this client certificate (PEM) instead; repeat it to allow any of several
    #[arg(long = "certificate", value_name = "FILE", group = "changes")]
    certificates: Vec<PathBuf>,
    /// Require no client certificate
    #[arg(long, group = "changes", conflicts_with = "certificates")]
    no_certificate: bool,
}

impl Set {
    async fn run(self, store: &Store) -> anyhow::Result<()> {
        let fingerprints = tls::fingerprints(&self.certificates)?;
        let hash = self.password_stdin.then(read_password).transpose()?;
        let changing = store.write(move |tx| {
            let id = registrars::get(tx, &self.id)?.id;
            if let Some(hash) = hash {
                registrars::set_password(tx, &id, &hash)?;
            }
            if self.no_certificate || !fingerprints.is_empty() {
                registrars::set_certificates(tx, &id, &fingerprints)?;
            }
            anyhow::Ok(id)
        });
        note(format_args!(
            "Changed {}, from its next login on.",
            changing.await?
        ));
        Ok(())
    }
}

#[derive(Args)]
pub struct Credit {
    /// The registrar
    id: String,
    /// Such as 250 or -19.90
    #[arg(allow_negative_numbers = true)]
    amount: Money,
}

impl Credit {
    async fn run(self, store: &Store, currency: &Currency) -> anyhow::Result<()> {
        let Self { id, amount } = self;
        ensure!(amount != Money::ZERO, "the amount is zero");
        let cause = if amount < Money::ZERO {
            "debit"
        } else {
            "credit"
        };
        let posting = store.write(move |tx| {
            registrars::post(tx, &registrars::get(tx, &id)?.id, amount, cause, "")?;
            registrars::get(tx, &id)
        });
        let Registrar { id, balance, .. } = posting.await?;
        Ok(print(format_args!("{id} now has {balance} {currency}"))?)
    }
}

fn read_password() -> anyhow::Result<AtpHash> {
    let text = text_file::read(Path::new("-"))?;
    Ok(registrars::hash_password(
        text.trim_end_matches(['\r', '\n']),
    )?)
}

fn row(registrar: &Registrar) -> [Cell; COLUMNS.len()] {
    [
        Cell::text(&registrar.id),
        Cell::amount(registrar.balance),
        Cell::Flag(registrar.is_prepaid),
        Cell::text(registrar.certificates.join(" ")),
    ]
}

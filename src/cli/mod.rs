//! The command line: a file for each subcommand.

mod accept;
mod alerts;
mod audit;
mod backup;
mod balance;
mod client;
mod clock;
mod completions;
mod deliver;
mod demo;
mod export;
mod import;
mod inbox;
mod lint;
mod logging;
mod member;
mod migrate;
mod outbox;
mod payload_files;
mod reconcile;
mod registrar;
mod registry;
mod send;
mod serve;
mod signals;
mod statement;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use ::registrar::backend::Registries;
use clap::{Args, Parser, Subcommand};
use common::report::{Format, printable};
use frontend::embedded;
use store::Store;
use tracing::level_filters::LevelFilter;

use crate::server::config::Config;
use crate::server::data_folder::DataFolder;

/// A domain registration gateway: key/value payloads over HTTP, TCP or mail in, EPP out
#[derive(Parser)]
#[command(name = "eppgate", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    site: Site,
}

#[derive(Subcommand)]
enum Command {
    /// Watch a throwaway gateway register and renew a domain
    Demo(demo::Demo),
    /// Run the gateway
    Serve(serve::Serve),
    /// Send payloads to a gateway and print its answers
    Send(send::Send),
    /// Check payloads without sending them
    Lint(lint::Lint),
    /// Take one mail on standard input, as a mail server's delivery command
    Deliver(deliver::Deliver),
    /// Add, change, fund and list members
    #[command(subcommand)]
    Member(member::Command),
    /// Add, change, fund and list outside EPP clients of the embedded registries
    #[command(subcommand)]
    Registrar(registrar::Command),
    /// Show members' balances
    Balance(balance::Balance),
    /// Show a member's ledger entries
    Statement(statement::Statement),
    /// Show what the operator must look into, or close it
    Alerts(alerts::Alerts),
    /// Show the registries' messages that the gateway did not understand
    Inbox(inbox::Inbox),
    /// Show the mail that waits or failed for good, or send it again
    Outbox(outbox::Outbox),
    /// Act as the operator of an embedded registry, or show the accounts at remote ones
    #[command(subcommand)]
    Registry(registry::Command),
    /// Move a sandbox's clock
    #[command(subcommand)]
    Clock(clock::Command),
    /// Give members the domains that the registrar already sponsors
    Import(import::Import),
    /// Print what other programs need, in their formats
    #[command(subcommand)]
    Export(export::Command),
    /// Check that ledger, holds, queue and registry agree
    Audit,
    /// Compare the records with the remote registries, and exit 1 if they differ
    Reconcile(reconcile::Reconcile),
    /// Copy the SQLite store into an empty PostgreSQL database
    Migrate(migrate::Migrate),
    /// Copy a SQLite store to a new file, also while it is served
    Backup(backup::Backup),
    /// Make the store go by a changed currency or changed registries, whatever it holds
    AcceptConfiguration,
    /// Print the script that completes subcommands and options in a shell
    Completions(completions::Completions),
}

impl Command {
    /// Returns true if a new, empty store would give an answer that looks right and is not.
    fn needs_existing_store(&self) -> bool {
        matches!(
            self,
            Self::Audit | Self::Reconcile(_) | Self::Export(_) | Self::AcceptConfiguration
        )
    }
}

#[derive(Args)]
struct FormatOption {
    /// How to print the rows
    #[arg(long, value_enum, default_value_t, ignore_case = true)]
    format: Format,
}

// These options say which gateway is meant. A doc comment here would change the help text.
#[derive(Args)]
#[command(next_help_heading = "Global options")]
struct Site {
    /// The folder with the store
    #[arg(
        long,
        global = true,
        value_name = "DIR",
        default_value = "./eppgate-data"
    )]
    data: PathBuf,
    /// The configuration [default: DIR/eppgate.toml, if it exists]
    #[arg(long, global = true, value_name = "FILE")]
    config: Option<PathBuf>,
}

impl Site {
    fn folder(&self) -> DataFolder {
        DataFolder::new(&self.data)
    }

    fn config(&self) -> anyhow::Result<Config> {
        // A link that leads nowhere is an error, not a reason to serve at default prices.
        let usual = self.folder().config_file();
        match &self.config {
            Some(path) => Config::load(path),
            None if usual.symlink_metadata().is_ok() => Config::load(&usual),
            None => Ok(Config::default()),
        }
    }

    async fn open(&self) -> anyhow::Result<(Config, Store)> {
        let config = self.config()?;
        let store = self.folder().open_store(config.store.as_ref()).await?;
        self.folder()
            .check_configuration(&store, &config, None)
            .await?;
        Ok((config, store))
    }

    async fn open_registries(&self) -> anyhow::Result<(Store, Registries)> {
        let (config, store) = self.open().await?;
        let registries = embedded::registries(&store, &config.registries, None)?;
        Ok((store, registries))
    }
}

/// Runs the subcommand that the process's arguments name.
pub fn main() -> ExitCode {
    let Arguments { command, site } = Arguments::parse();
    let failure = match command {
        Command::Deliver(_) => ExitCode::from(deliver::EX_TEMPFAIL),
        Command::Reconcile(_) => ExitCode::from(reconcile::TROUBLE),
        _ => ExitCode::FAILURE,
    };
    let log_level = match command {
        Command::Serve(_) => LevelFilter::INFO,
        _ => LevelFilter::WARN,
    };
    let outcome = logging::start(log_level)
        .and_then(|()| tokio::runtime::Runtime::new()?.block_on(run(command, &site)));
    outcome.unwrap_or_else(|error| {
        // A reader such as `head` that has seen enough needs no complaint.
        if error.downcast_ref().map(io::Error::kind) != Some(io::ErrorKind::BrokenPipe) {
            note(format_args!("eppgate: {error:#}"));
        }
        failure
    })
}

async fn run(command: Command, site: &Site) -> anyhow::Result<ExitCode> {
    if command.needs_existing_store() {
        site.folder()
            .ensure_store(site.config()?.store.as_ref())
            .await?;
    }
    match command {
        Command::Deliver(deliver) => return deliver.run(site).await,
        Command::Reconcile(reconcile) => return reconcile.run(site).await,
        Command::Demo(demo) => demo.run().await?,
        Command::Serve(serve) => serve.run(site).await?,
        Command::Send(send) => send.run(site).await?,
        Command::Lint(lint) => lint.run(site)?,
        Command::Member(member) => member.run(site).await?,
        Command::Registrar(registrar) => registrar.run(site).await?,
        Command::Balance(balance) => balance.run(site).await?,
        Command::Statement(statement) => statement.run(site).await?,
        Command::Alerts(alerts) => alerts.run(site).await?,
        Command::Inbox(inbox) => inbox.run(site).await?,
        Command::Outbox(outbox) => outbox.run(site).await?,
        Command::Registry(registry) => registry.run(site).await?,
        Command::Clock(clock) => clock.run(site).await?,
        Command::Import(import) => import.run(site).await?,
        Command::Export(export) => export.run(site).await?,
        Command::Migrate(migrate) => migrate.run(site).await?,
        Command::Backup(backup) => backup.run(site)?,
        Command::Completions(completions) => completions.run()?,
        Command::AcceptConfiguration => accept::run(site).await?,
        Command::Audit => audit::run(site).await?,
    }
    Ok(ExitCode::SUCCESS)
}

/// Prints a result. Unlike `println!`, it does not panic when the reader has gone.
fn print(line: impl std::fmt::Display) -> io::Result<()> {
    writeln!(io::stdout(), "{line}")
}

/// Tells the person something that a script does not want in its output.
fn note(line: impl std::fmt::Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

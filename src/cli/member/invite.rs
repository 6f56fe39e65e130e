//! `eppgate member invite`.

use anyhow::Context;
use clap::Args;
use common::actions::Actor;
use common::mail::public_url;
use frontend::console;
use registrar::accounts::actions;
use store::Store;

use crate::cli::{note, print};
use crate::server::config::{Address, Config};

#[derive(Args)]
pub struct Invite {
    /// The member
    id: String,
}

impl Invite {
    pub async fn run(self, store: &Store, config: &Config) -> anyhow::Result<()> {
        let listener = match &config.listen.http {
            Address::On(address) => Some(format!("{}://{address}", config.tls.http_scheme())),
            Address::Off => None,
        };
        let configured = config.public_url.as_ref().map(ToString::to_string);
        let site = configured
            .or(store.read(public_url::read).await?)
            .or(listener);
        let site =
            site.context("the console needs the HTTP listener: turn it on under [listen]")?;
        let secret = store
            .write(move |tx| actions::invite(&Actor::CommandLine, tx, &self.id))
            .await?;
        note("Whoever opens this link first, within three days, sets the console password:");
        Ok(print(console::invitation_link(&site, &secret))?)
    }
}

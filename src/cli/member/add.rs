//! `eppgate member add`.

use clap::Args;
use common::actions::Actor;
use registrar::accounts::actions;
use store::Store;

use super::NewAtp;
use crate::cli::note;

#[derive(Args)]
pub struct Add {
    /// What the member will send as member.id
    id: String,
    /// An address that replies may go to; repeat it for more, the first being the default
    #[arg(long = "email", required = true, value_name = "ADDRESS")]
    addresses: Vec<String>,
    /// Read the ATP from standard input instead of making one
    #[arg(long)]
    atp_stdin: bool,
    /// Let it act for other members
    #[arg(long)]
    secretariat: bool,
}

impl Add {
    pub async fn run(self, store: &Store) -> anyhow::Result<()> {
        let atp = NewAtp::new(self.atp_stdin)?;
        let hash = atp.hash.clone();
        let adding = store.write(move |tx| {
            actions::add_member(
                &Actor::CommandLine,
                tx,
                &self.id,
                &self.addresses,
                &hash,
                self.secretariat,
            )
        });
        note(format_args!("Added {}.", adding.await?.id));
        Ok(atp.show()?)
    }
}

//! `eppgate member otp`.

use clap::Args;
use common::actions::Actor;
use registrar::accounts::actions;
use store::Store;

use crate::cli::print;

#[derive(Args)]
pub struct Otp {
    /// The member
    id: String,
    /// How many passwords to make
    #[arg(long, value_name = "N", default_value_t = 50)]
    count: usize,
    /// Cancel what is left of the earlier lists
    #[arg(long)]
    revoke: bool,
}

impl Otp {
    pub async fn run(self, store: &Store) -> anyhow::Result<()> {
        anyhow::ensure!(
            self.count > 0 || self.revoke,
            "--count 0 does nothing without --revoke"
        );
        let issuing = store.write(move |tx| {
            actions::issue_otps(&Actor::CommandLine, tx, &self.id, self.count, self.revoke)
        });
        for password in issuing.await? {
            print(password)?;
        }
        Ok(())
    }
}

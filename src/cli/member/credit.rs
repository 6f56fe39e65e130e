//! `eppgate member credit`.

use clap::Args;
use common::actions::Actor;
use common::money::{Currency, Money};
use registrar::accounts::{Member, actions};
use store::Store;

use crate::cli::print;

#[derive(Args)]
pub struct Credit {
    /// The member
    id: String,
    /// Such as 250 or -19.90
    #[arg(allow_negative_numbers = true)]
    amount: Money,
    /// Shown in the statement in place of a transaction id, such as an invoice's number
    #[arg(long, value_name = "TEXT")]
    reference: Option<String>,
}

impl Credit {
    pub async fn run(self, store: &Store, currency: &Currency) -> anyhow::Result<()> {
        let Self {
            id,
            amount,
            reference,
        } = self;
        let posting = store.write(move |tx| {
            actions::credit(&Actor::CommandLine, tx, &id, amount, reference.as_deref())
        });
        let Member { id, balance, .. } = posting.await?;
        Ok(print(format_args!("{id} now has {balance} {currency}"))?)
    }
}

//! `eppgate member credit`.

use anyhow::ensure;
use clap::Args;

use crate::accounts::ledger::{self, Entry};
use crate::accounts::members;
use crate::cli::print;
use crate::money::{Currency, Money};
use crate::store::Store;

const LONGEST_REFERENCE: usize = 128;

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
        let Self { id, amount, reference } = self;
        ensure!(amount != Money::ZERO, "the amount is zero");
        ensure!(
            reference.as_ref().is_none_or(|text| text.chars().count() <= LONGEST_REFERENCE),
            "a reference has at most {LONGEST_REFERENCE} characters"
        );
        let posting = store.write(move |tx| {
            let id = members::get(tx, &id)?.id;
            let posted = ledger::post(tx, &id, Entry::by_operator(amount, reference.as_deref()))?;
            anyhow::Ok((id, posted.new_balance))
        });
        let (id, balance) = posting.await?;
        Ok(print(format_args!("{id} now has {balance} {currency}"))?)
    }
}

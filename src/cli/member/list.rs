//! `eppgate member list`.

use std::io;

use clap::Args;
use common::report::{Cell, Report};
use registrar::accounts::{Member, members, otp};
use store::{Store, Transaction};

use crate::cli::FormatOption;

const COLUMNS: [&str; 11] = [
    "member",
    "secretariat",
    "convenience",
    "queue_mail",
    "credit_limit",
    "low_balance",
    "otps",
    "addresses",
    "disabled",
    "networks",
    "rate_limit",
];

#[derive(Args)]
pub struct List {
    #[command(flatten)]
    output: FormatOption,
}

impl List {
    pub async fn run(self, store: &Store) -> anyhow::Result<()> {
        let rows: Vec<_> = store
            .scan(|tx| {
                members::all(tx)?
                    .iter()
                    .map(|member| row(tx, member))
                    .collect()
            })
            .await?;
        Ok(Report::new(io::stdout(), self.output.format, COLUMNS).finish(&rows)?)
    }
}

fn row(tx: &Transaction<'_>, member: &Member) -> store::Result<[Cell; COLUMNS.len()]> {
    Ok([
        Cell::text(&member.id),
        Cell::Flag(member.is_secretariat),
        Cell::Flag(member.convenience),
        Cell::Flag(member.queue_mail),
        Cell::amount(member.credit_limit),
        Cell::Amount(member.low_balance),
        Cell::Count(otp::count_unspent(tx, &member.id)? as i64),
        Cell::text(member.addresses.join(" ")),
        Cell::Flag(member.is_disabled),
        Cell::text(member.networks.to_string()),
        Cell::text(
            member
                .rate_limit
                .map_or_else(|| "off".into(), |limit| limit.to_string()),
        ),
    ])
}

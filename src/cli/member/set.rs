//! `eppgate member set`.

use std::num::NonZeroU32;
use std::path::PathBuf;
use std::str::FromStr;

use clap::Args;
use clap::builder::BoolishValueParser;
use common::actions::Actor;
use common::money::Money;
use common::tls;
use registrar::accounts::members::Changes;
use registrar::accounts::{Networks, actions};
use store::Store;

use super::NewAtp;
use crate::cli::note;

#[derive(Args)]
#[command(override_usage = "eppgate member set <ID> <OPTIONS>")]
pub struct Set {
    /// The member
    id: String,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Args)]
#[group(required = true, multiple = true)]
struct Settings {
    /// Replace its addresses; repeat it for more, the first being the default
    #[arg(long = "email", value_name = "ADDRESS")]
    addresses: Option<Vec<String>>,
    /// Replace its ATP with a random one, and print that
    #[arg(long, conflicts_with = "atp_stdin")]
    new_atp: bool,
    /// Replace its ATP with the one on standard input
    #[arg(long)]
    atp_stdin: bool,
    /// Replace its client certificates (PEM); repeat it to allow any of several
    #[arg(long = "certificate", value_name = "FILE")]
    certificates: Option<Vec<PathBuf>>,
    /// Remove its client certificates
    #[arg(long, conflicts_with = "certificates")]
    no_certificate: bool,
    /// Let it act for other members
    #[arg(long, value_name = "BOOL", value_parser = BoolishValueParser::new())]
    secretariat: Option<bool>,
    /// Mend its commands: make missing name servers and authinfo, and put phone numbers into form
    #[arg(long, value_name = "BOOL", value_parser = BoolishValueParser::new())]
    convenience: Option<bool>,
    /// Tell it by mail when messages wait in its poll queue
    #[arg(long, value_name = "BOOL", value_parser = BoolishValueParser::new())]
    queue_mail: Option<bool>,
    /// How far below zero its commands may take the balance
    #[arg(long, value_name = "AMOUNT", allow_negative_numbers = true)]
    credit_limit: Option<Money>,
    /// The balance below which it counts as low, or off
    #[arg(long, value_name = "AMOUNT", allow_negative_numbers = true)]
    low_balance: Option<OrOff<Money>>,
    /// Refuse its requests; those that are acknowledged still run
    #[arg(long, value_name = "BOOL", value_parser = BoolishValueParser::new())]
    disabled: Option<bool>,
    /// Where it may send from, such as 192.0.2.0/24,2001:db8::/32, or any
    #[arg(long, value_name = "LIST")]
    networks: Option<Networks>,
    /// How many requests it may send in a minute, or off
    #[arg(long, value_name = "N")]
    rate_limit: Option<OrOff<NonZeroU32>>,
}

/// A value, or the word `off`.
#[derive(Clone)]
struct OrOff<T>(Option<T>);

impl<T: FromStr> FromStr for OrOff<T> {
    type Err = T::Err;

    fn from_str(text: &str) -> Result<Self, T::Err> {
        if text.eq_ignore_ascii_case("off") {
            return Ok(Self(None));
        }
        Ok(Self(Some(text.parse()?)))
    }
}

impl Set {
    pub async fn run(self, store: &Store) -> anyhow::Result<()> {
        let Self { id, settings } = self;
        let wants_atp = settings.new_atp || settings.atp_stdin;
        let atp = wants_atp
            .then(|| NewAtp::new(settings.atp_stdin))
            .transpose()?;
        let files = if settings.no_certificate {
            Some(Vec::new())
        } else {
            settings.certificates
        };
        let changes = Changes {
            certificates: files.as_deref().map(tls::fingerprints).transpose()?,
            is_secretariat: settings.secretariat,
            convenience: settings.convenience,
            queue_mail: settings.queue_mail,
            addresses: settings.addresses,
            credit_limit: settings.credit_limit,
            low_balance: settings.low_balance.map(|threshold| threshold.0.into()),
            is_disabled: settings.disabled,
            networks: settings.networks,
            rate_limit: settings
                .rate_limit
                .map(|limit| limit.0.map(|count| count.get() as usize).into()),
            atp_hash: atp.as_ref().map(|atp| atp.hash.clone()),
        };
        let member = store
            .write(move |tx| actions::change(&Actor::CommandLine, tx, &id, changes))
            .await?;
        note(format_args!("Changed {}.", member.id));
        if let Some(atp) = atp {
            atp.show()?;
        }
        Ok(())
    }
}

//! `eppgate member`.

mod add;
mod credit;
mod invite;
mod list;
mod otp;
mod set;

use std::path::Path;

use clap::Subcommand;
use common::password_hash::AtpHash;
use common::text_file;

use super::{Site, note, print};

#[derive(Subcommand)]
pub enum Command {
    /// Add a member, and print its any-time password (ATP)
    Add(add::Add),
    /// Change a member's settings, addresses or ATP
    Set(set::Set),
    /// Print a new list of one-time passwords
    Otp(otp::Otp),
    /// Print a single-use link with which the member sets its console password
    Invite(invite::Invite),
    /// Add funds or, with a negative amount, take them away
    Credit(credit::Credit),
    /// Show all members and their settings
    List(list::List),
}

impl Command {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let (config, store) = site.open().await?;
        match self {
            Self::Add(add) => add.run(&store).await,
            Self::Set(set) => set.run(&store).await,
            Self::Otp(otp) => otp.run(&store).await,
            Self::Invite(invite) => invite.run(&store, &config).await,
            Self::Credit(credit) => credit.run(&store, &config.currency).await,
            Self::List(list) => list.run(&store).await,
        }
    }
}

/// An ATP that the operator chose, or one that was generated.
struct NewAtp {
    hash: AtpHash,
    generated: Option<String>,
}

impl NewAtp {
    fn new(from_stdin: bool) -> anyhow::Result<Self> {
        if from_stdin {
            let text = text_file::read(Path::new("-"))?;
            let hash = AtpHash::new(text.trim_end_matches(['\r', '\n']))?;
            return Ok(Self {
                hash,
                generated: None,
            });
        }
        let (atp, hash) = AtpHash::generate()?;
        Ok(Self {
            hash,
            generated: Some(atp),
        })
    }

    /// A generated ATP is alone on standard output, for scripts to capture.
    fn show(&self) -> std::io::Result<()> {
        let Some(atp) = &self.generated else {
            return Ok(());
        };
        note("Its any-time password (ATP) is shown only this once:");
        print(atp)
    }
}

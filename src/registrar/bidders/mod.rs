//! Members' applications in auctions: where each stands, and the funds held while it leads.
//!
//! Answers and messages reach the gateway in any order. Each has the auction's revision, and one
//! that is older than a row leaves it alone.

mod disclosure;

use std::cmp::Ordering;

use common::money::Money;
use eppgate_epp_client::auction::{Event, State};
use jiff::Timestamp;
use store::{Error, FromRow, Result, Row, Transaction};

pub use self::disclosure::Disclosure;
use crate::accounts::ledger;
use crate::accounts::ledger::{Entry, Posted};
use crate::notify;

/// The cause of the winner's charge.
const CAUSE: &str = "domain.auction";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Standing {
    /// The application has made no bid yet.
    #[default]
    Entered,
    Leading,
    Outbid,
    Won,
    Lost,
}

impl Standing {
    const ALL: [Self; 5] = [
        Self::Entered,
        Self::Leading,
        Self::Outbid,
        Self::Won,
        Self::Lost,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Entered => "entered",
            Self::Leading => "leading",
            Self::Outbid => "outbid",
            Self::Won => "won",
            Self::Lost => "lost",
        }
    }

    pub fn is_final(self) -> bool {
        matches!(self, Self::Won | Self::Lost)
    }

    /// Reads the standing from the registry's report. Only a message ends an auction, so a winner's
    /// funds stay held until the message charges them.
    fn of(state: &State) -> Self {
        match state.event {
            Some(Event::Won) => Self::Won,
            Some(Event::Lost) => Self::Lost,
            _ if state.is_leading() => Self::Leading,
            _ if state.maximum.is_some() => Self::Outbid,
            _ => Self::Entered,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Bidder {
    pub name: String,
    pub application: String,
    pub member: String,
    opened: Timestamp,
    pub closes: Timestamp,
    revision: u32,
    pub standing: Standing,
    pub price: Money,
    pub maximum: Option<Money>,
    pub held: Money,
}

macro_rules! select {
    ($condition:literal) => {
        concat!(
            "SELECT name, application, member, opened, closes, revision, standing, price, maximum,
                    held FROM bidders WHERE ",
            $condition
        )
    };
}

impl FromRow for Bidder {
    fn from_row(row: &Row<'_>) -> Result<Self> {
        let word: String = row.get(6)?;
        let standing = Standing::ALL
            .into_iter()
            .find(|standing| standing.name() == word);
        Ok(Self {
            name: row.get(0)?,
            application: row.get(1)?,
            member: row.get(2)?,
            opened: row.get(3)?,
            closes: row.get(4)?,
            revision: row.get(5)?,
            standing: standing.ok_or_else(|| Error::Unexpected(format!("a bidder is {word}")))?,
            price: row.get(7)?,
            maximum: row.get(8)?,
            held: row.get(9)?,
        })
    }
}

impl Bidder {
    pub fn find(tx: &Transaction<'_>, name: &str, application: &str) -> Result<Option<Self>> {
        tx.optional(
            select!("name = ?1 AND application = ?2"),
            &[&name, &application],
        )
    }

    /// Returns the application's row, or a new one that is not stored yet.
    pub fn of(tx: &Transaction<'_>, member: &str, name: &str, application: &str) -> Result<Self> {
        Ok(Self::find(tx, name, application)?.unwrap_or_else(|| Self {
            name: name.into(),
            application: application.into(),
            member: member.into(),
            ..Self::default()
        }))
    }

    /// Returns a member's bidders in the order of their names, from after the given name and
    /// application.
    pub fn page(
        tx: &Transaction<'_>,
        member: &str,
        (name, application): (&str, &str),
        limit: usize,
    ) -> Result<Vec<Self>> {
        let sql = select!(
            "member = ?1 AND (name, application) > (?2, ?3) ORDER BY name, application LIMIT ?4"
        );
        tx.all(sql, &[&member, &name, &application, &limit])
    }

    /// Takes in what the registry says, and charges a winner.
    pub fn learn(mut self, tx: &Transaction<'_>, state: &State) -> Result<Option<Posted>> {
        let standing = Standing::of(state);
        let is_news = match state.opened.cmp(&self.opened) {
            // The two dates differ if the name was auctioned again.
            Ordering::Less => false,
            Ordering::Greater => true,
            // The end of the auction may be reported after the application's rejection.
            Ordering::Equal if self.standing == Standing::Lost => standing == Standing::Lost,
            Ordering::Equal if self.standing == Standing::Won => false,
            Ordering::Equal => standing.is_final() || state.revision >= self.revision,
        };
        if !is_news {
            return Ok(None);
        }
        self.maximum = state.maximum.map(Money::units);
        self.stand(tx, standing, state)?;
        if standing == Standing::Leading {
            self.release_rivals(tx, state)?;
        }
        let charge = Entry {
            change: -self.price,
            cause: CAUSE,
            ..Entry::about(&self.name)
        };
        if standing != Standing::Won || self.price <= Money::ZERO {
            return Ok(None);
        }
        notify::post_and_warn(tx, &self.member, charge).map(Some)
    }

    /// Holds the funds for a bid that the operator has settled as placed. The registry's next
    /// report corrects the amount.
    pub fn hold_more(mut self, tx: &Transaction<'_>, amount: Money) -> Result<()> {
        if self.standing.is_final() {
            return Ok(());
        }
        let held = self.held + amount;
        self.standing = Standing::Leading;
        self.maximum = Some(held);
        self.save_holding(tx, held)
    }

    /// Releases the funds of a rejected application, in case no word of its auction's end comes.
    pub fn drop_out(mut self, tx: &Transaction<'_>) -> Result<()> {
        if self.standing.is_final() {
            return Ok(());
        }
        self.standing = Standing::Lost;
        self.save_holding(tx, Money::ZERO)
    }

    /// Marks earlier leaders as outbid, so that their members get their funds back at once, and not
    /// only when their messages come.
    fn release_rivals(&self, tx: &Transaction<'_>, state: &State) -> Result<()> {
        let sql = select!("name = ?1 AND opened = ?2 AND revision < ?3 AND standing = 'leading'");
        let rivals: Vec<Self> = tx.all(sql, &[&self.name, &self.opened, &self.revision])?;
        for mut rival in rivals {
            rival.stand(tx, Standing::Outbid, state)?;
        }
        Ok(())
    }

    fn stand(&mut self, tx: &Transaction<'_>, standing: Standing, state: &State) -> Result<()> {
        self.opened = state.opened;
        self.closes = state.extended.unwrap_or(state.closes);
        self.revision = state.revision;
        self.standing = standing;
        self.price = Money::units(state.price);
        let held = self.maximum.filter(|_| standing == Standing::Leading);
        self.save_holding(tx, held.unwrap_or_default())
    }

    fn save_holding(&mut self, tx: &Transaction<'_>, held: Money) -> Result<()> {
        ledger::add_to_held(tx, &self.member, held - self.held)?;
        self.held = held;
        tx.execute(
            "INSERT INTO bidders (name, application, member, opened, closes, revision, standing,
                                  price, maximum, held)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10) ON CONFLICT (name, application)
             DO UPDATE SET opened = ?4, closes = ?5, revision = ?6, standing = ?7, price = ?8,
                           maximum = ?9, held = ?10",
            &[
                &self.name,
                &self.application,
                &self.member,
                &self.opened,
                &self.closes,
                &self.revision,
                &self.standing.name(),
                &self.price,
                &self.maximum,
                &self.held,
            ],
        )?;
        Ok(())
    }
}

/// Returns the bidders that hold anything but a leader's maximum.
pub fn audit(tx: &Transaction<'_>) -> Result<Vec<String>> {
    tx.all(
        "SELECT 'the application ' || application || ' for ' || name || ' is ' || standing
                || ', but has other funds held'
         FROM bidders
         WHERE held <> CASE WHEN standing = 'leading' THEN COALESCE(maximum, 0) ELSE 0 END",
        &[],
    )
}

//! The years that a registry has added to an object, or taken from it, while no command ran.
//!
//! They are billed from the gap between what is paid and what the registry shows, not from its
//! messages. So one that is reported twice, late or never is still billed once.

use common::money::Money;
use eppgate_epp_client::grace::Status::{AutoRenewPeriod, RenewPeriod};
use eppgate_epp_client::{Period, fee};
use eppgate_payload_spec::format_instant;
use jiff::{SignedDuration, Timestamp};
use store::clock::{after, years_after};
use store::{Result, Transaction};

use super::{charge, grace_end, post, prices, years_between};
use crate::accounts::ledger::{Entry, Posted};
use crate::backend::Backend;
use crate::objects::changes::Notice;
use crate::objects::{Kind, Record, Registration, Term};
use crate::{alerts, backend};

/// Registries differ on leap days, and on the hour at which they renew.
const SLACK: SignedDuration = SignedDuration::from_hours(48);

/// What a registry said of an object's expiry, and when.
#[derive(Clone, Copy)]
pub struct Sighting {
    pub kind: Kind,
    pub expires: Option<Timestamp>,
    pub time: Timestamp,
    /// Whether the registry also said that it has renewed the object by itself.
    pub is_auto_renewed: bool,
}

impl Sighting {
    pub fn of<O: Registration>(backend: &Backend, info: &O) -> Self {
        let is_auto_renewed = info.grace_statuses().contains(&AutoRenewPeriod);
        Self {
            kind: O::KIND,
            expires: info.header().expires,
            time: backend.now(),
            is_auto_renewed,
        }
    }
}

/// Returns whether an object that `expires` then has a year for which its member has not been
/// billed.
pub fn runs_past_its_bill(record: &Record, term: &Term, expires: Option<Timestamp>) -> bool {
    let dates = term.paid_until.or(record.expires).zip(expires);
    term.deleted.is_none() && dates.is_some_and(|(paid, expires)| has_a_year(paid, expires))
}

fn has_a_year(start: Timestamp, end: Timestamp) -> bool {
    years_after(start, 1_u8) <= after(end, SLACK)
}

/// Returns what a remote registry quotes for a year's renewal, if it does. The year is added
/// already, so a refusal must not keep it from being billed.
pub async fn renewal_cost(
    backend: &Backend,
    kind: Kind,
    name: &str,
) -> Result<Option<Money>, backend::Error> {
    if kind != Kind::Domain || !backend.is_remote() {
        return Ok(None);
    }
    let year = fee::Item {
        action: fee::Action::Renew,
        period: Some(Period::Years(1)),
    };
    let quotes = backend.quotes_if_given(name, vec![year.clone()]).await?;
    let Some(quotes) = quotes.filter(|quotes| quotes.has_fee(&year)) else {
        return Ok(None);
    };
    match quotes.cost(&year) {
        Ok((cost, _)) => Ok(Some(cost)),
        Err(reason) => {
            tracing::warn!(
                name,
                %reason,
                "an automatic renewal is billed without a quote"
            );
            Ok(None)
        }
    }
}

/// A member's object, with the term that its caller will save.
pub struct Bill<'a> {
    pub tx: &'a Transaction<'a>,
    pub backend: &'a Backend,
    pub record: &'a Record,
    pub term: &'a mut Term,
}

impl Bill<'_> {
    /// Charges the member, funds or not, for each year that the registry added by itself, and tells
    /// it so. Years that somebody else ordered go to the operator. `quoted` is the cost of a year.
    /// Returns whether any year was billed.
    pub fn add_years<O: Registration>(
        &mut self,
        sighting: Sighting,
        quoted: Option<Money>,
    ) -> Result<bool> {
        self.term.paid_until = self.term.paid_until.or(self.record.expires);
        self.term.costs.renew = quoted.or(self.term.costs.renew);
        let dates = self.term.paid_until.zip(sighting.expires);
        let Some((mut paid_until, expires)) = dates.filter(|_| self.term.deleted.is_none()) else {
            return Ok(false);
        };
        // The status stands for one year, however many have been added.
        let is_announced = sighting.is_auto_renewed
            && self.is_new_auto_renewal::<O>(paid_until, expires, sighting.time)?;
        let mut has_billed = false;
        while has_a_year(paid_until, expires) {
            let has_expired = paid_until <= after(sighting.time, SLACK);
            if !has_expired && (has_billed || !is_announced) {
                self.report_unordered_years(sighting.kind, paid_until, expires)?;
                break;
            }
            paid_until = self.bill_year(sighting.kind, paid_until)?;
            has_billed = true;
        }
        Ok(has_billed)
    }

    /// Returns whether `autoRenewPeriod` tells of a renewal ahead of the expiry, and not of the
    /// last one.
    fn is_new_auto_renewal<O: Registration>(
        &self,
        paid_until: Timestamp,
        expires: Timestamp,
        now: Timestamp,
    ) -> Result<bool> {
        if years_between(now, paid_until) == 0 {
            return Ok(true);
        }
        let Some(last) = self
            .term
            .charges
            .iter()
            .rfind(|charge| charge.grace == AutoRenewPeriod)
        else {
            let stored = self.record.info::<O>(self.tx)?;
            return Ok(!stored.grace_statuses().contains(&AutoRenewPeriod));
        };
        // A registry that renewed far ahead last time may have done so again, by one year.
        let was_far_ahead =
            years_between(grace_end(self.backend, AutoRenewPeriod, now), last.until);
        Ok(was_far_ahead > 0 && years_between(paid_until, expires) == 1)
    }

    /// Bills the year that begins at `expired`, and returns its end.
    fn bill_year(&mut self, kind: Kind, expired: Timestamp) -> Result<Timestamp> {
        let Record {
            registry,
            name,
            member,
            ..
        } = self.record;
        let price = self.year_price(kind);
        let paid_until = years_after(expired, 1_u8);
        self.term.paid_until = Some(paid_until);
        let charges = &mut self.term.charges;
        charges.retain(|charge| charge.until > expired && charge.grace != AutoRenewPeriod);
        charges.push(charge(
            self.backend,
            AutoRenewPeriod,
            member,
            price,
            Some(expired),
        ));
        let cause = format!("{kind}.autorenew");
        let entry = Entry {
            change: -price,
            cause: &cause,
            ..Entry::about(name)
        };
        let posted = post(self.tx, member, entry)?;
        let notice = Notice {
            expires: Some(paid_until),
            posted,
            ..Notice::about(registry, kind, name)
        };
        notice.post_change(self.tx, member, "autorenew")?;
        Ok(paid_until)
    }

    fn year_price(&self, kind: Kind) -> Money {
        let list = prices(self.backend, kind);
        let configured = self.backend.policy.prices_of(&self.record.name, list);
        list.renew
            .max(configured.renew)
            .max(self.term.costs.renew.unwrap_or_default())
    }

    /// Alerts the operator. Years that were ordered past the gateway are not billed, now or when
    /// they come round.
    pub fn report_unordered_years(
        &mut self,
        kind: Kind,
        paid_until: Timestamp,
        expires: Timestamp,
    ) -> Result<()> {
        self.term.paid_until = Some(expires);
        // The status `renewPeriod` is that of these years, and vouches for no earlier renewal.
        let now = self.backend.now();
        self.term
            .charges
            .retain(|charge| charge.grace != RenewPeriod || charge.until > now);
        let Record {
            registry,
            name,
            member,
            ..
        } = self.record;
        let text = format!(
            "It was renewed from {} to {}, neither automatically nor through the gateway. {member} \
             has not been billed for that. Debit the member if it is to pay.",
            format_instant(paid_until),
            format_instant(expires),
        );
        alerts::raise(self.tx, registry, kind, name, &text)
    }

    /// Gives back the years that are paid and that the registry no longer has, up to what the member
    /// has paid for the object.
    pub fn remove_years(&mut self, kind: Kind, expires: Timestamp) -> Result<Option<Posted>> {
        let Record {
            registry,
            name,
            member,
            ..
        } = self.record;
        let Some(paid_until) = self.term.paid_until.or(self.record.expires) else {
            return Ok(None);
        };
        let years = years_between(expires, paid_until);
        if years == 0 || self.term.promised_expiry().is_some() {
            return Ok(None);
        }
        let sql = "SELECT change FROM ledger WHERE member = ?1 AND object = ?2";
        let net: Money = self
            .tx
            .all::<Money>(sql, &[member, name])?
            .into_iter()
            .sum();
        let change = self
            .year_price(kind)
            .times(years)
            .min(-net)
            .max(Money::ZERO);
        self.term.paid_until = Some(expires);
        self.term
            .charges
            .retain(|charge| ![RenewPeriod, AutoRenewPeriod].contains(&charge.grace));
        let text = format!(
            "It was paid until {}, but the registry lets it expire at {}. {member} has got {change} \
             back. Ask the registry what became of the renewal.",
            format_instant(paid_until),
            format_instant(expires),
        );
        alerts::raise(self.tx, registry, kind, name, &text)?;
        let entry = Entry {
            change,
            cause: "refund",
            ..Entry::about(name)
        };
        post(self.tx, member, entry)
    }
}

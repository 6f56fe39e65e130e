//! What a registry says that it will charge the gateway for one domain.

use common::money::Money;
use eppgate_epp_client::domain::{Check, CheckData};
use eppgate_epp_client::fee::{Action, Item, Price, Query, Quote, Version};

use super::remote::Quoting;
use super::{Backend, Error};

pub struct Quotes<'a> {
    backend: &'a Backend,
    name: &'a str,
    answer: CheckData,
}

/// A registry's quote, or the lack of one, leaves the gateway without a price.
#[derive(Debug, thiserror::Error)]
#[error("{registry} gives no usable price: {flaw}")]
pub struct NoPrice {
    registry: String,
    flaw: Flaw,
}

#[derive(Debug, thiserror::Error)]
enum Flaw {
    #[error("it gave no reason; ask the gateway's operator")]
    Unexplained,
    #[error("{0}")]
    Declined(String),
    #[error("it quotes for {months} months; order that period")]
    OtherPeriod { months: u16 },
    #[error("it quotes in {theirs}, but the gateway bills in {ours}; ask the gateway's operator")]
    OtherCurrency { theirs: String, ours: String },
    #[error("it is too large to bill")]
    TooLarge,
}

impl Backend {
    /// Asks what `items` cost. Returns `None`, and sends no frame, if the registry offers no fee
    /// extension or is not to be asked.
    pub async fn quotes<'a>(
        &'a self,
        name: &'a str,
        items: Vec<Item>,
    ) -> Result<Option<Quotes<'a>>, Error> {
        let quoting = self.remote().map(|remote| remote.quotes);
        let is_wanted = match quoting.unwrap_or_default() {
            Quoting::Always => true,
            Quoting::Create => items.iter().any(|item| item.action == Action::Create),
            Quoting::Never => false,
        };
        let Some(version) = self.fee_version().await?.filter(|_| is_wanted) else {
            return Ok(None);
        };
        let currency = Some(self.prices.currency.to_string());
        let fees = Some(Query {
            version,
            currency,
            items,
        });
        let answer = self
            .send(&Check {
                names: vec![name.into()],
                fees,
            })
            .await?
            .data;
        Ok(Some(Quotes {
            backend: self,
            name,
            answer,
        }))
    }

    /// Works like [`Self::quotes`], but also returns `None` if the registry refuses the question.
    pub async fn quotes_if_given<'a>(
        &'a self,
        name: &'a str,
        items: Vec<Item>,
    ) -> Result<Option<Quotes<'a>>, Error> {
        match self.quotes(name, items).await {
            Err(Error::Refused(refusal)) => {
                tracing::info!(registry = self.id, name, %refusal, "a quote was refused");
                Ok(None)
            }
            answer => answer,
        }
    }

    /// Returns the best version of the fee extension that the registry offers.
    pub async fn fee_version(&self) -> Result<Option<Version>, Error> {
        for &version in Version::ALL {
            if self.offers(version.namespace()).await? {
                return Ok(Some(version));
            }
        }
        Ok(None)
    }
}

impl Quotes<'_> {
    /// Returns whether the registry has put a price on `item`.
    pub fn has(&self, item: &Item) -> bool {
        self.find(item).is_some_and(is_priced)
    }

    /// Returns whether the registry has named an amount. Without one, only a name that is still
    /// free counts as gratis.
    pub fn has_fee(&self, item: &Item) -> bool {
        self.find(item)
            .is_some_and(|quote| is_priced(quote) && !quote.price.fees.is_empty())
    }

    /// Returns what `item` costs, and the quote that says so.
    pub fn cost(&self, item: &Item) -> Result<(Money, &Price), NoPrice> {
        self.usable_price(item).map_err(|flaw| NoPrice {
            registry: self.backend.id.clone(),
            flaw,
        })
    }

    fn usable_price(&self, item: &Item) -> Result<(Money, &Price), Flaw> {
        let quote = self.find(item).ok_or(Flaw::Unexplained)?;
        if !is_priced(quote) {
            let reason = quote.reason.clone();
            return Err(reason.map_or(Flaw::Unexplained, Flaw::Declined));
        }
        let quoted_period = quote.item.as_ref().and_then(|quoted| quoted.period);
        if let Some((quoted, asked)) = quoted_period.zip(item.period)
            && quoted.months() != asked.months()
        {
            let months = quoted.months();
            return Err(Flaw::OtherPeriod { months });
        }
        let ours = self.backend.prices.currency.to_string();
        let theirs = quote.price.currency.as_deref().unwrap_or("no currency");
        if !theirs.eq_ignore_ascii_case(&ours) {
            let theirs = theirs.to_owned();
            return Err(Flaw::OtherCurrency { theirs, ours });
        }
        let total = quote.price.total().and_then(Money::at_least);
        Ok((total.ok_or(Flaw::TooLarge)?, &quote.price))
    }

    /// Returns the registry's objection, with its reason, if it says that the name is not free.
    pub fn obstacle(&self) -> Option<String> {
        let result = self
            .answer
            .results
            .first()
            .filter(|result| !result.available)?;
        let reason = result
            .reason
            .as_ref()
            .map(|reason| format!(" ({reason})"))
            .unwrap_or_default();
        Some(format!("{} is not available{reason}", self.name))
    }

    fn find(&self, asked: &Item) -> Option<&Quote> {
        self.answer.quotes.iter().find(|quote| {
            quote.name.eq_ignore_ascii_case(self.name)
                && quote
                    .item
                    .as_ref()
                    .is_none_or(|item| item.action == asked.action)
        })
    }
}

/// Returns whether the quote gives a price. An item with neither a fee nor a complaint is free.
fn is_priced(quote: &Quote) -> bool {
    let is_declined = quote.price.fees.is_empty() && quote.reason.is_some();
    quote.available && quote.item.is_some() && !is_declined
}

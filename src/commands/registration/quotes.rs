//! What a registry says that it will charge the gateway for one domain.

use eppgate_epp_client::domain::{Check, CheckData};
use eppgate_epp_client::fee::{Item, Price, Query, Quote, Version};
use eppgate_payload_spec::{Refusal, ResultCode};

use crate::commands::engine::{Stop, Target};
use crate::money::Money;
use crate::objects::{Kind, Object};

const UNEXPLAINED: &str = "it gave no reason; ask the gateway's operator";

pub struct Quotes<'a, O> {
    target: &'a Target<'a, O>,
    answer: CheckData,
}

impl<'a, O: Object> Quotes<'a, O> {
    /// `None`, and no frame, where the registry offers no fee extension. That is for domains alone.
    pub async fn fetch(target: &'a Target<'a, O>, items: Vec<Item>) -> Result<Option<Self>, Stop> {
        let backend = target.backend;
        for &version in Version::ALL {
            if O::KIND == Kind::Domain && backend.offers(version.namespace()).await? {
                let currency = Some(backend.prices.currency.to_string());
                let fees = Some(Query { version, currency, items });
                let response =
                    backend.send(&Check { names: vec![target.name.clone()], fees }).await?;
                return Ok(Some(Self { target, answer: response.data }));
            }
        }
        Ok(None)
    }

    /// Whether the registry has put a price on `item`.
    pub fn has(&self, item: &Item) -> bool {
        self.find(item).is_some_and(is_priced)
    }

    /// What `item` costs, and the quote that says so.
    pub fn cost(&self, item: &Item) -> Result<(Money, &Price), Refusal> {
        let quote = self.find(item).ok_or_else(|| self.unusable(UNEXPLAINED))?;
        if !is_priced(quote) {
            return Err(self.unusable(quote.reason.as_deref().unwrap_or(UNEXPLAINED)));
        }
        if let Some((quoted, asked)) = quote.item.as_ref().and_then(|it| it.period).zip(item.period)
            && quoted.months() != asked.months()
        {
            let reason = format!("it quotes for {} months; order that period", quoted.months());
            return Err(self.unusable(&reason));
        }
        let ours = self.target.backend.prices.currency.to_string();
        let theirs = quote.price.currency.as_deref().unwrap_or("no currency");
        if !theirs.eq_ignore_ascii_case(&ours) {
            let reason = format!("it quotes in {theirs}, but the gateway bills in {ours}");
            return Err(self.unusable(&format!("{reason}; ask the gateway's operator")));
        }
        let total = quote.price.total().and_then(Money::at_least);
        Ok((total.ok_or_else(|| self.unusable("it is too large to bill"))?, &quote.price))
    }

    /// The refusal of a create, if the registry says that the name is not free.
    pub fn name_is_taken(&self) -> Option<Refusal> {
        let result = self.answer.results.first().filter(|result| !result.available)?;
        let reason = result.reason.as_ref().map(|it| format!(" ({it})")).unwrap_or_default();
        let advice = format!("{} is not available{reason}: choose another", self.target.name);
        Some(self.target.refusal(ResultCode::OBJECT_EXISTS, advice))
    }

    fn find(&self, asked: &Item) -> Option<&Quote> {
        self.answer.quotes.iter().find(|quote| {
            quote.name.eq_ignore_ascii_case(&self.target.name)
                && quote.item.as_ref().is_none_or(|item| item.action == asked.action)
        })
    }

    fn unusable(&self, reason: &str) -> Refusal {
        let advice = format!("{} gives no usable price: {reason}", self.target.backend.id);
        self.target.refusal(ResultCode::PARAMETER_VALUE_POLICY_ERROR, advice)
    }
}

/// An item with neither a fee nor a complaint is free.
fn is_priced(quote: &Quote) -> bool {
    let is_declined = quote.price.fees.is_empty() && quote.reason.is_some();
    quote.available && quote.item.is_some() && !is_declined
}

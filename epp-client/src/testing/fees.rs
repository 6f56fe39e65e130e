//! Random prices.

use rust_decimal::Decimal;

use super::Random;
use crate::fee::{Item, Price, Query, Quote};

impl Random {
    pub fn price(&mut self) -> Price {
        Price {
            currency: self.maybe(|_| "EUR".into()),
            fees: self.list(1..=3, Self::amount),
            credits: self.list(0..=2, |random| -random.amount()),
            ..Price::default()
        }
    }

    pub fn fee_query(&mut self) -> Query {
        let currency = self.maybe(|_| "EUR".into());
        Query {
            currency,
            items: self.list(1..=3, Self::fee_item),
            ..Query::default()
        }
    }

    pub fn quotes(&mut self) -> Vec<Quote> {
        let mut quotes = Vec::new();
        for number in 0..self.draw(0..3) {
            let currency = Some("EUR".to_owned());
            let whole = Quote {
                name: format!("name-{number}.example"),
                item: None,
                available: self.flag(),
                reason: self.maybe(Self::id),
                class: self.maybe(Self::id),
                price: Price {
                    currency: currency.clone(),
                    ..Price::default()
                },
            };
            let priced = self.list(0..=2, |random| Quote {
                item: Some(random.fee_item()),
                price: Price {
                    currency: currency.clone(),
                    ..random.price()
                },
                ..whole.clone()
            });
            quotes.extend(if priced.is_empty() {
                vec![whole]
            } else {
                priced
            });
        }
        quotes
    }

    fn fee_item(&mut self) -> Item {
        Item {
            action: self.keyword(),
            period: self.period(),
        }
    }

    fn amount(&mut self) -> Decimal {
        Decimal::new(self.draw(1..10_000_000_i64), self.draw(0..5_u32))
    }
}

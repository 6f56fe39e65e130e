//! The purchase of a registration's first term.

use common::money::{Discount, Money};
use eppgate_epp_client::domain::CreateData;
use eppgate_epp_client::{AuthInfo, Period};
use store::clock::years_after;

use super::{Purchase, Registered, period};
use crate::model::context::{Context, Outcome};
use crate::model::links::Targets;
use crate::model::object::{Object, new_password, next_number, repository_id};
use crate::model::{billing, links};

/// What every create asks for.
pub struct Order {
    pub years: u8,
    pub password: Option<String>,
    pub discount: Discount,
}

impl Order {
    pub fn new<K: Registered>(
        context: &Context<'_>,
        period: Option<Period>,
        auth_info: AuthInfo,
    ) -> Outcome<Self> {
        Ok(Self {
            years: period::years::<K>(context, period)?,
            password: new_password::<K>(context, auth_info)?,
            discount: Discount::NONE,
        })
    }

    /// Charges for the object, stores it and returns its number. An object without a name is named
    /// by its ROID.
    pub fn fill<K: Registered>(
        self,
        context: &Context<'_>,
        name: Option<String>,
        details: K,
    ) -> Outcome<(i64, CreateData)> {
        let number = next_number(context)?;
        let name = name.unwrap_or_else(|| repository_id::<K>(number));
        let price = self.pay::<K>(context, &name)?;
        Ok((number, self.deliver(context, number, name, details, price)?))
    }

    /// Charges the client for the object `name`, and returns the price.
    pub fn pay<K: Registered>(&self, context: &Context<'_>, name: &str) -> Outcome<Money> {
        let price = K::yearly_price(&context.registry.prices_of(name), Purchase::Create)
            .times(self.years.into())
            .less(self.discount);
        billing::charge::<K>(context, price, Purchase::Create.cause(), name)?;
        Ok(price)
    }

    /// Stores the object for which `price` has been paid, and starts its term.
    pub fn deliver<K: Registered>(
        self,
        context: &Context<'_>,
        number: i64,
        name: String,
        mut details: K,
        price: Money,
    ) -> Outcome<CreateData> {
        let created = context.now();
        let expires = years_after(created, self.years);
        details.registration_mut().expires = created;
        details
            .registration_mut()
            .extend(context, Purchase::Create, expires, price);
        Object::insert(context, number, &name, self.password.as_deref(), &details)?;
        links::replace(context, number, &Targets::new(), &details.links())?;
        Ok(CreateData {
            name,
            created,
            expires: Some(expires),
            expiry_day: None,
        })
    }
}

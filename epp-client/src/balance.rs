//! A registrar's account at the registry (balance-1.0), and the poll message that says that it runs
//! low (lowbalance-poll-1.0).

use rust_decimal::{Decimal, RoundingStrategy};
use serde::{Deserialize, Serialize};

use crate::Command;
use crate::client::{Body, Payload};
use crate::namespace::{BALANCE, LOW_BALANCE};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, LABEL, Node, Writer};

/// Asks for the sender's account.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Info;

record! {
    /// The answer to [`Info`].
    pub struct InfoData {
        /// The balance.
        pub balance: Decimal,
        /// What can still be spent.
        pub credit: Credit,
    }
}

record! {
    /// The warning that the available credit has fallen below its threshold.
    pub struct Warning {
        /// The registrar's name.
        pub registrar: String,
        /// What could still be spent.
        pub credit: Credit,
    }
}

record! {
    /// What a registrar may spend.
    pub struct Credit {
        /// How far the account may be overdrawn.
        pub limit: Decimal,
        /// What is left.
        pub available: Decimal,
        /// The available credit below which the registry warns. A percentage is converted into an
        /// amount.
        pub threshold: Decimal,
        /// The currency, which some registries add. It is read but never written, since the schemas
        /// lack it.
        pub currency: Option<String>,
    }
}

impl Command for Info {
    type Data = InfoData;

    fn is_read(&self) -> bool {
        true
    }
}

impl Encode for Info {
    fn write(&self, out: &mut Writer) {
        out.element("info", |out| out.scope(BALANCE, "info", |_| {}));
    }
}

impl Payload for InfoData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(BALANCE, "infData")?;
        let threshold = node.child("creditThreshold");
        let percent = threshold.and_then(|threshold| threshold.child("percent"));
        let threshold = percent.or_else(|| threshold?.child("fixed"));
        let credit = Credit::read(node, threshold, percent.is_some())?;
        Ok(Self {
            balance: amount(node.required("balance")?)?,
            credit,
        })
    }
}

impl InfoData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(BALANCE, "infData", |out| {
            out.leaf("creditLimit", cents(self.credit.limit));
            out.leaf("balance", cents(self.balance));
            out.leaf("availableCredit", cents(self.credit.available));
            out.element("creditThreshold", |out| {
                out.leaf("fixed", cents(self.credit.threshold))
            });
        });
    }
}

impl Warning {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let threshold = node.child("creditThreshold");
        let kind = threshold.and_then(|threshold| threshold.attribute_token("type"));
        let credit = Credit::read(node, threshold, kind.as_deref() == Some("PERCENT"))?;
        Ok(Self {
            registrar: node.optional_token("registrarName").unwrap_or_default(),
            credit,
        })
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(LOW_BALANCE, "pollData", |out| {
            out.fitted_leaf("registrarName", &self.registrar, LABEL);
            out.leaf("creditLimit", self.credit.limit);
            out.leaf_with(
                "creditThreshold",
                &[("type", Some("FIXED"))],
                self.credit.threshold,
            );
            out.leaf("availableCredit", self.credit.available);
        });
    }
}

impl Credit {
    fn read(parent: Node, threshold: Option<Node>, is_percent: bool) -> Result<Self, Fault> {
        let limit = amount(parent.required("creditLimit")?)?;
        let given = threshold.map(amount).transpose()?.unwrap_or_default();
        let share = || (limit / Decimal::ONE_HUNDRED).saturating_mul(given);
        Ok(Self {
            limit,
            available: amount(parent.required("availableCredit")?)?,
            threshold: if is_percent { share() } else { given },
            currency: parent.optional_token("currency"),
        })
    }
}

fn amount(node: Node) -> Result<Decimal, Fault> {
    Decimal::from_str_exact(&node.collapsed_text()).map_err(|_| node.malformed("must be an amount"))
}

/// Formats an amount with the two decimals that the schema allows. It is rounded down, so as never
/// to promise more than there is.
fn cents(amount: Decimal) -> String {
    format!(
        "{:.2}",
        amount.round_dp_with_strategy(2, RoundingStrategy::ToNegativeInfinity)
    )
}

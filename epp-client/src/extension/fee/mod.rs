//! What commands on domains cost (fee-1.0 of RFC 8748, and its draft fee-0.7).
//!
//! A check carries a [`Query`] and is answered with [`Quote`]s. The command that follows carries
//! the quoted [`Price`] as the fee agreed to. The types are those of no one version: each version
//! has a module for its XML.

mod parts;
pub(crate) mod v0_7;
mod v1_0;

use rust_decimal::Decimal;

use crate::client::Body;
use crate::sections::Sections;
use crate::xml::{Fault, Node, Writer};
use crate::{Period, namespace};

/// The versions of the extension.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Version {
    /// RFC 8748.
    #[default]
    #[serde(rename = "1.0")]
    V1_0,
    /// draft-brown-epp-fees-04.
    #[serde(rename = "0.7")]
    V0_7,
}

impl Version {
    /// Every version, the preferred one first.
    pub const ALL: &[Self] = &[Self::V1_0, Self::V0_7];

    /// The namespace by which a greeting offers it.
    pub fn namespace(self) -> &'static str {
        match self {
            Self::V1_0 => namespace::FEE,
            Self::V0_7 => namespace::FEE_0_7,
        }
    }
}

keywords! {
    /// A command that has a price.
    pub enum Action {
        /// A registration.
        #[default]
        Create = "create",
        /// A deletion.
        Delete = "delete",
        /// A renewal.
        Renew = "renew",
        /// A change.
        Update = "update",
        /// A transfer request.
        Transfer = "transfer",
        /// A restore request.
        Restore = "restore",
        /// A command of the registry's own.
        Custom = "custom",
    }
}

record! {
    /// Asks for prices, for every name in a check.
    pub struct Query {
        /// The version to ask in.
        pub version: Version,
        /// The ISO 4217 code of the currency; without it, the registry decides.
        pub currency: Option<String>,
        /// What to price, at least one.
        pub items: Vec<Item>,
    }
}

record! {
    /// Asks for the price of one item for one name.
    pub struct Question {
        /// The name.
        pub name: String,
        /// The ISO 4217 code of the currency; without it, the registry decides.
        pub currency: Option<String>,
        /// What to price.
        pub item: Item,
        /// The launch phase to price it in.
        pub phase: Option<String>,
        /// The part of that phase.
        pub subphase: Option<String>,
    }
}

record! {
    /// A command and its period.
    pub struct Item {
        /// The command.
        pub action: Action,
        /// For how long; without it, the registry decides. A restore has none.
        pub period: Option<Period>,
    }
}

record! {
    /// The answer for one name and one item.
    pub struct Quote {
        /// The name.
        pub name: String,
        /// What is priced. Absent if the registry answers for the name as a whole.
        pub item: Option<Item>,
        /// Whether the registry could price the name.
        pub available: bool,
        /// Why the registry could not price the name.
        pub reason: Option<String>,
        /// The registry's word for the name's price class, such as `standard`.
        pub class: Option<String>,
        /// The price.
        pub price: Price,
    }
}

record! {
    /// A price as it is quoted, or agreed to.
    pub struct Price {
        /// The version that it is written in.
        pub version: Version,
        /// The ISO 4217 code of its currency.
        pub currency: Option<String>,
        /// Its parts, none below zero.
        pub fees: Vec<Decimal>,
        /// What is taken off, none above zero.
        pub credits: Vec<Decimal>,
    }
}

impl Price {
    /// Returns the sum of fees and credits, unless it overflows.
    pub fn total(&self) -> Option<Decimal> {
        self.fees
            .iter()
            .chain(&self.credits)
            .try_fold(Decimal::ZERO, |sum, amount| sum.checked_add(*amount))
    }

    /// Reads the fee agreed to in the command `verb`, whose object element is `object`.
    pub(crate) fn read_agreed(object: Node, verb: &str) -> Result<Option<Self>, Fault> {
        for &version in Version::ALL {
            if let Some(node) = object.command_extension(version.namespace(), verb) {
                return parts::read_agreed(version, node).map(Some);
            }
        }
        Ok(None)
    }

    pub(crate) fn write_agreed(&self, out: &mut Writer, verb: &str) {
        parts::write_agreed(out, verb, self);
    }
}

impl Query {
    /// Returns a question for each item and each of `names`.
    pub fn questions(&self, names: &[String]) -> Vec<Question> {
        let about = |name: &String, item: &Item| Question {
            name: name.clone(),
            currency: self.currency.clone(),
            item: item.clone(),
            ..Question::default()
        };
        names
            .iter()
            .flat_map(|name| self.items.iter().map(move |item| about(name, item)))
            .collect()
    }

    /// Reads a query in fee-1.0. A query in fee-0.7 reaches a server as
    /// [`Extensions::fee_check`](crate::Extensions).
    pub(crate) fn read(object: Node) -> Result<Option<Self>, Fault> {
        object
            .command_extension(namespace::FEE, "check")
            .map(v1_0::read_query)
            .transpose()
    }

    pub(crate) fn write(&self, out: &mut Writer, names: &[String]) {
        match self.version {
            Version::V1_0 => v1_0::write_query(out, self),
            Version::V0_7 => v0_7::write_check(out, &self.questions(names)),
        }
    }
}

impl Quote {
    pub(crate) fn read_all(body: Body) -> Result<Vec<Self>, Fault> {
        if let Some(data) = body.extension(namespace::FEE, "chkData") {
            return v1_0::read_quotes(data);
        }
        if let Some(data) = body.extension(namespace::FEE_0_7, "chkData") {
            return v0_7::read_quotes(data);
        }
        Ok(Vec::new())
    }

    /// Writes the quotes. The first decides the version and the currency of all.
    pub(crate) fn write_all(sections: &mut Sections, quotes: &[Self]) {
        let Some(Self { price, .. }) = quotes.first() else {
            return;
        };
        sections.extension(price.version.namespace(), |out| match price.version {
            Version::V1_0 => v1_0::write_quotes(out, price.currency.as_deref(), quotes),
            Version::V0_7 => v0_7::write_quotes(out, quotes),
        });
    }
}

//! Reads a promotion.

use jiff::Timestamp;

use super::{CODE, command};
use crate::client::{Body, Payload};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, LABEL, Node, Writer};
use crate::{Command, namespace};

record! {
    /// Reads a promotion. A registry that runs none at all answers 2102.
    pub struct PromotionInfo {
        /// Its code.
        pub code: String,
        /// When it would be used; now by default.
        pub time: Option<Timestamp>,
    }
}

keywords! {
    /// What a promotion can make cheaper.
    pub enum Operation {
        /// A domain's create.
        #[default]
        Create = "create",
        /// A domain's renew.
        Renew = "renew",
    }
}

record! {
    /// The answer to [`PromotionInfo`].
    pub struct PromotionInfoData {
        /// What it is called.
        pub name: String,
        /// How much it takes off the price, from 1 to 100.
        pub percent: u8,
        /// What it is for.
        pub operations: Vec<Operation>,
        /// When it begins.
        pub from: Option<Timestamp>,
        /// When it ends.
        pub until: Option<Timestamp>,
        /// Whether the time lies between the two.
        pub is_current: bool,
    }
}

impl Command for PromotionInfo {
    type Data = PromotionInfoData;

    fn is_read(&self) -> bool {
        true
    }
}

impl Encode for PromotionInfo {
    fn write(&self, out: &mut Writer) {
        command(out, "info", "promotionInfo", |out| {
            out.leaf("promotion", &self.code);
            out.leaves("date", self.time);
        });
    }
}

impl PromotionInfo {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let code = node.required("promotion")?.token(CODE)?;
        Ok(Self {
            code,
            time: node.optional("date", Node::time)?,
        })
    }
}

impl Payload for PromotionInfoData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::EPPGATE, "promotionInfData")?;
        Ok(Self {
            name: node.required("name")?.token(LABEL)?,
            percent: node.required("percent")?.number(1..=100)?,
            operations: node.list("operation", 0..=2, Node::keyword)?,
            from: node.optional_time("from")?,
            until: node.optional_time("until")?,
            is_current: node.required("current")?.keyword()?,
        })
    }
}

impl PromotionInfoData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::EPPGATE, "promotionInfData", |out| {
            out.fitted_leaf("name", &self.name, LABEL);
            out.leaf("percent", self.percent);
            out.leaves("operation", &self.operations);
            out.leaves("from", self.from);
            out.leaves("until", self.until);
            out.leaf("current", self.is_current);
        });
    }
}

#[test]
fn any_command_and_answer_survive() {
    use crate::testing::{Random, answers_survive, commands_survive};
    commands_survive(|random| PromotionInfo {
        code: random.id(),
        time: random.maybe(Random::time),
    });
    answers_survive::<PromotionInfo>(|random| PromotionInfoData {
        name: random.name(),
        percent: random.draw(1..=100_u8),
        operations: random.list(0..=2, Random::keyword),
        from: random.maybe(Random::time),
        until: random.maybe(Random::time),
        is_current: random.flag(),
    });
}

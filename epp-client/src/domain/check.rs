//! Asks whether domains can be created, and what they cost.

use crate::client::{Body, Payload};
use crate::mapping::DOMAIN;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{Availability, Command, fee};

record! {
    /// Asks whether domains can be created.
    pub struct Check {
        /// Their names, at least one.
        pub names: Vec<String>,
        /// Asks for their prices too.
        pub fees: Option<fee::Query>,
    }
}

record! {
    /// The answer to [`Check`].
    pub struct CheckData {
        /// One answer for each name.
        pub results: Vec<Availability>,
        /// The prices that were asked for.
        pub quotes: Vec<fee::Quote>,
    }
}

impl Command for Check {
    type Data = CheckData;

    fn is_read(&self) -> bool {
        true
    }
}

impl Encode for Check {
    fn write(&self, out: &mut Writer) {
        DOMAIN.command(out, "check", |out| out.leaves("name", &self.names));
    }

    fn write_extensions(&self, out: &mut Writer) {
        if let Some(query) = &self.fees {
            query.write(out, &self.names);
        }
    }
}

impl Check {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            names: DOMAIN.read_keys(node)?,
            fees: fee::Query::read(node)?,
        })
    }
}

impl Payload for CheckData {
    fn read(body: Body) -> Result<Self, Fault> {
        Ok(Self {
            results: DOMAIN.read_availability(body)?,
            quotes: fee::Quote::read_all(body)?,
        })
    }
}

impl CheckData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        DOMAIN.write_availability(sections, &self.results);
        fee::Quote::write_all(sections, &self.quotes);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, commands_survive};

    #[test]
    fn any_command_and_answer_survive() {
        commands_survive(|random| Check {
            names: random.list(1..=5, Random::name),
            fees: random.maybe(Random::fee_query),
        });
        answers_survive::<Check>(|random| CheckData {
            results: random.availabilities(),
            quotes: random.quotes(),
        });
    }
}

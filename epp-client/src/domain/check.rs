//! Asks whether domains can be created.

use crate::client::{Body, Payload};
use crate::mapping::DOMAIN;
use crate::server::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{Availability, Command};

record! {
    /// Asks whether domains can be created.
    pub struct Check {
        /// Their names, at least one.
        pub names: Vec<String>,
    }
}

record! {
    /// The answer to [`Check`].
    pub struct CheckData {
        /// One answer for each name.
        pub results: Vec<Availability>,
    }
}

impl Command for Check {
    type Data = CheckData;
}

impl Encode for Check {
    fn write(&self, out: &mut Writer) {
        DOMAIN.command(out, "check", |out| out.leaves("name", &self.names));
    }
}

impl Check {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self { names: DOMAIN.read_keys(node)? })
    }
}

impl Payload for CheckData {
    fn read(body: Body) -> Result<Self, Fault> {
        Ok(Self { results: DOMAIN.read_availability(body)? })
    }
}

impl CheckData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        DOMAIN.write_availability(sections, &self.results);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, answers_survive, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Check { names: random.list(1..=5, Random::name) });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Check>(|random| CheckData { results: random.availabilities() });
    }
}

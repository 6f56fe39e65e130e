//! Asks whether names can be protected.

use super::parts::{read_pattern, write_pattern};
use crate::client::{Body, Payload};
use crate::mapping::{PROTECTION, write_reason};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, LABEL, Node, SOME, Writer};
use crate::{Availability, Command};

record! {
    /// Asks whether names can be protected.
    pub struct Check {
        /// The patterns, at least one.
        pub names: Vec<String>,
    }
}

record! {
    /// The answer to [`Check`].
    pub struct CheckData {
        /// One answer for each.
        pub results: Vec<Availability>,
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
        PROTECTION.command(out, "check", |out| {
            for pattern in &self.names {
                write_pattern(out, pattern, None);
            }
        });
    }
}

impl Check {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            names: node.list("name", SOME, read_pattern)?,
        })
    }
}

impl Payload for CheckData {
    fn read(body: Body) -> Result<Self, Fault> {
        let results =
            body.data(PROTECTION.namespace, "chkData")?
                .readable_list("cd", SOME, |result| {
                    let name = result.required("name")?;
                    Ok(Availability {
                        name: name.token(LABEL)?,
                        available: name.required_attribute("avail")?.keyword()?,
                        reason: result.optional_token("reason"),
                    })
                })?;
        Ok(Self { results })
    }
}

impl CheckData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(PROTECTION.namespace, "chkData", |out| {
            for result in &self.results {
                out.element("cd", |out| {
                    write_pattern(out, &result.name, Some(result.available));
                    write_reason(out, result.reason.as_deref());
                });
            }
        });
    }
}

#[test]
fn any_command_and_answer_survive() {
    use crate::testing::{Random, answers_survive, commands_survive};
    commands_survive(|random| Check {
        names: random.list(1..=5, Random::name),
    });
    answers_survive::<Check>(|random| CheckData {
        results: random.availabilities(),
    });
}

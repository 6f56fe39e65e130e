//! Starts a watch.

use super::Report;
use crate::mapping::WATCH;
use crate::names::{Target, Terms};
use crate::xml::{Encode, Fault, ID, Node, Writer};
use crate::{AuthInfo, Period};

record! {
    /// Starts a watch.
    pub struct Create {
        /// The pattern: one label.
        pub name: String,
        /// The id of its holder.
        pub registrant: String,
        /// Where and how often it reports.
        pub report: Report,
        /// For how long; without it, the registry decides.
        pub period: Option<Period>,
        /// Its secret.
        pub auth_info: AuthInfo,
        /// What it applies to; none means all. Needs [`names`](crate::names).
        pub targets: Vec<Target>,
        /// The sender's own reference for this create. A create that repeats the reference makes
        /// nothing, and gets the first create's answer. Needs [`names`](crate::names).
        pub reference: Option<String>,
        /// Reports only every so many days, weeks or months. Needs [`names`](crate::names).
        pub report_every: Option<u16>,
    }
}

impl Encode for Create {
    fn write(&self, out: &mut Writer) {
        WATCH.command(out, "create", |out| {
            out.leaf("name", &self.name);
            out.leaf("registrant", &self.registrant);
            self.report.write(out);
            Period::write_optional(out, self.period);
            self.auth_info.write(out);
        });
    }

    fn write_extensions(&self, out: &mut Writer) {
        let reference = self.reference.clone();
        let targets = self.targets.clone();
        Terms {
            reference,
            targets,
            report_every: self.report_every,
        }
        .write(out, "create");
    }
}

impl Create {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let Terms {
            reference,
            targets,
            report_every,
        } = Terms::read_command(node)?;
        Ok(Self {
            name: node.required("name")?.token(1..=63)?,
            registrant: node.required("registrant")?.token(ID)?,
            report: Report::read(node.required("rptTo")?)?,
            period: Period::read_optional(node)?,
            auth_info: AuthInfo::read(node.required("authInfo")?)?,
            targets,
            reference,
            report_every,
        })
    }
}

pattern_create_data!(WATCH, |out, name| out.leaf("name", name));

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Create {
            name: random.name(),
            registrant: random.id(),
            report: random.report(),
            reference: random.maybe(Random::id),
            report_every: random.maybe(|random| random.draw(1..=999_u16)),
            targets: random.list(0..=2, Random::keyword),
            period: random.period(),
            auth_info: random.auth_info(),
        });
    }
}

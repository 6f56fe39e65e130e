//! Reads a watch.

use super::Report;
use crate::client::{Body, Payload};
use crate::mapping::WATCH;
use crate::names::{Target, Terms};
use crate::sections::Sections;
use crate::xml::{Fault, Node, Writer};

info_verb!(WATCH, id, {
    /// Where and how often it reports.
    pub report: Option<Report>,
    /// It reports only every so many days, weeks or months; none means 1.
    pub report_every: Option<u16>,
    /// What it applies to; none, where the registry does not say, means all.
    pub targets: Vec<Target>,
});

impl Payload for InfoData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(WATCH.namespace, "infData")?;
        let report = node.or_default_if_lenient(node.optional("rptTo", Report::read))?;
        let Terms {
            targets,
            report_every,
            ..
        } = Terms::read_data(body, WATCH.namespace)?;
        Ok(Self {
            report,
            report_every,
            targets,
            ..Self::read_shared(body)?
        })
    }
}

impl InfoData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        self.write_shared(sections, |out| {
            out.leaf("roid", &self.repository_id);
            out.leaf("name", &self.name);
            out.leaves("registrant", &self.registrant);
            if let Some(report) = &self.report {
                report.write(out);
            }
            WATCH.write_statuses(out, &self.statuses);
        });
        let targets = self.targets.clone();
        Terms {
            reference: None,
            targets,
            report_every: self.report_every,
        }
        .write_data(sections);
    }
}

#[test]
fn any_answer_survives() {
    use crate::testing::{Random, answers_survive};
    answers_survive::<Info>(|random| InfoData {
        contacts: Vec::new(),
        report: random.maybe(Random::report),
        report_every: random.maybe(|random| random.draw(1..=999_u16)),
        targets: random.list(0..=2, Random::keyword),
        ..InfoData::any_shared(random)
    });
}

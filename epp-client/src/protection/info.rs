//! Reads a protection.

use super::parts::{Trademark, write_pattern};
use crate::client::{Body, Payload};
use crate::domain::{Contact, Role};
use crate::mapping::PROTECTION;
use crate::names::{Target, Terms};
use crate::sections::Sections;
use crate::xml::{Fault, Node, Writer};

info_verb!(PROTECTION, id, {
    /// The trademark behind it.
    pub trademark: Trademark,
    /// What it applies to; none, where the registry does not say, means all.
    pub targets: Vec<Target>,
});

impl Payload for InfoData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(PROTECTION.namespace, "infData")?;
        let admin = node
            .optional_token("adminContact")
            .map(|id| Contact::new(Role::Admin, id));
        Ok(Self {
            contacts: admin.into_iter().collect(),
            trademark: Trademark::read(node)?,
            targets: Terms::read_data(body, PROTECTION.namespace)?.targets,
            ..Self::read_shared(body)?
        })
    }
}

impl InfoData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        let admin = self
            .contacts
            .iter()
            .find(|contact| contact.role == Some(Role::Admin));
        self.write_shared(sections, |out| {
            out.leaf("roid", &self.repository_id);
            write_pattern(out, &self.name, None);
            out.leaves("registrant", &self.registrant);
            self.trademark.write(out);
            out.leaves("adminContact", admin.map(|contact| &contact.id));
            PROTECTION.write_statuses(out, &self.statuses);
        });
        Terms {
            targets: self.targets.clone(),
            ..Terms::default()
        }
        .write_data(sections);
    }
}

#[test]
fn any_answer_survives() {
    use crate::testing::{Random, answers_survive};
    answers_survive::<Info>(|random| InfoData {
        contacts: random.list(0..=1, |random| Contact::new(Role::Admin, random.id())),
        trademark: random.trademark(),
        targets: random.list(0..=2, Random::keyword),
        ..InfoData::any_shared(random)
    });
}

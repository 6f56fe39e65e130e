//! Reads an address.

use crate::client::{Body, Payload};
use crate::domain::Contact;
use crate::mapping::EMAIL;
use crate::sections::Sections;
use crate::xml::{Fault, Node, Writer};

info_verb!(EMAIL, name, {
    /// Where its mail goes.
    pub forward_to: Option<String>,
});

impl Payload for InfoData {
    fn read(body: Body) -> Result<Self, Fault> {
        let forward_to = body
            .data(EMAIL.namespace, "infData")?
            .optional_token("fwdTo");
        Ok(Self {
            forward_to,
            ..Self::read_shared(body)?
        })
    }
}

impl InfoData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        self.write_shared(sections, |out| {
            out.leaf("name", &self.name);
            out.leaf("roid", &self.repository_id);
            EMAIL.write_statuses(out, &self.statuses);
            out.leaves("registrant", &self.registrant);
            Contact::write_all(out, &self.contacts);
            out.leaves("fwdTo", &self.forward_to);
        });
    }
}

#[test]
fn any_answer_survives() {
    use crate::testing::{Random, answers_survive};
    answers_survive::<Info>(|random| InfoData {
        name: random.email(),
        forward_to: random.maybe(Random::email),
        ..InfoData::any_shared(random)
    });
}

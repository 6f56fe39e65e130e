//! Creates a contact.

use jiff::Timestamp;

use super::{Disclose, Phone, PostalInfo};
use crate::client::{Body, Payload};
use crate::mapping::CONTACT;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, SOME, Writer};
use crate::{AuthInfo, Command, namespace};

record! {
    /// Creates a contact.
    pub struct Create {
        /// Its id, 3 to 16 characters.
        pub id: String,
        /// Its name and address, in one or both forms.
        pub postal_infos: Vec<PostalInfo>,
        /// Its telephone number.
        pub voice: Option<Phone>,
        /// Its fax number.
        pub fax: Option<Phone>,
        /// Its e-mail address.
        pub email: String,
        /// Its secret.
        pub auth_info: AuthInfo,
        /// Its exceptions to the disclosure policy.
        pub disclose: Option<Disclose>,
    }
}

record! {
    /// The answer to [`Create`].
    pub struct CreateData {
        /// The id.
        pub id: String,
        /// When it was created; the Unix epoch if the answer does not say.
        pub created: Timestamp,
    }
}

impl Command for Create {
    type Data = CreateData;
}

impl Encode for Create {
    fn write(&self, out: &mut Writer) {
        CONTACT.command(out, "create", |out| {
            out.leaf("id", &self.id);
            PostalInfo::write_all(out, &self.postal_infos);
            Phone::write_both(out, &self.voice, &self.fax);
            out.leaf("email", &self.email);
            self.auth_info.write(out);
            Disclose::write_optional(out, &self.disclose);
        });
    }
}

impl Create {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            id: CONTACT.read_key(node)?,
            postal_infos: PostalInfo::read_all(node)?,
            voice: Phone::read(node, "voice")?,
            fax: Phone::read(node, "fax")?,
            email: node.required("email")?.token(SOME)?,
            auth_info: match node.child("authInfo") {
                // DNS-LU's dialect has no use for a contact's secret.
                None if node.command_extension(namespace::DNSLU, "ext").is_some() => {
                    AuthInfo::default()
                }
                _ => AuthInfo::read(node.required("authInfo")?)?,
            },
            disclose: Disclose::read_optional(node)?,
        })
    }
}

impl Payload for CreateData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::CONTACT, "creData")?;
        Ok(Self {
            id: CONTACT.read_key(node)?,
            created: node.readable_time("crDate").unwrap_or_default(),
        })
    }
}

impl CreateData {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::CONTACT, "creData", |out| {
            out.leaf("id", &self.id);
            out.leaf("crDate", self.created);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{answers_survive, assert_refused, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Create {
            id: random.id(),
            postal_infos: random.postal_infos(),
            voice: random.phone(),
            fax: random.phone(),
            email: random.name(),
            auth_info: random.auth_info(),
            disclose: random.disclose(),
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Create>(|random| CreateData {
            id: random.id(),
            created: random.time(),
        });
    }

    #[test]
    fn faults_get_their_own_codes() {
        let valid = "<create><c:create><c:id>holder</c:id><c:postalInfo type='int'>\
        <c:name>Desk</c:name><c:addr><c:street/><c:city>Town</c:city><c:cc>LU</c:cc></c:addr>\
        </c:postalInfo><c:voice>+1.2</c:voice><c:email>a@example.org</c:email>\
        <c:authInfo><c:pw>secret</c:pw></c:authInfo></c:create></create>";
        for (right, wrong, code, hint) in [
            ("holder", "seventeen-letters", 2004, "3 to 16"),
            ("Desk", "", 2004, "<name> must have 1 to 255"),
            ("Town", &"x".repeat(256), 2004, "<city> must have 1 to 255"),
            ("LU", "USA", 2004, "2 characters"),
            ("a@example.org", " ", 2004, "must not be empty"),
            ("+1.2", "+12345", 2005, "+352.123456"),
            ("+1.2", "+1.a", 2005, "+352.123456"),
            ("+1.2", "+1.123456789012345", 2005, "17 characters"),
            (
                "<c:street/>",
                &"<c:street/>".repeat(4),
                2001,
                "at most 3 times",
            ),
            ("<c:cc>LU</c:cc>", "", 2003, "<addr> needs <cc>"),
        ] {
            assert_refused(&valid.replace(right, wrong), code, hint);
        }
    }
}

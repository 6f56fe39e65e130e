//! Creates a contact.

use jiff::Timestamp;

use super::{Disclose, Phone, PostalInfo};
use crate::client::{Body, Payload};
use crate::mapping::CONTACT;
use crate::server::Sections;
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
        /// When it was created.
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
            auth_info: AuthInfo::read(node.required("authInfo")?)?,
            disclose: Disclose::read_optional(node)?,
        })
    }
}

impl Payload for CreateData {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::CONTACT, "creData")?;
        Ok(Self { id: CONTACT.read_key(node)?, created: node.required("crDate")?.time()? })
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

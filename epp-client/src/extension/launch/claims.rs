//! Which names match a trademark, and the notice that their registrant has to accept.

use jiff::Timestamp;

use super::{Check, Phase};
use crate::client::{Body, Payload};
use crate::mapping::{DOMAIN, flag};
use crate::sections::Sections;
use crate::xml::{ANY, Encode, Fault, Node, SOME, Writer};
use crate::{Command, namespace};

record! {
    /// Asks which names match a trademark.
    pub struct CheckClaims {
        /// Their names, at least one.
        pub names: Vec<String>,
        /// The question, which must not be that of availability.
        pub form: Check,
    }
}

record! {
    /// The answer to [`CheckClaims`].
    pub struct Claims {
        /// The phase that was asked about.
        pub phase: Option<Phase>,
        /// One answer for each name.
        pub results: Vec<Claim>,
    }
}

record! {
    /// Whether one name matches a trademark.
    pub struct Claim {
        /// The name.
        pub name: String,
        /// Whether a trademark matches the name.
        pub exists: bool,
        /// The keys to its notices.
        pub keys: Vec<ClaimKey>,
    }
}

record! {
    /// The key with which a validator is asked for a notice.
    pub struct ClaimKey {
        /// The key.
        pub key: String,
        /// The validator; without it, the Trademark Clearinghouse.
        pub validator: Option<String>,
    }
}

record! {
    /// A claims notice that a registrant has accepted.
    pub struct Notice {
        /// Its id.
        pub id: String,
        /// Who issued it; without it, the Trademark Clearinghouse.
        pub validator: Option<String>,
        /// When it expires.
        pub not_after: Timestamp,
        /// When it was accepted.
        pub accepted: Timestamp,
    }
}

impl Command for CheckClaims {
    type Data = Claims;

    fn is_read(&self) -> bool {
        true
    }
}

impl Encode for CheckClaims {
    fn write(&self, out: &mut Writer) {
        DOMAIN.command(out, "check", |out| out.leaves("name", &self.names));
    }

    fn write_extensions(&self, out: &mut Writer) {
        self.form.write(out);
    }
}

impl Payload for Claims {
    fn read(body: Body) -> Result<Self, Fault> {
        let missing =
            || Fault::missing("a claims check was answered without <launch:chkData>".into());
        let node = body
            .extension(namespace::LAUNCH, "chkData")
            .ok_or_else(missing)?;
        let phase = node.or_default_if_lenient(node.optional("phase", Phase::read))?;
        Ok(Self {
            phase,
            results: node.list("cd", SOME, Claim::read)?,
        })
    }
}

impl Claims {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.extension(namespace::LAUNCH, |out| {
            out.scope(namespace::LAUNCH, "chkData", |out| {
                if let Some(phase) = &self.phase {
                    phase.write(out);
                }
                for claim in &self.results {
                    out.element("cd", |out| claim.write(out));
                }
            });
        });
    }
}

impl Claim {
    fn read(node: Node) -> Result<Self, Fault> {
        let name = node.required("name")?;
        let key = |key: Node| {
            Ok(ClaimKey {
                key: key.token(ANY)?,
                validator: key.attribute_token("validatorID"),
            })
        };
        Ok(Self {
            name: name.dns_name()?,
            exists: name.required_attribute("exists")?.keyword()?,
            keys: node.list("claimKey", ANY, key)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        out.leaf_with("name", &[("exists", flag(self.exists))], &self.name);
        for ClaimKey { key, validator } in &self.keys {
            out.leaf_with("claimKey", &[("validatorID", validator.as_deref())], key);
        }
    }
}

impl Notice {
    pub(super) fn read(node: Node) -> Result<Self, Fault> {
        let id = node.required("noticeID")?;
        Ok(Self {
            id: id.token(SOME)?,
            validator: id.attribute_token("validatorID"),
            not_after: node.required("notAfter")?.time()?,
            accepted: node.required("acceptedDate")?.time()?,
        })
    }

    pub(super) fn write(&self, out: &mut Writer) {
        out.element("notice", |out| {
            out.leaf_with(
                "noticeID",
                &[("validatorID", self.validator.as_deref())],
                &self.id,
            );
            out.leaf("notAfter", self.not_after);
            out.leaf("acceptedDate", self.accepted);
        });
    }
}

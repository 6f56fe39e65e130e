//! The part of ext-1.0, our own namespace, for who may register and at what price:
//! pre-authentications, promotions, and the registry's reviews of registrants and domains.
//!
//! Send nothing of it unless the registry offers [`namespace::EPPGATE`].

mod create;
mod info;
mod promotion;
mod review;

pub use self::create::{Credentials, Detail, Holder, PreauthCreate, PreauthCreateData};
pub use self::info::{PreauthInfo, PreauthInfoData, PreauthStatus, Usability};
pub use self::promotion::{Operation, PromotionInfo, PromotionInfoData};
pub use self::review::{
    REVOKED, Validation, ValidationState, Verification, VerificationInfo, VerificationState,
};
use crate::namespace;
use crate::server::Action;
use crate::xml::{Bounds, Fault, LABEL, Node, Writer};

/// The length of an id, a key or a promotion code.
const CODE: Bounds = 1..=20;

record! {
    /// The grounds of a domain's create. A renew takes only the promotion.
    pub struct Admission {
        /// The pre-authentication to register under.
        pub auth_id: Option<String>,
        /// Its key.
        pub auth_key: Option<String>,
        /// The registry's category for the registration.
        pub registration_type: Option<String>,
        /// A promotion's code.
        pub promotion: Option<String>,
    }
}

impl Admission {
    /// Reads the admission in `command`, if its action can have one.
    pub(crate) fn read(command: Node, action: &Action) -> Result<Option<Self>, Fault> {
        let is_create = matches!(action, Action::DomainCreate(_));
        let list = command.child("extension");
        let list = list.filter(|_| is_create || matches!(action, Action::DomainRenew(_)));
        let Some(node) = list.and_then(|list| list.child_in(namespace::EPPGATE, "admission"))
        else {
            return Ok(None);
        };
        let mut admission = Self::default();
        if is_create {
            admission.auth_id = optional(node, "authId", CODE)?;
            admission.auth_key = read_key(node)?;
            admission.registration_type = optional(node, "type", LABEL)?;
        }
        Ok(Some(Self {
            promotion: optional(node, "promotion", CODE)?,
            ..admission
        }))
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        out.scope(namespace::EPPGATE, "admission", |out| {
            out.leaves("authId", &self.auth_id);
            out.leaves("pw", &self.auth_key);
            out.leaves("type", &self.registration_type);
            out.leaves("promotion", &self.promotion);
        });
    }
}

/// Writes `<verb><ext:name>` around `content`.
fn command(out: &mut Writer, verb: &str, name: &str, content: impl FnOnce(&mut Writer)) {
    out.element(verb, |out| out.scope(namespace::EPPGATE, name, content));
}

fn optional(parent: Node, name: &str, length: Bounds) -> Result<Option<String>, Fault> {
    parent.optional(name, |node| node.token(length))
}

/// Reads a key. Its element is called `pw`, so that it is masked like any password.
fn read_key(parent: Node) -> Result<Option<String>, Fault> {
    parent.optional("pw", |key| key.line(CODE))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::server::Request;
    use crate::testing::{assert_refused, sample};
    use crate::{Extended, domain, encode};

    #[test]
    fn an_admission_travels_beside_a_consent_and_its_key_is_masked() {
        let mut create = Extended::from(domain::Create {
            name: "a.example".into(),
            ..Default::default()
        });
        create.extensions.consent = Some("yes".into());
        create.extensions.admission = Some(Admission {
            auth_id: Some("E1-EXAMPLE".into()),
            auth_key: Some("secret".into()),
            registration_type: Some("guild".into()),
            promotion: Some("SPRING".into()),
        });
        let frame = sample(encode(&create, ""));
        assert_eq!(
            Request::parse(frame.as_bytes()).unwrap().extended,
            create.extensions
        );
        assert!(!crate::mask_secrets(&frame).contains("secret"));
    }

    #[test]
    fn a_command_of_ours_must_stand_in_its_own_verb() {
        let info = format!(
            "<preauthInfo xmlns='{}'><id>E1</id></preauthInfo>",
            namespace::EPPGATE
        );
        assert_refused(
            &format!("<create>{info}</create>"),
            2001,
            "does not belong in <create>",
        );
    }
}

//! What a registry has found of a registrant, or of a domain that it has already registered.

use jiff::Timestamp;

use super::command;
use crate::client::{Body, Payload};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, ID, Node, SOME, Writer};
use crate::{Command, namespace};

/// The sub-operation of a [`Change`](crate::change::Change) that deletes a domain at once. The
/// message shows it as it was, and the registry refunds each grace period that it shows.
pub const REVOKED: &str = "revoke";

keywords! {
    /// How far a registrant has been checked.
    pub enum VerificationState {
        /// The registrant has not been checked yet.
        #[default]
        Pending = "pendingVerification",
        /// It is eligible.
        Verified = "verified",
        /// It is being checked again.
        UnderInvestigation = "underInvestigation",
        /// It has failed, and may object.
        AbleToAppeal = "ableToAppeal",
        /// It has failed for good.
        Refused = "refused",
    }
}

keywords! {
    /// What has become of a domain that was validated after its registration.
    pub enum ValidationState {
        /// It is out of the DNS for now.
        #[default]
        Hold = "hold",
        /// It has failed, and is gone.
        Deleted = "deleted",
        /// It has passed.
        Cleared = "cleared",
    }
}

record! {
    /// Asks how far one of the client's contacts has been checked.
    pub struct VerificationInfo {
        /// The contact's id.
        pub id: String,
    }
}

record! {
    /// The answer to [`VerificationInfo`], and the poll message of a change.
    pub struct Verification {
        /// The contact's id.
        pub id: String,
        /// The state of the check; absent if nobody has asked for one.
        pub state: Option<VerificationState>,
    }
}

record! {
    /// The poll message of a deferred validation.
    pub struct Validation {
        /// The domain's name.
        pub name: String,
        /// Its repository id.
        pub repository_id: String,
        /// What was decided.
        pub state: ValidationState,
        /// When the registry decided.
        pub time: Timestamp,
    }
}

impl Command for VerificationInfo {
    type Data = Verification;

    fn is_read(&self) -> bool {
        true
    }
}

impl Encode for VerificationInfo {
    fn write(&self, out: &mut Writer) {
        command(out, "info", "verificationInfo", |out| {
            out.leaf("contact", &self.id)
        });
    }
}

impl VerificationInfo {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        Ok(Self {
            id: node.required("contact")?.token(ID)?,
        })
    }
}

impl Payload for Verification {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::EPPGATE, "verificationData")?;
        let id = node.required("contact")?.token(ID)?;
        Ok(Self {
            id,
            state: node.optional("state", Node::keyword)?,
        })
    }
}

impl Verification {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::EPPGATE, "verificationData", |out| {
            out.leaf("contact", &self.id);
            out.leaves("state", self.state);
        });
    }
}

impl Payload for Validation {
    fn read(body: Body) -> Result<Self, Fault> {
        let node = body.data(namespace::EPPGATE, "validationData")?;
        Ok(Self {
            name: node.required("domain")?.dns_name()?,
            repository_id: node.required("roid")?.token(SOME)?,
            state: node.required("state")?.keyword()?,
            time: node.required("date")?.time()?,
        })
    }
}

impl Validation {
    pub(crate) fn write(&self, sections: &mut Sections) {
        sections.data(namespace::EPPGATE, "validationData", |out| {
            out.leaf("domain", &self.name);
            out.leaf("roid", &self.repository_id);
            out.leaf("state", self.state);
            out.leaf("date", self.time);
        });
    }
}

#[test]
fn any_command_and_answer_survive() {
    use crate::testing::{Random, answers_survive, commands_survive};
    commands_survive(|random| VerificationInfo { id: random.id() });
    answers_survive::<VerificationInfo>(|random| Verification {
        id: random.id(),
        state: random.maybe(Random::keyword),
    });
}

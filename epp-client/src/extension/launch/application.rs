//! Making an application, and what a registry says of one.

use serde::{Deserialize, Serialize};

use super::{Handle, Info, Phase};
use crate::client::{Body, Payload};
use crate::mapping::DOMAIN;
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{Command, Extended, PendingResult, domain, namespace};

/// A create whose extensions have a launch form.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Apply(pub Extended<domain::Create>);

record! {
    /// The answer to [`Apply`].
    pub struct Applied {
        /// The name, and when it was applied for.
        pub domain: domain::CreateData,
        /// The application's phase and id; absent if the registry made the domain itself.
        pub handle: Option<Handle>,
    }
}

record! {
    /// Asks for an application.
    pub struct Inquire {
        /// The question about the domain.
        pub domain: domain::Info,
        /// Which application is meant.
        pub form: Info,
    }
}

record! {
    /// The answer to [`Inquire`].
    pub struct Shown {
        /// The domain as it is applied for.
        pub domain: domain::InfoData,
        /// How far the application has come.
        pub standing: Standing,
    }
}

keywords! {
    /// How far an application has come.
    pub enum State {
        /// It is yet to be examined.
        #[default]
        PendingValidation = "pendingValidation",
        /// It meets the rules.
        Validated = "validated",
        /// The application breaks the rules, but may be corrected.
        Invalid = "invalid",
        /// It waits for the choice among its rivals.
        PendingAllocation = "pendingAllocation",
        /// It has become the domain.
        Allocated = "allocated",
        /// It has lost.
        Rejected = "rejected",
        /// A state of the registry's own.
        Custom = "custom",
    }
}

impl State {
    /// Returns whether no other state can follow.
    pub fn is_final(self) -> bool {
        matches!(self, Self::Allocated | Self::Rejected)
    }
}

record! {
    /// An application's phase and state.
    pub struct Standing {
        /// The phase in which it was made.
        pub phase: Phase,
        /// Absent for a registration.
        pub application_id: Option<String>,
        /// Its state.
        pub state: Option<State>,
        /// Why it has that state.
        pub reason: Option<String>,
    }
}

/// A poll message about an application.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Report {
    /// It has a new state. Some registries report a final one in this way too.
    Changed(Box<Shown>),
    /// It is decided.
    Decided(PendingResult, Box<Standing>),
}

impl Command for Apply {
    type Data = Applied;
}

impl Encode for Apply {
    fn write(&self, out: &mut Writer) {
        self.0.write(out);
    }

    fn write_extensions(&self, out: &mut Writer) {
        self.0.write_extensions(out);
    }
}

impl Payload for Applied {
    /// Keeps the handle even if the domain's data is missing, as it may be for a pending create.
    fn read(body: Body) -> Result<Self, Fault> {
        let handle = body
            .extension(namespace::LAUNCH, "creData")
            .map(Handle::read)
            .transpose()?;
        Ok(Self {
            domain: Payload::read(body).unwrap_or_default(),
            handle,
        })
    }
}

impl Applied {
    pub(crate) fn write(&self, sections: &mut Sections) {
        self.domain.write(sections);
        let Some(handle) = &self.handle else { return };
        sections.extension(namespace::LAUNCH, |out| {
            out.scope(namespace::LAUNCH, "creData", |out| handle.write(out));
        });
    }
}

impl Command for Inquire {
    type Data = Shown;

    fn is_read(&self) -> bool {
        true
    }

    fn identity<'a>(&self, data: &'a mut Shown) -> Option<crate::Identity<'a>> {
        self.domain.identity(&mut data.domain)
    }
}

impl Encode for Inquire {
    fn write(&self, out: &mut Writer) {
        self.domain.write(out);
    }

    fn write_extensions(&self, out: &mut Writer) {
        self.form.write(out);
    }
}

impl Payload for Shown {
    fn read(body: Body) -> Result<Self, Fault> {
        Ok(Self {
            domain: Payload::read(body)?,
            standing: Standing::read(body)?.unwrap_or_default(),
        })
    }
}

impl Shown {
    pub(crate) fn write(&self, sections: &mut Sections) {
        self.domain.write(sections);
        self.standing.write(sections);
    }
}

impl Standing {
    fn read(body: Body) -> Result<Option<Self>, Fault> {
        let Some(node) = body.extension(namespace::LAUNCH, "infData") else {
            return Ok(None);
        };
        let status = node.child("status");
        Ok(Some(Self {
            phase: node.or_default_if_lenient(node.required("phase").and_then(Phase::read))?,
            application_id: node.optional_token("applicationID"),
            state: status
                .map(|status| status.attribute_keyword("s"))
                .transpose()?
                .flatten(),
            reason: status.and_then(Node::non_empty_token),
        }))
    }

    fn write(&self, sections: &mut Sections) {
        sections.extension(namespace::LAUNCH, |out| {
            out.scope(namespace::LAUNCH, "infData", |out| {
                self.phase.write(out);
                out.leaves("applicationID", &self.application_id);
                if let Some(state) = self.state {
                    let reason = self.reason.as_deref().unwrap_or_default();
                    out.leaf_with("status", &[("s", Some(state.as_str()))], reason);
                }
            });
        });
    }
}

impl Report {
    /// Returns the name that was applied for.
    pub fn name(&self) -> &str {
        match self {
            Self::Changed(shown) => &shown.domain.name,
            Self::Decided(result, _) => &result.name,
        }
    }

    /// Returns the application's id and state.
    pub fn standing(&self) -> &Standing {
        match self {
            Self::Changed(shown) => &shown.standing,
            Self::Decided(_, standing) => standing,
        }
    }

    /// Reads the message whose object data is `data`. Returns `None` unless the message names an
    /// application.
    pub(crate) fn read(body: Body, data: Node) -> Result<Option<Self>, Fault> {
        let Some(standing) =
            Standing::read(body)?.filter(|standing| standing.application_id.is_some())
        else {
            return Ok(None);
        };
        Ok(match data.name() {
            "infData" => Some(Self::Changed(
                Shown {
                    domain: Payload::read(body)?,
                    standing,
                }
                .into(),
            )),
            "panData" => Some(Self::Decided(DOMAIN.read_pending(body)?, standing.into())),
            _ => None,
        })
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        match self {
            Self::Changed(shown) => shown.domain.write(sections),
            Self::Decided(result, _) => DOMAIN.write_pending(sections, result),
        }
        self.standing().write(sections);
    }
}

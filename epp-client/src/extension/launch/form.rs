//! What the extension adds to each domain command.

use serde::{Deserialize, Serialize};

use super::{Handle, Notice, Phase, SignedMark};
use crate::server::Action;
use crate::xml::{ANY, Encode, Fault, Node, SOME, Writer};
use crate::{Command, ResultCode, namespace};

/// The longest line of an encoded mark that every registry takes.
const LINE_CHARACTERS: usize = 76;

type Reader = fn(Node) -> Result<Form, Fault>;

/// The launch form of a domain command. It must be the one for that command's verb.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Form {
    /// Asks about claims, or about availability in a phase.
    Check(Check),
    /// Applies for a name, or registers it in a phase.
    Create(Create),
    /// Shows an application.
    Info(Info),
    /// Changes an application.
    Update(Handle),
    /// Withdraws an application.
    Delete(Handle),
}

keywords! {
    /// What a check asks.
    pub enum CheckKind {
        /// Whether a name needs a notice in the phase.
        #[default]
        Claims = "claims",
        /// Whether it is available in the phase.
        Availability = "avail",
        /// Whether it matches a trademark, whatever the phase.
        Trademark = "trademark",
    }
}

record! {
    /// The launch form of a check.
    pub struct Check {
        /// The question.
        pub kind: CheckKind,
        /// The phase that it is about.
        pub phase: Option<Phase>,
    }
}

keywords! {
    /// What a create makes.
    pub enum CreateKind {
        /// One of any number of applications for the name.
        #[default]
        Application = "application",
        /// The domain.
        Registration = "registration",
    }
}

record! {
    /// The launch form of a create.
    pub struct Create {
        /// The phase that the client takes to be running.
        pub phase: Phase,
        /// What it expects; without it, the phase decides.
        pub kind: Option<CreateKind>,
        /// Signed marks, in Base64.
        pub encoded_marks: Vec<String>,
        /// Signed marks that came as XML. They are read, never written.
        pub plain_marks: Vec<SignedMark>,
        /// Whether an encoded mark arrived with a line longer than 76 characters. Such lines are
        /// never written.
        pub has_long_lines: bool,
        /// The claims notices that the registrant has accepted.
        pub notices: Vec<Notice>,
    }
}

record! {
    /// The launch form of an info.
    pub struct Info {
        /// The phase of the application or registration.
        pub phase: Phase,
        /// Absent for a registration.
        pub application_id: Option<String>,
        /// Whether the mark is asked for. An answer need not have it.
        pub include_mark: bool,
    }
}

impl From<Handle> for Info {
    fn from(Handle { phase, id }: Handle) -> Self {
        Self {
            phase,
            application_id: Some(id),
            include_mark: false,
        }
    }
}

impl Form {
    /// Reads the form in `command` that belongs to its action.
    pub(crate) fn read(command: Node, action: &Action) -> Result<Option<Self>, Fault> {
        let Some(list) = command.child("extension") else {
            return Ok(None);
        };
        let (name, read): (_, Reader) = match action {
            Action::DomainCheck(_) => ("check", |node| Check::read(node).map(Self::Check)),
            Action::DomainCreate(_) => ("create", |node| Create::read(node).map(Self::Create)),
            Action::DomainInfo(_) => ("info", |node| Info::read(node).map(Self::Info)),
            Action::DomainUpdate(_) => ("update", |node| Handle::read(node).map(Self::Update)),
            Action::DomainDelete(_) => ("delete", |node| Handle::read(node).map(Self::Delete)),
            _ => return Ok(None),
        };
        list.child_in(namespace::LAUNCH, name).map(read).transpose()
    }

    pub(crate) fn write(&self, out: &mut Writer) {
        match self {
            Self::Check(check) => check.write(out),
            Self::Create(create) => create.write(out),
            Self::Info(info) => info.write(out),
            Self::Update(handle) => out.scope(namespace::LAUNCH, "update", |out| handle.write(out)),
            Self::Delete(handle) => out.scope(namespace::LAUNCH, "delete", |out| handle.write(out)),
        }
    }
}

impl Check {
    fn read(node: Node) -> Result<Self, Fault> {
        let kind = node.attribute_keyword("type")?.unwrap_or_default();
        Ok(Self {
            kind,
            phase: node.optional("phase", Phase::read)?,
        })
    }

    pub(super) fn write(&self, out: &mut Writer) {
        out.scope_with(
            namespace::LAUNCH,
            "check",
            &[("type", Some(self.kind.as_str()))],
            |out| {
                if let Some(phase) = &self.phase {
                    phase.write(out);
                }
            },
        );
    }
}

impl Info {
    fn read(node: Node) -> Result<Self, Fault> {
        let include_mark = node.attribute_keyword("includeMark")?.unwrap_or_default();
        let phase = Phase::read(node.required("phase")?)?;
        Ok(Self {
            phase,
            application_id: node.optional("applicationID", |id| id.token(SOME))?,
            include_mark,
        })
    }

    pub(super) fn write(&self, out: &mut Writer) {
        let mark = [("includeMark", self.include_mark.then_some("true"))];
        out.scope_with(namespace::LAUNCH, "info", &mark, |out| {
            self.phase.write(out);
            out.leaves("applicationID", &self.application_id);
        });
    }
}

impl Create {
    fn read(node: Node) -> Result<Self, Fault> {
        let phase = Phase::read(node.required("phase")?)?;
        if let Some(code) = node.child("codeMark") {
            let complaint = "is not offered; send a signed mark";
            return Err(code.fault(ResultCode::UNIMPLEMENTED_OPTION, complaint));
        }
        let marks = |name| {
            node.elements()
                .filter(move |child| child.is(namespace::SIGNED_MARK, name))
        };
        let encoded = |mark: Node| {
            mark.visit().attribute("encoding");
            SignedMark::bare(&mark.collapsed_text())
        };
        // The heading of an SMD file has colons, and Base64 has none.
        let is_long = |line: &str| line.trim().len() > LINE_CHARACTERS && !line.contains(':');
        Ok(Self {
            phase,
            kind: node.attribute_keyword("type")?,
            encoded_marks: marks("encodedSignedMark").map(encoded).collect(),
            has_long_lines: marks("encodedSignedMark")
                .any(|mark| mark.mixed_text().lines().any(is_long)),
            plain_marks: marks("signedMark")
                .map(SignedMark::read)
                .collect::<Result<_, _>>()?,
            notices: node.list("notice", ANY, Notice::read)?,
        })
    }

    fn write(&self, out: &mut Writer) {
        let kind = [("type", self.kind.map(CreateKind::as_str))];
        out.scope_with(namespace::LAUNCH, "create", &kind, |out| {
            self.phase.write(out);
            for mark in &self.encoded_marks {
                let characters: Vec<_> = mark.chars().collect();
                let lines: Vec<_> = characters
                    .chunks(LINE_CHARACTERS)
                    .map(String::from_iter)
                    .collect();
                out.scope(namespace::SIGNED_MARK, "encodedSignedMark", |out| {
                    out.lines(&lines)
                });
            }
            for notice in &self.notices {
                notice.write(out);
            }
        });
    }
}

/// A borrowed command in a launch form. Its answer is read as that of the plain command.
#[derive(Debug, Clone, Copy)]
pub struct InForm<'a, C>(pub &'a C, pub &'a Form);

impl<C: Command> Command for InForm<'_, C> {
    type Data = C::Data;

    fn is_read(&self) -> bool {
        self.0.is_read()
    }

    fn identity<'a>(&self, data: &'a mut C::Data) -> Option<crate::Identity<'a>> {
        self.0.identity(data)
    }
}

impl<C: Command> Encode for InForm<'_, C> {
    fn write(&self, out: &mut Writer) {
        self.0.write(out);
    }

    fn write_extensions(&self, out: &mut Writer) {
        self.0.write_extensions(out);
        self.1.write(out);
    }
}

//! What is wrong with a frame.

use super::{Node, clip, collapse};
use crate::{ResultCode, Value};

/// Input is quoted only up to this many characters.
const QUOTE_LENGTH: usize = 255;

/// Why a frame cannot be read, and the code that a server answers with.
#[derive(Debug)]
pub struct Fault {
    pub(crate) code: ResultCode,
    pub(crate) reason: String,
    pub(crate) value: Option<Box<Value>>,
}

impl Fault {
    pub(crate) fn syntax(reason: impl Into<String>) -> Self {
        let reason = clip(&reason.into(), QUOTE_LENGTH).to_owned();
        Self {
            code: ResultCode::COMMAND_SYNTAX_ERROR,
            reason,
            value: None,
        }
    }

    pub(crate) fn missing(reason: String) -> Self {
        Self {
            code: ResultCode::REQUIRED_PARAMETER_MISSING,
            reason,
            value: None,
        }
    }
}

impl Node<'_> {
    /// Returns a fault of this node. `complaint` continues a sentence that begins with the node's
    /// name.
    pub fn fault(self, code: ResultCode, complaint: &str) -> Fault {
        self.quote(code, complaint, "")
    }

    /// Returns a fault of this node's value, which is quoted unless it is a secret.
    pub fn bad_value(self, code: ResultCode, complaint: &str) -> Fault {
        let element = self.element();
        let is_secret = matches!(element.name(), "pw" | "newPW");
        self.quote(
            code,
            complaint,
            if is_secret { "" } else { &element.entry.text },
        )
    }

    /// Returns the fault of a value that does not have the right form.
    pub fn malformed(self, complaint: &str) -> Fault {
        self.bad_value(ResultCode::PARAMETER_SYNTAX_ERROR, complaint)
    }

    /// Returns the fault of an element that lacks something that it needs.
    pub fn lacks(self, what: &str) -> Fault {
        self.fault(
            ResultCode::REQUIRED_PARAMETER_MISSING,
            &format!("needs {what}"),
        )
    }

    /// Returns the fault of a frame that has the wrong structure at this node.
    pub fn misplaced(self, complaint: &str) -> Fault {
        self.fault(ResultCode::COMMAND_SYNTAX_ERROR, complaint)
    }

    pub(super) fn unexpected(self) -> Fault {
        if self.entry.is_attribute {
            return self.misplaced("is not allowed; remove it");
        }
        let parent = self.parent();
        let mut siblings = parent.elements();
        let problem = if siblings
            .any(|sibling| sibling.was_read() && sibling.is(self.namespace(), self.name()))
        {
            "may stand only once in"
        } else if self.namespace() != parent.namespace() {
            "has a namespace that is not allowed in"
        } else {
            "is not allowed at this place in"
        };
        self.misplaced(&format!(
            "{problem} <{}>; correct or remove it",
            parent.name()
        ))
    }

    fn element(self) -> Self {
        if self.entry.is_attribute {
            self.parent()
        } else {
            self
        }
    }

    fn quote(self, code: ResultCode, complaint: &str, text: &str) -> Fault {
        let element = self.element();
        let name = clip(element.name(), QUOTE_LENGTH);
        let reason = if self.entry.is_attribute {
            format!(
                "the attribute {} of <{name}> {complaint}",
                clip(self.name(), QUOTE_LENGTH)
            )
        } else {
            format!("<{name}> {complaint}")
        };
        let value = Value {
            namespace: clip(element.namespace(), QUOTE_LENGTH).to_owned(),
            element: name.to_owned(),
            text: clip(&collapse(text), QUOTE_LENGTH).to_owned(),
        };
        Fault {
            code,
            reason,
            value: Some(Box::new(value)),
        }
    }
}

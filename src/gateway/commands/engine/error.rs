//! Why a command did not reach its end.

use eppgate_payload_spec::{Fault, Refusal};
use registrar::backend;

/// The result of work that came to a certain end: it was either carried out or refused.
///
/// Inside a `Result<_, CommandError>`, this holds a refusal that the command goes on to handle,
/// while the outer error ends the attempt.
pub type Refusable<T> = Result<T, Refusal>;

#[derive(Debug, thiserror::Error)]
pub enum CommandError {
    /// The command is not to be carried out.
    #[error(transparent)]
    Refused(#[from] Refusal),
    /// A registry could not be reached, and got no frame.
    #[error("{0}")]
    Unreachable(String),
    /// A registry gave no usable answer. Another attempt may get one.
    #[error("{0}")]
    Lost(String),
    /// A dry run has come to where it would change something.
    #[error("a dry run changes nothing")]
    DryRunEnded,
    /// The check of a verdict has come to the step in question, and has its finding.
    #[error("the check of a verdict changes nothing")]
    VerdictChecked,
    #[error(transparent)]
    Store(#[from] store::Error),
}

impl CommandError {
    /// Sets a refusal apart from the errors that end the attempt.
    pub fn split_refusal<T>(result: Result<T, Self>) -> Result<Refusable<T>, Self> {
        match result {
            Err(Self::Refused(refusal)) => Ok(Err(refusal)),
            other => other.map(Ok),
        }
    }
}

impl From<Fault> for CommandError {
    fn from(fault: Fault) -> Self {
        Self::Refused(fault.into())
    }
}

impl From<backend::Error> for CommandError {
    fn from(error: backend::Error) -> Self {
        match error {
            backend::Error::Refused(refusal) => Self::Refused(translate(&refusal, |_| None)),
            backend::Error::Unreachable(reason) => Self::Unreachable(reason),
            lost => Self::Lost(lost.to_string()),
        }
    }
}

/// Turns a registry's refusal into a payload's. `key_of` names the field behind an element of the
/// frame.
pub(super) fn translate(
    refusal: &eppgate_epp_client::Refusal,
    key_of: impl Fn(Option<&eppgate_epp_client::Value>) -> Option<String>,
) -> Refusal {
    let code = eppgate_payload_spec::ResultCode::from_epp(refusal.code.0);
    let unexplained = [eppgate_epp_client::Detail::default()];
    let details = if refusal.details.is_empty() {
        &unexplained[..]
    } else {
        &refusal.details
    };
    let faults = details.iter().map(|detail| {
        let mut fault = Fault::new(code, detail.reason.as_ref().unwrap_or(&refusal.message));
        let value = detail.value.as_ref();
        fault.keys.extend(key_of(value));
        let shown = value.filter(|value| value.element != "pw" && !value.text.is_empty());
        fault.values.extend(shown.map(|value| value.text.clone()));
        fault
    });
    Refusal {
        code,
        faults: faults.collect(),
    }
}

//! Why a request was not carried out.

use std::fmt;

use crate::ResultCode;

/// Further faults are only counted, so that no answer is many times the size of its request.
const SHOWN_FAULTS: usize = 100;

/// Returns the faults to show, and how many are left out.
pub(crate) fn abridge(faults: &[Fault]) -> (&[Fault], usize) {
    let (shown, rest) = faults.split_at(faults.len().min(SHOWN_FAULTS));
    (shown, rest.len())
}

/// One thing that is wrong: a `result.N.*` block of the response.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// `result.N.code`.
    pub code: ResultCode,
    /// `result.N.msg`: advice on what would be right.
    pub message: String,
    /// `result.N.key.M`: the fields at fault.
    pub keys: Vec<String>,
    /// `result.N.error.M`: the values at fault, which never include a secret.
    pub values: Vec<String>,
}

impl Fault {
    /// Makes a fault that names no field yet.
    pub fn new(code: ResultCode, message: impl Into<String>) -> Self {
        Self {
            code,
            message: message.into(),
            keys: Vec::new(),
            values: Vec::new(),
        }
    }

    /// Adds a field at fault.
    #[must_use]
    pub fn key(mut self, key: impl Into<String>) -> Self {
        self.keys.push(key.into());
        self
    }

    /// Adds a value at fault.
    #[must_use]
    pub fn value(mut self, value: impl fmt::Display) -> Self {
        self.values.push(value.to_string());
        self
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.keys.is_empty() {
            write!(formatter, "{}: ", self.keys.join(", "))?;
        }
        formatter.write_str(&self.message)
    }
}

/// The overall result of a request that failed, with its reasons.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// `result.code`.
    pub code: ResultCode,
    /// The subresults.
    pub faults: Vec<Fault>,
}

impl Refusal {
    /// Makes a refusal with one fault of the same code.
    pub fn new(code: ResultCode, message: impl Into<String>) -> Self {
        Fault::new(code, message).into()
    }

    /// Adds a field to the last fault.
    #[must_use]
    pub fn key(self, key: impl Into<String>) -> Self {
        self.amend(|fault| fault.key(key))
    }

    /// Adds a value to the last fault.
    #[must_use]
    pub fn value(self, value: impl fmt::Display) -> Self {
        self.amend(|fault| fault.value(value))
    }

    fn amend(mut self, change: impl FnOnce(Fault) -> Fault) -> Self {
        if let Some(last) = self.faults.pop() {
            self.faults.push(change(last));
        }
        self
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self {
            code: fault.code,
            faults: vec![fault],
        }
    }
}

/// Writes one line: the code, its message, the first 100 faults and a count of the rest.
impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{} {}", self.code, self.code.message())?;
        let (shown, omitted) = abridge(&self.faults);
        for fault in shown {
            write!(formatter, "; {fault}")?;
        }
        if omitted > 0 {
            write!(formatter, "; and {omitted} more")?;
        }
        Ok(())
    }
}

impl std::error::Error for Refusal {}

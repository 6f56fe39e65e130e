//! Result codes (RFC 5730, section 3).

use serde::{Deserialize, Serialize};

/// The four-digit outcome of a command.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ResultCode(pub u16);

macro_rules! result_codes {
    ($($name:ident = $code:literal $message:literal,)*) => {
        impl ResultCode {
            $(
                #[doc = concat!($code, ": ", $message, ".")]
                pub const $name: Self = Self($code);
            )*

            fn standard_message(self) -> Option<&'static str> {
                match self.0 {
                    $($code => Some($message),)*
                    _ => None,
                }
            }
        }
    };
}

result_codes! {
    SUCCESS = 1000 "Command completed successfully",
    ACTION_PENDING = 1001 "Command completed successfully; action pending",
    NO_MESSAGES = 1300 "Command completed successfully; no messages",
    ACKNOWLEDGE_TO_DEQUEUE = 1301 "Command completed successfully; ack to dequeue",
    ENDING_SESSION = 1500 "Command completed successfully; ending session",
    UNKNOWN_COMMAND = 2000 "Unknown command",
    COMMAND_SYNTAX_ERROR = 2001 "Command syntax error",
    COMMAND_USE_ERROR = 2002 "Command use error",
    REQUIRED_PARAMETER_MISSING = 2003 "Required parameter missing",
    PARAMETER_RANGE_ERROR = 2004 "Parameter value range error",
    PARAMETER_SYNTAX_ERROR = 2005 "Parameter value syntax error",
    UNIMPLEMENTED_VERSION = 2100 "Unimplemented protocol version",
    UNIMPLEMENTED_COMMAND = 2101 "Unimplemented command",
    UNIMPLEMENTED_OPTION = 2102 "Unimplemented option",
    UNIMPLEMENTED_EXTENSION = 2103 "Unimplemented extension",
    BILLING_FAILURE = 2104 "Billing failure",
    NOT_ELIGIBLE_FOR_RENEWAL = 2105 "Object is not eligible for renewal",
    NOT_ELIGIBLE_FOR_TRANSFER = 2106 "Object is not eligible for transfer",
    AUTHENTICATION_ERROR = 2200 "Authentication error",
    AUTHORIZATION_ERROR = 2201 "Authorization error",
    INVALID_AUTH_INFO = 2202 "Invalid authorization information",
    PENDING_TRANSFER = 2300 "Object pending transfer",
    NOT_PENDING_TRANSFER = 2301 "Object not pending transfer",
    OBJECT_EXISTS = 2302 "Object exists",
    OBJECT_DOES_NOT_EXIST = 2303 "Object does not exist",
    STATUS_PROHIBITS_OPERATION = 2304 "Object status prohibits operation",
    ASSOCIATION_PROHIBITS_OPERATION = 2305 "Object association prohibits operation",
    PARAMETER_POLICY_ERROR = 2306 "Parameter value policy error",
    UNIMPLEMENTED_OBJECT_SERVICE = 2307 "Unimplemented object service",
    DATA_POLICY_VIOLATION = 2308 "Data management policy violation",
    COMMAND_FAILED = 2400 "Command failed",
    COMMAND_FAILED_CLOSING = 2500 "Command failed; server closing connection",
    AUTHENTICATION_ERROR_CLOSING = 2501 "Authentication error; server closing connection",
    SESSION_LIMIT_EXCEEDED = 2502 "Session limit exceeded; server closing connection",
}

impl ResultCode {
    /// Returns the text that the protocol gives this code.
    pub fn message(self) -> &'static str {
        self.standard_message().unwrap_or("Unknown result code")
    }

    /// Returns whether the command was accepted.
    pub fn is_success(self) -> bool {
        (1000..2000).contains(&self.0)
    }

    /// Returns whether the server closes the connection after this answer.
    pub fn ends_session(self) -> bool {
        self == Self::ENDING_SESSION || (2500..2600).contains(&self.0)
    }

    pub(crate) fn is_standard(self) -> bool {
        self.standard_message().is_some()
    }
}

impl Default for ResultCode {
    fn default() -> Self {
        Self::SUCCESS
    }
}

impl std::fmt::Display for ResultCode {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(formatter)
    }
}

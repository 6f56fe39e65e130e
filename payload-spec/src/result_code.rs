//! The five-digit codes that say how a command ended.

use std::fmt;

use crate::{Payload, keys};

/// A result code with its standard message. EPP's `abcd` is `ab0cd`; `ab1cd` are the gateway's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ResultCode {
    number: u32,
    message: &'static str,
}

/// Declares each code and lists it in `ALL`, so that none can be missing from that list.
macro_rules! result_codes {
    ($($number:literal $name:ident $message:literal,)*) => {
        impl ResultCode {
            $(
                #[doc = concat!(stringify!($number), " ", $message, ".")]
                pub const $name: Self = Self { number: $number, message: $message };
            )*

            /// Every code, in ascending order.
            pub const ALL: &[Self] = &[$(Self::$name),*];
        }
    };
}

result_codes! {
    10000 SUCCESS "Command completed successfully",
    10100 ACCEPTED "Command accepted",
    13000 NO_MESSAGES "Command completed successfully; no messages",
    20000 UNKNOWN_COMMAND "Unknown command",
    20001 COMMAND_SYNTAX_ERROR "Command syntax error",
    20002 COMMAND_USE_ERROR "Command use error",
    20003 REQUIRED_PARAMETER_MISSING "Required parameter missing",
    20004 PARAMETER_VALUE_RANGE_ERROR "Parameter value range error",
    20005 PARAMETER_VALUE_SYNTAX_ERROR "Parameter value syntax error",
    20101 PAYLOAD_SPECIFICATION_VIOLATION "Payload specification violation",
    20102 FIELD_INVALID "Field invalid",
    20103 ILLEGAL_WHITESPACE "Illegal whitespace",
    20104 COMMAND_NOT_EXECUTED "Command not executed",
    20105 COMMAND_EXECUTED_PARTIALLY "Command executed partially",
    20106 PARAMETER_VALUE_CONFLICT "Parameter value conflict",
    21000 UNIMPLEMENTED_PROTOCOL_VERSION "Unimplemented protocol version",
    21001 UNIMPLEMENTED_COMMAND "Unimplemented command",
    21002 UNIMPLEMENTED_OPTION "Unimplemented option",
    21003 UNIMPLEMENTED_EXTENSION "Unimplemented extension",
    21004 BILLING_FAILURE "Billing failure",
    21005 OBJECT_NOT_ELIGIBLE_FOR_RENEWAL "Object is not eligible for renewal",
    21006 OBJECT_NOT_ELIGIBLE_FOR_TRANSFER "Object is not eligible for transfer",
    21100 REGISTRY_UNSUPPORTED "Registry unsupported",
    21101 INSUFFICIENT_FUNDS "Insufficient funds",
    22000 AUTHENTICATION_ERROR "Authentication error",
    22001 AUTHORIZATION_ERROR "Authorization error",
    22002 INVALID_AUTHORIZATION_INFORMATION "Invalid authorization information",
    23000 OBJECT_PENDING_TRANSFER "Object pending transfer",
    23001 OBJECT_NOT_PENDING_TRANSFER "Object not pending transfer",
    23002 OBJECT_EXISTS "Object exists",
    23003 OBJECT_DOES_NOT_EXIST "Object does not exist",
    23004 OBJECT_STATUS_PROHIBITS_OPERATION "Object status prohibits operation",
    23005 OBJECT_ASSOCIATION_PROHIBITS_OPERATION "Object association prohibits operation",
    23006 PARAMETER_VALUE_POLICY_ERROR "Parameter value policy error",
    23007 UNIMPLEMENTED_OBJECT_SERVICE "Unimplemented object service",
    23008 DATA_MANAGEMENT_POLICY_VIOLATION "Data management policy violation",
    23103 TRANSACTION_ID_NOT_FOUND "Transaction id not found",
    23104 TRANSACTION_ID_AMBIGUOUS "Transaction id ambiguous",
    23105 COMMAND_UNPROCESSED "Command unprocessed",
    23106 OBJECT_NAME_AMBIGUOUS "Object name ambiguous",
    24000 COMMAND_FAILED "Command failed",
    24100 REGISTRY_UNREACHABLE "Registry unreachable",
    24101 REGISTRY_COMMUNICATION_ERROR "Registry communication error",
    25000 SERVER_ENDING_SESSION "Command failed; server ending session",
    25001 TIMEOUT "Timeout; server ending session",
    25002 SESSION_LIMIT_EXCEEDED "Session limit exceeded; server closing connection",
    25100 SERVER_SHUTTING_DOWN "Server shutting down; closing connection",
}

impl ResultCode {
    /// Returns the code for an EPP result (RFC 5730). An EPP result that has no twin here becomes
    /// plain success or failure.
    pub fn from_epp(epp: u16) -> Self {
        let epp = u32::from(epp);
        match Self::from_number(epp / 100 * 1000 + epp % 100) {
            Some(twin) => twin,
            None if epp == 1001 => Self::ACCEPTED,
            None if (1000..2000).contains(&epp) => Self::SUCCESS,
            None => Self::COMMAND_FAILED,
        }
    }

    /// Returns the code of a response.
    pub(crate) fn of(response: &Payload) -> Self {
        Self::from_value(response.get(&keys::RESULT_CODE))
    }

    /// Reads the value of `result.code`. A missing or unknown code counts as a failure.
    pub(crate) fn from_value(value: Option<&str>) -> Self {
        let number = value.and_then(|code| code.parse().ok());
        number
            .and_then(Self::from_number)
            .unwrap_or(Self::COMMAND_FAILED)
    }

    /// Returns the code with this number, if there is one.
    pub fn from_number(number: u32) -> Option<Self> {
        Self::ALL.iter().copied().find(|code| code.number == number)
    }

    /// Returns the value of `result.code`.
    pub const fn number(self) -> u32 {
        self.number
    }

    /// Returns the value of `result.msg`.
    pub const fn message(self) -> &'static str {
        self.message
    }

    /// Returns true if the command was carried out or accepted.
    pub const fn is_success(self) -> bool {
        self.number < 20000
    }
}

/// Writes the number alone, as it stands in a payload.
impl fmt::Display for ResultCode {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.number.fmt(formatter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn epp_codes_gain_a_zero() {
        let pairs = [
            (1000, 10000),
            (1300, 13000),
            (2303, 23003),
            (2106, 21006),
            (2502, 25002),
        ];
        for (epp, number) in pairs {
            assert_eq!(ResultCode::from_epp(epp).number(), number);
        }
    }

    #[test]
    fn epp_codes_without_a_twin_keep_their_outcome() {
        assert_eq!(ResultCode::from_epp(1001), ResultCode::ACCEPTED);
        assert_eq!(ResultCode::from_epp(1301), ResultCode::SUCCESS);
        assert_eq!(ResultCode::from_epp(2399), ResultCode::COMMAND_FAILED);
        assert_eq!(ResultCode::from_epp(0), ResultCode::COMMAND_FAILED);
    }

    #[test]
    fn numbers_are_unique() {
        assert!(ResultCode::ALL.is_sorted_by(|left, right| left.number < right.number));
    }
}

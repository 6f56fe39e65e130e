//! Why a name cannot be had: in the few words of a check, and as the refusal of a create.

use dialects::check_reasons as reasons;
use dialects::phases::Closed;
use eppgate_epp_client::ResultCode;

use super::Wish;
use crate::model::context::{Element, Failure};
use crate::model::email::domain_of;

pub enum Obstacle {
    InUse,
    /// The spelling that is in use.
    Variant(String),
    /// The spelling that has addresses.
    Shared(String),
    ForeignDomain,
    LeavingDomain,
    Reserved,
    /// A premium name that is not for sale.
    Withheld,
    Premium,
    PremiumVariant,
    NoLanguage,
    Closed(Closed),
    /// The name of the running phase.
    Launch(String),
    Trademark,
    Preauthentication,
    Auctioned,
    AppliedFor,
    Protected {
        id: String,
        is_consent_wrong: bool,
    },
}

impl Obstacle {
    /// Returns the reason in the 32 characters that a check has room for.
    pub fn summary(&self) -> &'static str {
        match self {
            Self::InUse => reasons::IN_USE,
            Self::Variant(_) => "A variant is in use",
            Self::Shared(_) => "Shared by e-mail addresses",
            Self::ForeignDomain => "Domain of another registrar",
            Self::LeavingDomain => "Domain is being moved or deleted",
            Self::Reserved => reasons::RESERVED,
            Self::Withheld | Self::Premium => reasons::PREMIUM,
            Self::PremiumVariant => reasons::PREMIUM_VARIANT,
            Self::NoLanguage => "In no language table",
            Self::Closed(_) => "The registry is closed",
            Self::Launch(_) => "Not in this launch phase",
            Self::Trademark => reasons::TRADEMARK,
            Self::Preauthentication => reasons::PREAUTHENTICATION,
            Self::Auctioned => reasons::AUCTIONED,
            Self::AppliedFor => reasons::APPLIED_FOR,
            Self::Protected { .. } => reasons::PROTECTED,
        }
    }

    /// Refuses the create of `name`, which stands in `element`.
    pub fn refusal(&self, wish: Wish, element: Element, name: &str) -> Failure {
        element.refuse(self.code(wish), name, self.advice(name))
    }

    fn code(&self, wish: Wish) -> ResultCode {
        match (self, wish) {
            (Self::InUse, _) => ResultCode::OBJECT_EXISTS,
            (Self::ForeignDomain, _) => ResultCode::AUTHORIZATION_ERROR,
            (Self::LeavingDomain, _) | (Self::Auctioned, Wish::Application) => {
                ResultCode::STATUS_PROHIBITS_OPERATION
            }
            (_, Wish::Block) => ResultCode::PARAMETER_POLICY_ERROR,
            (Self::Variant(_) | Self::Auctioned | Self::AppliedFor, _) => ResultCode::OBJECT_EXISTS,
            (Self::Shared(_), _) => ResultCode::ASSOCIATION_PROHIBITS_OPERATION,
            _ => ResultCode::PARAMETER_POLICY_ERROR,
        }
    }

    fn advice(&self, name: &str) -> String {
        let domain = domain_of(name);
        match self {
            Self::InUse => {
                format!("{name} is taken already, in this spelling or another; choose another")
            }
            Self::Variant(holder) => {
                format!("{domain} is a variant of {holder}, which exists; choose another name")
            }
            Self::Shared(shared) => {
                format!("{shared} is shared by e-mail addresses; choose another name")
            }
            Self::ForeignDomain => format!(
                "another registrar sponsors {domain}; use one of your own domains, or an \
                 unregistered one"
            ),
            Self::LeavingDomain => format!(
                "{domain} is pending deletion or transfer; restore it or end the transfer first"
            ),
            Self::Reserved | Self::Withheld => {
                format!("the registry reserves {domain}; choose another name")
            }
            Self::Premium => format!(
                "{domain} is a premium name, which no address or protection may block; register \
                 the domain at its price, or choose another name"
            ),
            Self::PremiumVariant => format!(
                "{domain} is a variant of a premium name; register that spelling, or choose \
                 another name"
            ),
            Self::NoLanguage => {
                format!("no language table of the registry allows {domain}; choose another name")
            }
            Self::Closed(closed) => closed.to_string(),
            Self::Launch(phase) => format!(
                "no address or protection may block a name in the {phase} phase; ask for the \
                 domain itself, or wait until the registry is open"
            ),
            Self::Trademark => format!(
                "{domain} matches a trademark; register the domain with its claims notice, or \
                 wait until the claims period is over"
            ),
            Self::Preauthentication => format!(
                "{domain} needs a pre-authentication, which no address or protection can carry; \
                 register the domain under one"
            ),
            Self::Auctioned => format!("{domain} is being auctioned; choose another name"),
            Self::AppliedFor => format!(
                "the applications for {domain} are yet to be decided; wait, or choose another name"
            ),
            Self::Protected {
                id,
                is_consent_wrong: false,
            } => format!(
                "{name} is protected by {id}; ask its holder for a consent id, or choose another \
                 name"
            ),
            Self::Protected {
                id,
                is_consent_wrong: true,
            } => format!(
                "{name} is protected by {id}; this is not its consent id, so ask its holder for that"
            ),
        }
    }
}

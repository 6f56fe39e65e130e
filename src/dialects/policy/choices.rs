//! What the operator decides for a registry, whatever the registry's own rules are.

/// The operator's part of `[registry.policy]`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choices {
    /// Whether premium names can be registered.
    pub sell_premium: bool,
    /// Whether the gateway asks the registrant and admin contact before a domain leaves a member.
    pub losing_form: bool,
    /// Whether the gateway needs the consent of one of them before it passes on a member's request
    /// for a transfer.
    pub gaining_form: bool,
    /// How long the gateway keeps members from changing a domain's registrant after its creation or
    /// a transfer.
    pub registrant_lock_days: u16,
}

impl Default for Choices {
    fn default() -> Self {
        Self {
            sell_premium: true,
            losing_form: true,
            gaining_form: false,
            registrant_lock_days: 5,
        }
    }
}

//! Prefixes, for code that reads or writes the same fields in several places.

use super::{Address, Index, Indexed, Key, Name, Text};

keys! {
    APPLICATION: Object = "application";
    CONTACT: Object = "contact";
    DOMAIN: Object = "domain";
    EMAIL: Object = "email";
    HOST: Object = "host";
    PROTECTION: Object = "protection";
    WATCH: Object = "watch";
    CONTACT_N: Indexed<Object> = "contact.#";
    DOMAIN_N: Indexed<Object> = "domain.#";
    HOST_N: Indexed<Object> = "host.#";
    NS_N: Indexed<Object> = "ns.#";
    SUGGESTION_N: Indexed<Object> = "suggestion.#";
    PROVIDER_1_DOMAIN: Object = "provider.1.domain";

    ACCOUNT: Account = "account";
    MSG_ACCOUNT: Account = "msg.account";

    TRANSFER: Outcome = "transfer";
    MSG_TRANSFER: Outcome = "msg.transfer";

    ADDON: Block = "addon";
    ADMIN: Block = "admin";
    DOMAIN_VARIANT: Block = "domain.variant";
    PROVIDER_CHAIN: Block = "provider.chain";
    REG: Block = "reg";
    SUBMITTER: Block = "submitter";
    TH: Block = "th";
    DNSSEC_DS_N: Indexed<Block> = "dnssec.ds.#";
    DOMAIN_VARIANT_N: Indexed<Block> = "domain.variant.#";
    HOST_ADDR_N: Indexed<Block> = "host.addr.#";
    NS_N_ADDRESS_N: Indexed<Indexed<Block>> = "ns.#.address.#";
    RESULT_N: Indexed<Block> = "result.#";
    SUB_N: Indexed<Block> = "sub.#";
}

/// Marks a prefix below which an object is named or described.
pub enum Object {}

/// Marks a prefix below which a posting to an account is described.
pub enum Account {}

/// Marks a prefix below which the end of a transfer is explained.
pub enum Outcome {}

/// Marks a prefix whose fields have constants of their own, or are free.
pub enum Block {}

impl Key<Object> {
    /// Returns the prefix of one entry in a list of such objects: `domain.3` for `domain`.
    pub fn numbered(&self, index: impl Index) -> Self {
        Self::owned(format!("{self}.{index}"))
    }

    /// Returns the same prefix in a poll message: `msg.domain` for `domain`.
    pub fn in_message(&self) -> Self {
        Self::owned(format!("msg.{self}"))
    }

    /// Returns the key `id` below this prefix.
    pub fn id(&self) -> Key {
        self.join("id")
    }

    /// Returns the key `name` below this prefix.
    pub fn name(&self) -> Key<Name> {
        self.join("name")
    }

    /// Returns the key `name.i15d` below this prefix.
    pub fn unicode_name(&self) -> Key {
        self.join("name.i15d")
    }

    /// Returns the key `address` below this prefix.
    pub fn address(&self) -> Key {
        self.join("address")
    }

    /// Returns the key `authinfo` below this prefix.
    pub fn authinfo(&self) -> Key {
        self.join("authinfo")
    }

    /// Returns the key `status` below this prefix.
    pub fn status(&self) -> Key {
        self.join("status")
    }

    /// Returns the key `status.add` below this prefix.
    pub fn status_add(&self) -> Key {
        self.join("status.add")
    }

    /// Returns the key `status.remove` below this prefix.
    pub fn status_remove(&self) -> Key {
        self.join("status.remove")
    }

    /// Returns the key `registry.id` below this prefix.
    pub fn registry_id(&self) -> Key {
        self.join("registry.id")
    }

    /// Returns the key `expiration.date` below this prefix.
    pub fn expiration_date(&self) -> Key {
        self.join("expiration.date")
    }

    /// Returns the key `targets` below this prefix.
    pub fn targets(&self) -> Key {
        self.join("targets")
    }

    /// Returns the key `pattern.type` below this prefix.
    pub fn pattern_type(&self) -> Key {
        self.join("pattern.type")
    }

    /// Returns the key `pattern.match` below this prefix.
    pub fn pattern_match(&self) -> Key<Name> {
        self.join("pattern.match")
    }

    /// Returns the key `pattern.match.i15d` below this prefix.
    pub fn unicode_pattern_match(&self) -> Key {
        self.join("pattern.match.i15d")
    }

    /// Returns the key `address.N.value` below this prefix.
    pub fn address_value(&self) -> Key<Indexed<Address>> {
        self.join("address.#.value")
    }

    /// Returns the key `address.N.type` below this prefix.
    pub fn address_type(&self) -> Key<Indexed<Text>> {
        self.join("address.#.type")
    }

    /// Returns the key `email` below this prefix.
    pub fn email(&self) -> Key {
        self.join("email")
    }

    /// Returns the key `fax` below this prefix.
    pub fn fax(&self) -> Key {
        self.join("fax")
    }

    /// Returns the key `voice.number` below this prefix.
    pub fn voice_number(&self) -> Key {
        self.join("voice.number")
    }

    /// Returns the key `address.countrycode` below this prefix.
    pub fn country_code(&self) -> Key {
        self.join("address.countrycode")
    }
}

impl Key<Account> {
    /// Returns the key `name` below this prefix.
    pub fn name(&self) -> Key {
        self.join("name")
    }

    /// Returns the key `change` below this prefix.
    pub fn change(&self) -> Key {
        self.join("change")
    }

    /// Returns the key `newbalance` below this prefix.
    pub fn new_balance(&self) -> Key {
        self.join("newbalance")
    }
}

impl Key<Outcome> {
    /// Returns the key `reply.reason` below this prefix.
    pub fn reply_reason(&self) -> Key {
        self.join("reply.reason")
    }

    /// Returns the key `reply.comment` below this prefix.
    pub fn reply_comment(&self) -> Key {
        self.join("reply.comment")
    }

    /// Returns the key `result.code` below this prefix.
    pub fn result_code(&self) -> Key {
        self.join("result.code")
    }

    /// Returns the key `result.msg` below this prefix.
    pub fn result_msg(&self) -> Key {
        self.join("result.msg")
    }

    /// Returns the key `result.error.N` below this prefix.
    pub fn result_error(&self) -> Key<Indexed<Text>> {
        self.join("result.error.#")
    }

    /// Returns the key `result.key.N` below this prefix.
    pub fn result_key(&self) -> Key<Indexed<Text>> {
        self.join("result.key.#")
    }
}

impl Key<Block> {
    /// Returns true if `key` lies below this prefix.
    pub fn covers(&self, key: &str) -> bool {
        key.strip_prefix(self.as_str())
            .is_some_and(|rest| rest.starts_with('.'))
    }
}

//! The XML namespaces that this crate implements.

/// The protocol itself (RFC 5730).
pub const EPP: &str = "urn:ietf:params:xml:ns:epp-1.0";
/// Domains (RFC 5731).
pub const DOMAIN: &str = "urn:ietf:params:xml:ns:domain-1.0";
/// Hosts (RFC 5732).
pub const HOST: &str = "urn:ietf:params:xml:ns:host-1.0";
/// Contacts (RFC 5733).
pub const CONTACT: &str = "urn:ietf:params:xml:ns:contact-1.0";
/// Forwarded e-mail addresses, emailFwd-1.0.
pub const EMAIL: &str = "http://www.nic.name/epp/emailFwd-1.0";
/// Watches, nameWatch-1.0.
pub const WATCH: &str = "http://www.nic.name/epp/nameWatch-1.0";
/// Protections, defReg-1.0.
pub const PROTECTION: &str = "http://www.nic.name/epp/defReg-1.0";
/// Eppgate's own, for what no standard covers. It is both an extension and an object mapping.
pub const EPPGATE: &str = "urn:eppgate:epp:ext-1.0";
/// The dialect of `.lu`: see [`dnslu`](crate::dnslu).
pub const DNSLU: &str = "http://www.dns.lu/xml/epp/dnslu-1.0";
/// Launch phases, launch-1.0 (RFC 8334).
pub const LAUNCH: &str = "urn:ietf:params:xml:ns:launch-1.0";
/// Signed marks (RFC 7848), which stand only within [`LAUNCH`].
pub const SIGNED_MARK: &str = "urn:ietf:params:xml:ns:signedMark-1.0";
/// The marks within those.
pub const MARK: &str = "urn:ietf:params:xml:ns:mark-1.0";
/// DNSSEC, secDNS-1.1 (RFC 5910).
pub const DNSSEC: &str = "urn:ietf:params:xml:ns:secDNS-1.1";
/// Grace periods, rgp-1.0 (RFC 3915).
pub const GRACE: &str = "urn:ietf:params:xml:ns:rgp-1.0";
/// Change messages, changePoll-1.0 (RFC 8590).
pub const CHANGE_POLL: &str = "urn:ietf:params:xml:ns:changePoll-1.0";
/// Prices, fee-1.0 (RFC 8748).
pub const FEE: &str = "urn:ietf:params:xml:ns:epp:fee-1.0";
/// Prices, fee-0.7 (draft-brown-epp-fees-04).
pub const FEE_0_7: &str = "urn:ietf:params:xml:ns:fee-0.7";
/// Language tables, idn-1.0 (draft-obispo-epp-idn-04).
pub const IDN: &str = "urn:ietf:params:xml:ns:idn-1.0";
/// A registrar's account, balance-1.0.
pub const BALANCE: &str = "http://www.verisign.com/epp/balance-1.0";
/// The warning that an account runs low, lowbalance-poll-1.0.
pub const LOW_BALANCE: &str = "http://www.verisign.com/epp/lowbalance-poll-1.0";
/// Announces that data outside the login services is moved into `extValue` (RFC 9038).
pub const UNHANDLED_NAMESPACES: &str = "urn:ietf:params:xml:ns:epp:unhandled-namespaces-1.0";

/// Every object mapping.
pub const OBJECTS: &[&str] = &[
    DOMAIN,
    HOST,
    CONTACT,
    EMAIL,
    WATCH,
    PROTECTION,
    BALANCE,
    LOW_BALANCE,
    EPPGATE,
];
/// Every extension.
pub const EXTENSIONS: &[&str] = &[
    DNSLU,
    DNSSEC,
    GRACE,
    LAUNCH,
    CHANGE_POLL,
    FEE,
    FEE_0_7,
    IDN,
    UNHANDLED_NAMESPACES,
    EPPGATE,
];

//! Tells which command a frame holds.

use crate::eligibility::{PreauthCreate, PreauthInfo, PromotionInfo, VerificationInfo};
use crate::xml::{Fault, Node};
use crate::{
    Login, Logout, ResultCode, balance, contact, dnslu, domain, email, host, namespace, poll,
    protection, watch,
};

macro_rules! actions {
    ($($variant:ident($command:ty),)*) => {
        /// Everything that a client can ask for.
        #[derive(Debug, Clone, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Action {
            /// Asks for the greeting.
            Hello,
            $(#[doc = concat!("See [`", stringify!($command), "`].")] $variant($command),)*
        }

        $(impl From<$command> for Action {
            fn from(command: $command) -> Self {
                Self::$variant(command)
            }
        })*
    };
}

actions! {
    Login(Login),
    Logout(Logout),
    PollRequest(poll::Request),
    PollAcknowledge(poll::Acknowledge),
    BalanceInfo(balance::Info),
    DomainCheck(domain::Check),
    DomainInfo(domain::Info),
    DomainCreate(domain::Create),
    DomainUpdate(domain::Update),
    DomainRenew(domain::Renew),
    DomainDelete(domain::Delete),
    DomainTransfer(domain::Transfer),
    DnsLuMove(dnslu::Move),
    DnsLuRestore(dnslu::Restore),
    StartTls(dnslu::StartTls),
    AuctionInfo(crate::auction::Info),
    AuctionBid(crate::auction::Bid),
    HostCheck(host::Check),
    HostInfo(host::Info),
    HostCreate(host::Create),
    HostUpdate(host::Update),
    HostDelete(host::Delete),
    ContactCheck(contact::Check),
    ContactInfo(contact::Info),
    ContactCreate(contact::Create),
    ContactUpdate(contact::Update),
    ContactDelete(contact::Delete),
    ContactTransfer(contact::Transfer),
    PreauthCreate(PreauthCreate),
    PreauthInfo(PreauthInfo),
    PromotionInfo(PromotionInfo),
    VerificationInfo(VerificationInfo),
    EmailCheck(email::Check),
    EmailInfo(email::Info),
    EmailCreate(email::Create),
    EmailUpdate(email::Update),
    EmailRenew(email::Renew),
    EmailDelete(email::Delete),
    EmailTransfer(email::Transfer),
    WatchInfo(watch::Info),
    WatchCreate(watch::Create),
    WatchUpdate(watch::Update),
    WatchRenew(watch::Renew),
    WatchDelete(watch::Delete),
    ProtectionCheck(protection::Check),
    ProtectionInfo(protection::Info),
    ProtectionCreate(protection::Create),
    ProtectionUpdate(protection::Update),
    ProtectionRenew(protection::Renew),
    ProtectionDelete(protection::Delete),
}

pub(super) fn read_action(command: Node) -> Result<Action, Fault> {
    let is_verb = |node: &Node| {
        node.namespace() == namespace::EPP && !matches!(node.name(), "extension" | "clTRID")
    };
    let verb = command.elements().find(is_verb).map(Node::visit);
    let verb = verb.ok_or_else(|| command.misplaced("needs a command, such as <info>"))?;
    match verb.name() {
        "login" => Login::read(verb).map(Action::from),
        "logout" => {
            verb.mixed_text();
            Ok(Logout.into())
        }
        "poll" => poll::read_command(verb),
        "check" | "create" | "delete" | "info" | "renew" | "transfer" | "update" => {
            read_object_action(verb)
        }
        _ => Err(verb.fault(ResultCode::UNKNOWN_COMMAND, "is not a command of EPP")),
    }
}

fn read_object_action(verb: Node) -> Result<Action, Fault> {
    let name = verb.name();
    let object = verb.elements().next().map(Node::visit);
    let object =
        object.ok_or_else(|| verb.lacks(&format!("an object, such as <domain:{name}>")))?;
    if matches!(object.namespace(), "" | namespace::EPP) {
        return Err(object.misplaced("needs the namespace of an object"));
    }
    if !namespace::OBJECTS.contains(&object.namespace()) {
        let complaint = format!("must belong to one of {}", namespace::OBJECTS.join(", "));
        return Err(object.fault(ResultCode::UNIMPLEMENTED_OBJECT_SERVICE, &complaint));
    }
    // Our own namespace has several objects, so its elements name the object and then the verb, as
    // in `auctionInfo`.
    if object.namespace() == namespace::EPPGATE {
        if !object.name().to_ascii_lowercase().ends_with(name) {
            return Err(object.misplaced(&format!("does not belong in <{name}>")));
        }
    } else if object.name() != name {
        return Err(object.misplaced(&format!("must be named {name}, like its command")));
    }
    Ok(match (object.namespace(), object.name()) {
        (namespace::BALANCE, "info") => balance::Info.into(),
        (namespace::DOMAIN, "check") => domain::Check::read(object)?.into(),
        (namespace::DOMAIN, "info") => domain::Info::read(object)?.into(),
        (namespace::DOMAIN, "create") => domain::Create::read(object)?.into(),
        (namespace::DOMAIN, "update") => domain::Update::read(object)?.into(),
        (namespace::DOMAIN, "renew") => domain::Renew::read(object)?.into(),
        (namespace::DOMAIN, "delete") => domain::Delete::read(object)?.into(),
        (namespace::DOMAIN, "transfer") => domain::Transfer::read(object)?.into(),
        (namespace::EPPGATE, "auctionInfo") => crate::auction::Info::read(object)?.into(),
        (namespace::EPPGATE, "bidCreate") => crate::auction::Bid::read(object)?.into(),
        (namespace::HOST, "check") => host::Check::read(object)?.into(),
        (namespace::HOST, "info") => host::Info::read(object)?.into(),
        (namespace::HOST, "create") => host::Create::read(object)?.into(),
        (namespace::HOST, "update") => host::Update::read(object)?.into(),
        (namespace::HOST, "delete") => host::Delete::read(object)?.into(),
        (namespace::CONTACT, "check") => contact::Check::read(object)?.into(),
        (namespace::CONTACT, "info") => contact::Info::read(object)?.into(),
        (namespace::CONTACT, "create") => contact::Create::read(object)?.into(),
        (namespace::CONTACT, "update") => contact::Update::read(object)?.into(),
        (namespace::CONTACT, "delete") => contact::Delete::read(object)?.into(),
        (namespace::CONTACT, "transfer") => contact::Transfer::read(object)?.into(),
        (namespace::EPPGATE, "preauthCreate") => PreauthCreate::read(object)?.into(),
        (namespace::EPPGATE, "preauthInfo") => PreauthInfo::read(object)?.into(),
        (namespace::EPPGATE, "promotionInfo") => PromotionInfo::read(object)?.into(),
        (namespace::EPPGATE, "verificationInfo") => VerificationInfo::read(object)?.into(),
        (namespace::EMAIL, "check") => email::Check::read(object)?.into(),
        (namespace::EMAIL, "info") => email::Info::read(object)?.into(),
        (namespace::EMAIL, "create") => email::Create::read(object)?.into(),
        (namespace::EMAIL, "update") => email::Update::read(object)?.into(),
        (namespace::EMAIL, "renew") => email::Renew::read(object)?.into(),
        (namespace::EMAIL, "delete") => email::Delete::read(object)?.into(),
        (namespace::EMAIL, "transfer") => email::Transfer::read(object)?.into(),
        (namespace::WATCH, "info") => watch::Info::read(object)?.into(),
        (namespace::WATCH, "create") => watch::Create::read(object)?.into(),
        (namespace::WATCH, "update") => watch::Update::read(object)?.into(),
        (namespace::WATCH, "renew") => watch::Renew::read(object)?.into(),
        (namespace::WATCH, "delete") => watch::Delete::read(object)?.into(),
        (namespace::PROTECTION, "check") => protection::Check::read(object)?.into(),
        (namespace::PROTECTION, "info") => protection::Info::read(object)?.into(),
        (namespace::PROTECTION, "create") => protection::Create::read(object)?.into(),
        (namespace::PROTECTION, "update") => protection::Update::read(object)?.into(),
        (namespace::PROTECTION, "renew") => protection::Renew::read(object)?.into(),
        (namespace::PROTECTION, "delete") => protection::Delete::read(object)?.into(),
        _ => {
            let complaint = "is not offered for this kind of object";
            return Err(object.fault(ResultCode::UNIMPLEMENTED_COMMAND, complaint));
        }
    })
}

//! The fields that every inquire answers with.

use std::collections::HashSet;

use eppgate_payload_spec::{Payload, Refusal, format_instant, is_secret_key, keys};
use registrar::objects::pending::known_id;
use registrar::objects::{Kind, Object};
use registrar::ownership::Version;

use super::create::check_auth_info;
use super::statuses;
use crate::commands::engine::{Found, Target};

/// How much of an object a member may see.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    Public,
    /// The member may see all but the object's secrets.
    Authorised,
    Owner,
}

impl Access {
    pub fn to<O: Object>(target: &Target<'_, O>, found: &Found<O>) -> Result<Self, Refusal> {
        let key = O::KIND.keys().authinfo();
        match target.context.request.text(&key) {
            _ if target.is_own(found) => Ok(Self::Owner),
            None => Ok(Self::Public),
            // Another registrar's object was opened by the registry, which shows the gateway's own
            // without looking at the authinfo.
            Some(_) if !target.is_sponsored(&found.info) => Ok(Self::Authorised),
            Some(given) => check_auth_info(found.info.header().auth_info, given, &key)
                .map(|()| Self::Authorised),
        }
    }
}

/// Returns what an inquiry tells of any object that its registry has just shown.
pub fn common<O: Object>(found: &Found<O>, access: Access, more_statuses: &[&str]) -> Payload {
    let mut shown = statuses::shown(found);
    // A registry knows nothing of a transfer between members.
    if found.local_data.is_pending_transfer && !shown.contains(&"pendingTransfer") {
        shown.retain(|status| *status != "ok");
        shown.push("pendingTransfer");
    }
    shown.extend(super::fields::without(more_statuses, &shown));
    let mut body = Payload::new();
    body.push(keys::REGISTRY_TRANSACTION_ID, &found.transaction_id);
    body.extend(standing(found, access, &shown));
    body
}

/// Returns who holds the object and since when, its statuses, and what the gateway keeps of it.
pub fn standing<O: Object>(found: &Found<O>, access: Access, statuses: &[&str]) -> Payload {
    let header = found.info.header();
    let local_data = &found.local_data;
    let kind = O::KIND;
    let mut body = Payload::new();
    body.push(keys::SPONSOR_CLIENT_ID, header.sponsor);
    body.push_opt(
        keys::SPONSOR_MEMBER_ID,
        found.record.as_ref().map(|record| &record.member),
    );
    body.push_opt(keys::CREATOR_CLIENT_ID, header.creator);
    body.push_opt(keys::CREATOR_MEMBER_ID, local_data.creator.as_ref());
    body.push_opt(keys::CREATION_DATE, header.created.map(format_instant));
    body.push_opt(keys::UPDATER_CLIENT_ID, header.updater);
    // The registry may have changed the object since the member did.
    let is_sponsors = header
        .updater
        .is_none_or(|updater| updater.eq_ignore_ascii_case(header.sponsor));
    body.push_opt(
        keys::UPDATER_MEMBER_ID,
        local_data.updater.as_ref().filter(|_| is_sponsors),
    );
    body.push_opt(keys::UPDATE_DATE, header.updated.map(format_instant));
    body.push_opt(
        keys::TRANSFER_DATE,
        header
            .transferred
            .max(local_data.transferred)
            .map(format_instant),
    );
    body.push_opt(keys::EXPIRATION_DATE, header.expires.map(format_instant));
    body.push(kind.keys().status(), statuses.join(","));
    if access == Access::Owner {
        body.push_opt(
            kind.keys().authinfo(),
            header.auth_info.map(|secret| &secret.password),
        );
    }
    if access >= Access::Authorised {
        let is_shown = |key: &str| access == Access::Owner || !is_secret_key(key);
        for (key, value) in &local_data.kept {
            if is_shown(key) {
                body.push(key, value);
            }
        }
        body.extend(unicode_variants(&local_data.kept));
    }
    body
}

/// Returns the Unicode form of each variant that was given without one.
fn unicode_variants(kept: &[(String, String)]) -> Payload {
    let variants = kept
        .iter()
        .filter(|(key, _)| keys::DOMAIN_VARIANT.covers(key));
    let given: HashSet<_> = variants.clone().map(|(key, _)| key).collect();
    let mut fields = Payload::new();
    for (key, name) in variants.filter(|(key, _)| key.ends_with(".name")) {
        let twin = format!("{key}.i15d");
        if !given.contains(&twin) {
            fields.push(twin, idna::domain_to_unicode(name).0);
        }
    }
    fields
}

/// Returns an object's name, id and expiry date, as a command that extends it answers them.
pub fn registration<O: Object>(name: &str, version: Option<&Version<O>>) -> Payload {
    version.map_or_else(
        || O::KIND.naming(O::KIND.name(), name),
        |version| term(&version.info),
    )
}

/// Returns the name, id and expiry date of an object that its registry has shown.
pub fn term(info: &impl Object) -> Payload {
    let mut body = identity(info);
    body.push_opt(
        keys::EXPIRATION_DATE,
        info.header().expires.map(format_instant),
    );
    body
}

/// Returns an object's name and id.
pub fn identity<O: Object>(info: &O) -> Payload {
    let kind = O::KIND;
    let header = info.header();
    let mut fields = kind.naming(kind.name(), header.name);
    if !kind.is_named_by_id() {
        fields.push_opt(kind.keys().id(), known_id(header.repository_id));
    }
    fields
}

/// Returns `{prefix}.name` in Punycode and `{prefix}.name.i15d` in Unicode.
pub fn names(prefix: &str, name: &str) -> Payload {
    Kind::Domain.naming(prefix, name)
}

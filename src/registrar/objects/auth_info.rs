//! The authinfo that the gateway has set, which a registry need not show again (RFC 9154).

use eppgate_epp_client::AuthInfo;
use serde::{Deserialize, Serialize};
use store::{Json, Result, Transaction};

use super::{Kind, LocalData, Object};

const MASK_CHARACTERS: &str = "*xX•#.-?_";
const MASK_WORDS: [&str; 6] = [
    "redacted",
    "hidden",
    "masked",
    "undisclosed",
    "disclosed",
    "privacy",
];
const HASH_NAMES: [&str; 5] = ["sha", "md5", "argon", "bcrypt", "pbkdf"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KnownAuthInfo {
    password: String,
    /// Whether the registry has yet to show the password. What it shows in its place is then no
    /// password.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_hidden: bool,
}

impl LocalData {
    /// Keeps the authinfo that a frame has `set`. The registry describes the object as `shown`.
    pub fn remember(&mut self, set: &AuthInfo, shown: &impl Object) {
        self.auth_info = Some(KnownAuthInfo {
            password: set.password.clone(),
            is_hidden: true,
        });
        self.note_echo(shown);
    }

    /// Notes whether the registry shows the authinfo that was set. A registry that has once shown
    /// what was set is believed when it shows another authinfo.
    pub fn note_echo(&mut self, shown: &impl Object) {
        if let (Some(known), Some(shown)) = (&mut self.auth_info, shown.header().auth_info) {
            known.is_hidden &= known.password != shown.password;
        }
    }

    pub fn is_auth_info_hidden(&self) -> bool {
        self.auth_info.as_ref().is_some_and(|known| known.is_hidden)
    }

    /// Returns the object's authinfo, given what its registry shows.
    pub fn true_auth_info(&self, shown: Option<&AuthInfo>) -> Option<AuthInfo> {
        let believed = shown.filter(|shown| !self.is_auth_info_hidden() && !is_mask(shown));
        let known = self
            .auth_info
            .as_ref()
            .map(|known| known.password.as_str().into());
        believed.cloned().or(known)
    }
}

/// Returns the authinfo of a recent object of this kind that the registry has shown.
pub fn latest(tx: &Transaction<'_>, registry: &str, kind: Kind) -> Result<Option<KnownAuthInfo>> {
    let sql =
        "SELECT extras FROM objects WHERE registry = ?1 AND kind = ?2 ORDER BY id DESC LIMIT 20";
    let recent: Vec<Json<LocalData>> = tx.all(sql, &[&registry, &kind.name()])?;
    Ok(recent
        .into_iter()
        .find_map(|Json(local_data)| local_data.auth_info.filter(|_| !local_data.is_presumed)))
}

/// Returns whether this plainly stands in an authinfo's place: nothing, stars, a word for that, or
/// a hash.
pub fn is_mask(shown: &AuthInfo) -> bool {
    let text = shown.password.trim().to_lowercase();
    let mut words = text.split(|character: char| !character.is_alphanumeric());
    let scheme = text
        .split_once([':', '$', '}'])
        .map(|(scheme, _)| scheme.trim_start_matches('{'));
    let is_blanked = text
        .chars()
        .all(|character| MASK_CHARACTERS.contains(character));
    let is_notice = !text.contains(|character: char| character.is_ascii_digit())
        && words.any(|word| MASK_WORDS.contains(&word));
    let is_crypt_hash = text.len() >= 32 && text.starts_with('$') && text.matches('$').count() >= 3;
    let is_named_hash = text.len() >= 24
        && scheme.is_some_and(|scheme| HASH_NAMES.iter().any(|name| scheme.starts_with(name)));
    is_blanked || is_notice || is_crypt_hash || is_named_hash
}

#[test]
fn masks_are_told_from_passwords() {
    let hashes = [
        "$2y$10$abcdefghijklmnopqrstuvABCDEFGHIJKLMNOPQRSTUV",
        "sha256:9f86d081884c7d659a2feaa0",
        "{SHA}qUqP5cyxm6YcTAhz05Hph5gvu9M=",
    ];
    for mask in ["", " ", "********", "xxxxxx", "[REDACTED]", "not disclosed"]
        .iter()
        .chain(&hashes)
    {
        assert!(is_mask(&(*mask).into()), "{mask}");
    }
    for password in [
        "Hidden-gem-7",
        "$ecret$1$",
        "sha:ring",
        "2fooBAR",
        "x*x*x*1",
    ] {
        assert!(!is_mask(&password.into()), "{password}");
    }
}

//! An object's password: who sees it, what matches it, and what can replace it.

use eppgate_epp_client::{AuthInfo, ResultCode};
use subtle::ConstantTimeEq;

use super::{Kind, Object};
use crate::model::context::{Context, Outcome};

const PASSWORD_CHARACTERS: std::ops::RangeInclusive<usize> = 4..=255;

impl<K: Kind> Object<K> {
    /// Returns the password, which only the sponsor is shown.
    pub fn shown_auth_info(&self, context: &Context<'_>) -> Option<AuthInfo> {
        self.password
            .as_deref()
            .filter(|_| self.sponsor == context.client)
            .map(AuthInfo::from)
    }

    /// Sets the password if one is given, or else removes it if asked to.
    pub fn change_password(
        &mut self,
        context: &Context<'_>,
        new: Option<AuthInfo>,
        remove: bool,
    ) -> Outcome<()> {
        if let Some(auth_info) = new {
            self.password = new_password::<K>(context, auth_info)?;
        } else if remove {
            self.password = None;
        }
        Ok(())
    }

    /// Returns whether `offered` is the object's password. Nothing matches if no password is set.
    pub fn has_password(&self, offered: &AuthInfo) -> bool {
        let matches = |own: &String| own.as_bytes().ct_eq(offered.password.as_bytes()).into();
        self.password.as_ref().is_some_and(matches)
    }

    pub fn verify_password(&self, offered: &AuthInfo) -> Outcome<()> {
        if self.has_password(offered) {
            return Ok(());
        }
        let reason = format!(
            "this is not the password of {}; ask its holder for it",
            self.name
        );
        Err(K::element("pw").refuse(ResultCode::INVALID_AUTH_INFO, "", reason))
    }
}

/// Returns the password to store. An empty password means that there is none (RFC 9154).
pub fn new_password<K: Kind>(
    context: &Context<'_>,
    auth_info: AuthInfo,
) -> Outcome<Option<String>> {
    if let Some(advice) = context.policy().password_advice(&auth_info.password) {
        return Err(K::element("pw").against_policy("", advice));
    }
    match auth_info.password.chars().count() {
        0 => Ok(None),
        length if PASSWORD_CHARACTERS.contains(&length) => Ok(Some(auth_info.password)),
        _ => {
            let (least, most) = PASSWORD_CHARACTERS.into_inner();
            let reason = format!("choose a password of {least} to {most} characters");
            Err(K::element("pw").against_policy("", reason))
        }
    }
}

//! What every create needs.

use eppgate_epp_client::AuthInfo;
use eppgate_payload_spec::{Refusal, ResultCode};
use jiff::Timestamp;
use registrar::backend::Backend;
use registrar::objects::{Kind, Object};
use subtle::ConstantTimeEq;

use super::authorship::{Order, made_by};
use crate::commands::engine::{CommandError, Context, Target};

/// Returns the object that a create of uncertain outcome made, where its data tell nothing.
pub async fn made_since<O: Object>(
    target: &Target<'_, O>,
    sent: Timestamp,
    auth_info: Option<&AuthInfo>,
) -> Result<Option<O>, CommandError> {
    made_by(
        target,
        Order {
            sent,
            auth_info,
            has_its_data: |_: &O| None,
        },
    )
    .await
}

/// Returns the authinfo that the request gives, or a new one in convenience mode and for old
/// clients.
pub fn auth_info(context: &Context, backend: &Backend, kind: Kind) -> Result<AuthInfo, Refusal> {
    let key = kind.keys().authinfo();
    match context.request.text(&key) {
        Some(given) => Ok(given.into()),
        None if context.member.convenience || context.request.is_old() => {
            Ok(generate_auth_info(backend))
        }
        None => Err(super::fields::required(
            &key,
            "give a secret of 4 to 89 characters",
        )),
    }
}

/// Refuses an authinfo in the request that the target's registry would not set.
pub fn check_new_auth_info<O: Object>(target: &Target<'_, O>) -> Result<(), Refusal> {
    check_auth_info_in(target, &O::KIND.keys().authinfo())
}

/// Works like [`check_new_auth_info`], for another field.
pub fn check_auth_info_in<O: Object>(target: &Target<'_, O>, key: &str) -> Result<(), Refusal> {
    let given = target.context.request.text(key);
    if let Some(advice) = given.and_then(|given| target.backend.policy.password_advice(given)) {
        return Err(super::fields::against_policy(key, advice));
    }
    Ok(())
}

/// Returns a new authinfo that this registry accepts.
pub fn generate_auth_info(backend: &Backend) -> AuthInfo {
    backend.policy.generate_password().into()
}

/// Refuses a wrong authinfo. The comparison takes constant time, as the gateway checks what the
/// registry would.
pub fn check_auth_info(actual: Option<&AuthInfo>, given: &str, key: &str) -> Result<(), Refusal> {
    if actual.is_some_and(|actual| actual.password.as_bytes().ct_eq(given.as_bytes()).into()) {
        return Ok(());
    }
    let advice = "this is not the current authinfo: ask the holder for it";
    Err(Refusal::new(ResultCode::INVALID_AUTHORIZATION_INFORMATION, advice).key(key))
}

//! Whether the gateway is an object's registrar, by its registry's word.

use eppgate_epp_client::{Response, ResultCode};

use super::Object;
use crate::backend::{Backend, Error};

/// What a registry answers for an object that does not exist, or is another registrar's.
const NOT_OURS: [ResultCode; 3] = [
    ResultCode::OBJECT_DOES_NOT_EXIST,
    ResultCode::AUTHORIZATION_ERROR,
    ResultCode::INVALID_AUTH_INFO,
];

pub fn is_sponsored(backend: &Backend, info: &impl Object) -> bool {
    info.header().sponsor.eq_ignore_ascii_case(&backend.client_id)
}

/// The object as its registry has it now, if it exists and is the gateway's.
pub async fn sponsored<O: Object>(backend: &Backend, name: &str) -> Result<Option<O>, Error> {
    sponsored_in(backend, backend.send(&O::query(name, None)).await)
}

/// Like [`sponsored`], given the registry's answer.
pub fn sponsored_in<O: Object>(
    backend: &Backend,
    answer: Result<Response<O>, Error>,
) -> Result<Option<O>, Error> {
    match answer {
        Err(Error::Refused(refusal)) if NOT_OURS.contains(&refusal.code) => Ok(None),
        answer => Ok(Some(answer?.data).filter(|info| is_sponsored(backend, info))),
    }
}

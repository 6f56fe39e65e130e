//! Whether the gateway is an object's registrar, by its registry's word.

use eppgate_epp_client::{Response, ResultCode};

use crate::backend::{Backend, Error};
use crate::objects::Object;

/// What a registry answers for an object that does not exist, or is another registrar's.
const NOT_OURS: [ResultCode; 3] = [
    ResultCode::OBJECT_DOES_NOT_EXIST,
    ResultCode::AUTHORIZATION_ERROR,
    ResultCode::INVALID_AUTH_INFO,
];

pub fn is_sponsored(backend: &Backend, info: &impl Object) -> bool {
    info.header()
        .sponsor
        .eq_ignore_ascii_case(&backend.client_id)
}

/// Returns the object as its registry has it now, if it exists and is the gateway's.
pub async fn sponsored<O: Object>(backend: &Backend, name: &str) -> Result<Option<O>, Error> {
    let query = O::query(name, None);
    let shown = shown_by(backend, || backend.send(&query)).await?;
    Ok(shown.filter(|info| is_sponsored(backend, info)))
}

/// Returns the object that `ask` gets, unless the registry says that it is not the gateway's to
/// see. Fails while the account is suspended, as the registry then says that of every object.
pub async fn shown_by<O, F>(backend: &Backend, ask: impl Fn() -> F) -> Result<Option<O>, Error>
where
    F: Future<Output = Result<Response<O>, Error>>,
{
    let mut answer = ask().await;
    if let Err(Error::Refused(refusal)) = &answer
        && refusal.code == ResultCode::AUTHORIZATION_ERROR
    {
        backend.ensure_admitted().await?;
        // A suspension may have ended between the two questions.
        answer = ask().await;
    }
    match answer {
        Err(Error::Refused(refusal)) if NOT_OURS.contains(&refusal.code) => Ok(None),
        answer => Ok(Some(answer?.data)),
    }
}

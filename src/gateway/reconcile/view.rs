//! What a registry says has become of a recorded object.

use eppgate_epp_client::{ResultCode, domain};
use registrar::backend::{Backend, Error};
use registrar::objects::{Object, Record};
use registrar::ownership;

#[derive(Clone)]
pub(super) enum RegistryView<O> {
    Ours(O),
    Gone,
    /// Another registrar sponsors the object. The registry need not say which.
    Foreign(Option<String>),
    /// The name is now that of another object.
    Namesake(O),
}

impl<O: Object> RegistryView<O> {
    fn of(backend: &Backend, record: &Record, info: O) -> Self {
        let header = info.header();
        if !record.is_of(header.repository_id) {
            Self::Namesake(info)
        } else if ownership::is_sponsored(backend, &info) {
            Self::Ours(info)
        } else {
            Self::Foreign(Some(header.sponsor.to_owned()).filter(|sponsor| !sponsor.is_empty()))
        }
    }

    /// Any answer that fits no variant is an error, so that no trouble is taken for a loss.
    pub async fn ask(backend: &Backend, record: &Record) -> Result<Self, Error> {
        let refusal = match backend.send(&O::query(&record.name, None)).await {
            Ok(response) => return Ok(Self::of(backend, record, response.data)),
            Err(Error::Refused(refusal)) => refusal,
            Err(error) => return Err(error),
        };
        match refusal.code {
            ResultCode::OBJECT_DOES_NOT_EXIST => Ok(Self::Gone),
            ResultCode::AUTHORIZATION_ERROR | ResultCode::INVALID_AUTH_INFO => {
                backend.ensure_admitted().await?;
                Ok(Self::Foreign(None))
            }
            _ => Err(Error::Refused(refusal)),
        }
    }
}

pub(super) async fn is_taken(backend: &Backend, domain: &str) -> Result<bool, Error> {
    let response = backend
        .send(&domain::Check {
            names: vec![domain.into()],
            fees: None,
        })
        .await?;
    Ok(response.data.results.iter().any(|result| !result.available))
}

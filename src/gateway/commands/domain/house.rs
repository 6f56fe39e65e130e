//! Hosts and contacts that the gateway makes for its own services. No member can change them.

use eppgate_epp_client::host::Create;
use registrar::objects::{Domain, HOUSE, Host, LocalData, Object, Record};
use registrar::ownership::Version;

use crate::commands::engine::{CommandError, Target};
use crate::commands::host::create::Creation;
use crate::commands::host::presence::Presence;

/// Returns those of `names` that the registry lacks.
pub async fn missing_hosts(
    domain: &Target<'_, Domain>,
    names: &[String],
) -> Result<Vec<String>, CommandError> {
    let mut missing = Vec::new();
    for name in names {
        if Presence::of(&domain.sibling(name, &domain.key))
            .await?
            .is_absent()
        {
            missing.push(name.clone());
        }
    }
    Ok(missing)
}

/// Makes the hosts, and ignores a refusal. Either another command was first, or the domain's update
/// will be refused too.
pub async fn make_hosts(
    domain: &Target<'_, Domain>,
    names: &[String],
) -> Result<Vec<Version<Host>>, CommandError> {
    let mut made = Vec::new();
    for name in names {
        let host = domain.sibling::<Host>(name, &domain.key);
        let frame = Creation::of_absent(Create {
            name: name.clone(),
            addresses: Vec::new(),
        });
        if CommandError::split_refusal(host.apply(&format!("host {name}"), &frame).await)?.is_ok() {
            made.extend(version(&host).await?);
        }
    }
    Ok(made)
}

/// Returns the first version of an object that has just been made, unless it is recorded already.
pub async fn version<O: Object>(
    target: &Target<'_, O>,
) -> Result<Option<Version<O>>, CommandError> {
    let Some(mut version) = target.version(LocalData::default()).await? else {
        return Ok(None);
    };
    let is_recorded = |record: Record| {
        version.local_data.is_presumed || record.is_of(version.info.header().repository_id)
    };
    if target.record().await?.is_some_and(is_recorded) {
        return Ok(None);
    }
    version.member = HOUSE.into();
    Ok(Some(version))
}

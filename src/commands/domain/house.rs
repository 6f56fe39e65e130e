//! Hosts and contacts that the gateway makes for its own services. No member can change them.

use eppgate_epp_client::host::Create;

use crate::commands::engine::{Stop, Target};
use crate::objects::{Domain, Extras, Host, Object, Version};

/// Their owner in the records. No member can have this id.
const OWNER: &str = "(gateway)";

/// Those of `names` that the registry lacks.
pub async fn missing_hosts(
    domain: &Target<'_, Domain>,
    names: &[String],
) -> Result<Vec<String>, Stop> {
    let mut missing = Vec::new();
    for name in names {
        if domain.sibling::<Host>(name, &domain.key).info().await?.is_none() {
            missing.push(name.clone());
        }
    }
    Ok(missing)
}

/// A refusal is passed over: another command may have been first, and otherwise the domain's update
/// will be refused too.
pub async fn make_hosts(
    domain: &Target<'_, Domain>,
    names: &[String],
) -> Result<Vec<Version<Host>>, Stop> {
    let mut made = Vec::new();
    for name in names {
        let host = domain.sibling::<Host>(name, &domain.key);
        let frame = Create { name: name.clone(), addresses: Vec::new() };
        if Stop::sift(host.apply(&format!("host {name}"), &frame).await)?.is_ok() {
            made.extend(version(&host).await?);
        }
    }
    Ok(made)
}

/// The first version of an object that has just been made.
pub async fn version<O: Object>(target: &Target<'_, O>) -> Result<Option<Version<O>>, Stop> {
    let found = Stop::sift(target.find(None).await)?.ok();
    let unowned = found.filter(|it| it.record.is_none() && target.is_sponsored(&it.info));
    Ok(unowned.map(|it| Version::new(target.backend, OWNER, it.info, Extras::default())))
}

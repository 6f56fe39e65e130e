//! The `th.*` group of `domain.modify`: a hosted zone, and the name servers that serve it.

use eppgate_payload_spec::{Payload, Refusal, keys};
use registrar::objects::changes::Notice;
use registrar::objects::{Domain, LocalData};
use registrar::telhosting::domains;
use registrar::telhosting::domains::{Hosted, Hosting};
use registrar::zones;
use registrar::zones::Deployment;
use serde::{Deserialize, Serialize};

use super::{advertising, house};
use crate::commands::engine::{CommandError, Outcome, Target};
use crate::commands::shared::fields::{against_policy, without};
use crate::commands::user;

const GROUP: &str = "telhosting";

#[derive(Serialize, Deserialize)]
pub struct Rehosting {
    pub new_hosts: Vec<String>,
    /// The new hosting, or `None` to end the hosting.
    hosting: Option<Hosting>,
}

fn kept<'a>(local_data: &'a LocalData, key: &str) -> Option<&'a str> {
    local_data
        .kept
        .iter()
        .find(|(known, _)| known == key)
        .map(|(_, value)| value.as_str())
}

async fn hosted(
    domain: &Target<'_, Domain>,
    local_data: &LocalData,
) -> Result<Option<Hosted>, CommandError> {
    if kept(local_data, &keys::TH_USER_NAME).is_none() {
        return Ok(None);
    }
    let name = domain.name.clone();
    Ok(domain
        .context
        .store
        .read(move |tx| domains::find(tx, &name))
        .await?)
}

/// Puts the user's present name into `local_data`. The user may have been renamed since the domain
/// last changed.
pub async fn refresh(
    domain: &Target<'_, Domain>,
    local_data: &mut LocalData,
) -> Result<(), CommandError> {
    if let Some(Hosted { user, .. }) = hosted(domain, local_data).await? {
        let names = local_data
            .kept
            .iter_mut()
            .filter(|(key, _)| key == keys::TH_USER_NAME.as_str());
        for (_, name) in names {
            name.clone_from(&user.name);
        }
    }
    Ok(())
}

impl Rehosting {
    /// Brings `servers`, which the domain would otherwise have, into line with its hosting.
    pub async fn plan(
        domain: &Target<'_, Domain>,
        before: &LocalData,
        after: &LocalData,
        servers: &mut Vec<String>,
    ) -> Result<Option<Self>, CommandError> {
        let context = domain.context;
        let request = &domain.context.request;
        let updates_user = request.updates(GROUP);
        let updates_servers = request.updates("nameservers");
        if request.text(&keys::TH_NS_NUMBER).is_some()
            && request.text(&keys::TH_USER_NAME).is_none()
        {
            return Err(
                against_policy(&keys::TH_NS_NUMBER, "add th.user.name, or leave this out").into(),
            );
        }
        if !updates_user && !updates_servers {
            return Ok(None);
        }
        let current = hosted(domain, before).await?;
        let user = match request.text(&keys::TH_USER_NAME) {
            Some(_) => Some(user::target(context).await?),
            None => current
                .as_ref()
                .filter(|_| !updates_user)
                .map(|hosted| hosted.user.clone()),
        };
        if user.is_none() && current.is_none() {
            return Ok(None);
        }
        if before.loan().is_some() {
            return Err(advertising::lent(domain).into());
        }
        if user.is_some() || !updates_servers {
            *servers = without(
                servers,
                &current
                    .map(|hosted| hosted.added_servers)
                    .unwrap_or_default(),
            );
        }
        let Some(user) = user else {
            return Ok(Some(Self {
                new_hosts: Vec::new(),
                hosting: None,
            }));
        };

        let own = context
            .store
            .read(zones::settings::current)
            .await?
            .name_servers;
        let added_servers = complement(servers, &own, kept(after, &keys::TH_NS_NUMBER))?;
        servers.extend(added_servers.iter().cloned());
        let new_hosts = house::missing_hosts(domain, &added_servers).await?;
        let name_servers = servers.clone();
        let records = domain.backend.telhosting.records.clone();
        let hosting = Hosting {
            user_number: user.number,
            name_servers,
            added_servers,
            records,
        };
        rehearse(domain, hosting.clone()).await?;
        Ok(Some(Self {
            new_hosts,
            hosting: Some(hosting),
        }))
    }

    /// Makes `outcome` host the zone or end the hosting. The domain is changed by now, so if the
    /// zone is refused after all, a message tells the member.
    pub fn recorded_by(self, outcome: Outcome, domain: &Target<'_, Domain>) -> Outcome {
        let member = domain.context.member.clone();
        let registry = domain.backend.id.clone();
        let name = domain.name.clone();
        outcome.then(move |tx| {
            let Some(hosting) = self.hosting else {
                return domains::end(tx, &name);
            };
            let Deployment::Refused(refusal) = hosting.establish(tx, &member.id, &name)? else {
                return Ok(());
            };
            let mut details = Payload::new();
            details.push(keys::MSG_CHANGE_TYPE, "update-failed");
            details.push(
                keys::MSG_CHANGE_REASON,
                format!("its zone is not hosted: {refusal}"),
            );
            Notice::about_domain(&registry, &name).post(tx, &member.id, "domain.change", details)
        })
    }
}

/// Returns as many of the gateway's `own` servers as bring `servers` up to `number`, or all of them
/// for `auto`.
fn complement(
    servers: &[String],
    own: &[String],
    number: Option<&str>,
) -> Result<Vec<String>, Refusal> {
    let mut spare = without(own, servers);
    let fewest = servers.len();
    let most = servers.len() + spare.len();
    let wanted = number
        .and_then(|number| number.parse().ok())
        .unwrap_or(most);
    if !(fewest..=most).contains(&wanted) {
        let advice = format!(
            "the domain has {fewest} other name servers, and the gateway can add {}: \
             give auto, or a number from {fewest} to {most}",
            spare.len()
        );
        return Err(against_policy(&keys::TH_NS_NUMBER, advice).value(wanted));
    }
    spare.truncate(wanted - fewest);
    Ok(spare)
}

/// Makes the zone in a commit that is undone, to hear any objection before the first frame.
async fn rehearse(domain: &Target<'_, Domain>, hosting: Hosting) -> Result<(), CommandError> {
    let member = domain.context.member.clone();
    let name = domain.name.clone();
    let trying = domain.context.store.write_unflushed(move |tx| {
        hosting.establish(tx, &member.id, &name)?.into_result()?;
        Err::<(), _>(CommandError::DryRunEnded)
    });
    match trying.await {
        Err(CommandError::DryRunEnded) => Ok(()),
        other => other,
    }
}

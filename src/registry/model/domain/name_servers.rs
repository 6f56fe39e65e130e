//! A domain's name servers.

use eppgate_epp_client::ResultCode;
use eppgate_epp_client::domain::NameServers;
use eppgate_epp_client::namespace::DOMAIN;

use super::Domain;
use crate::model::context::{Context, Element, Outcome};
use crate::model::host::Host;
use crate::model::links::resolve;
use crate::model::lists::List;

const HOST: Element = Element(DOMAIN, "hostObj");

impl Domain {
    /// Removes and adds name servers. A domain may be delegated to any registrar's host.
    pub fn change_name_servers(
        &mut self,
        context: &Context<'_>,
        remove: &NameServers,
        add: &NameServers,
    ) -> Outcome<()> {
        let policy = context.policy();
        let mut list = List::new(HOST, &mut self.hosts, policy.max_name_servers);
        for name in host_objects(remove)? {
            list.remove(&resolve::<Host>(context, HOST, name)?.0, name)?;
        }
        for name in host_objects(add)? {
            list.add(resolve::<Host>(context, HOST, name)?.0, name)?;
        }
        if self.hosts.len() < policy.min_name_servers {
            let reason = format!(
                "a domain needs at least {} name servers",
                policy.min_name_servers
            );
            return Err(Element(DOMAIN, "ns").against_policy("", reason));
        }
        Ok(())
    }
}

pub fn host_objects(name_servers: &NameServers) -> Outcome<&[String]> {
    match name_servers {
        NameServers::Objects(names) => Ok(names),
        NameServers::Attributes(_) => {
            let name = name_servers.names().next().unwrap_or_default();
            let reason = "this registry keeps host objects; create the host and name it in hostObj";
            Err(Element(DOMAIN, "hostName").refuse(ResultCode::UNIMPLEMENTED_OPTION, name, reason))
        }
    }
}

//! What an info shows of any registration, in the domain's form.

use eppgate_epp_client::AuthInfo;
use eppgate_epp_client::domain::{Contact, InfoData};

use super::{Registered, Registration};
use crate::model::context::{Context, Outcome};
use crate::model::links::name_of;
use crate::model::object::Object;

impl<K: Registered> Object<K> {
    /// Returns whether the client is the sponsor or has the password. A wrong password is refused.
    pub fn shows_all(&self, context: &Context<'_>, offered: Option<&AuthInfo>) -> Outcome<bool> {
        if self.sponsor == context.client {
            return Ok(true);
        }
        let Some(offered) = offered else {
            return Ok(false);
        };
        self.verify_auth_info(context, offered)?;
        Ok(true)
    }

    /// Returns what WHOIS would tell, which every registrar may see, and the rest if `all` is set.
    pub fn shared_data(&self, context: &Context<'_>, all: bool) -> store::Result<InfoData> {
        let registration @ Registration {
            registrant,
            contacts,
            ..
        } = self.details.registration();
        let public = InfoData {
            name: self.name.clone(),
            repository_id: self.repository_id(),
            statuses: self.shown_statuses(None),
            sponsor: self.sponsor.clone(),
            created: Some(self.created),
            updated: self.updated,
            expires: self.details.expires(),
            transferred: self.transferred,
            grace_statuses: registration.grace_statuses(context.now()),
            ..InfoData::default()
        };
        if !all {
            return Ok(public);
        }
        let contact = |&(role, number)| Ok(Contact::new(role, name_of(context, number)?));
        Ok(InfoData {
            registrant: registrant
                .map(|number| name_of(context, number))
                .transpose()?,
            contacts: contacts.iter().map(contact).collect::<store::Result<_>>()?,
            auth_info: self.shown_auth_info(context),
            creator: Some(self.creator.clone()),
            updater: self.updater.clone(),
            ..public
        })
    }
}

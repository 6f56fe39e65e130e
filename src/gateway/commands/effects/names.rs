//! The effects of the frames of e-mail addresses, watches and protections.

use eppgate_epp_client::domain::{self, Contact, Role};
use eppgate_epp_client::{AuthInfo, email, protection, watch};
use registrar::objects::{Domain, Email, Protection, Watch};

use super::domain::registered;
use super::{replace, shift, shift_statuses};
use crate::commands::engine::{Effect, Occasion, Verb};

/// These frames do to their object what a domain's twin does to a domain.
macro_rules! like_a_domains {
    ($($object:ident: $frame:ty as $twin:ty),*) => {$(
        impl Effect<$object> for $frame {
            fn verb(&self) -> Verb {
                <$twin>::from(self.clone()).verb()
            }

            fn leaves(&self, before: Option<$object>, occasion: &Occasion<'_>) -> Option<$object> {
                let before = before?;
                let twin = <$twin>::from(self.clone());
                let Domain { statuses, expires, expiry_day, updated, grace_statuses, .. } =
                    twin.leaves(Some(before.clone().into()), occasion)?;
                Some($object { statuses, expires, expiry_day, updated, grace_statuses, ..before })
            }
        }
    )*};
}

like_a_domains!(
    Email: email::Renew as domain::Renew,
    Email: email::Delete as domain::Delete,
    Email: email::Transfer as domain::Transfer,
    Watch: watch::Renew as domain::Renew,
    Watch: watch::Delete as domain::Delete,
    Protection: protection::Renew as domain::Renew,
    Protection: protection::Delete as domain::Delete
);

impl Effect<Email> for email::Create {
    fn verb(&self) -> Verb {
        Verb::Create
    }

    fn leaves(&self, before: Option<Email>, occasion: &Occasion<'_>) -> Option<Email> {
        before.or_else(|| {
            Some(Email {
                registrant: self.registrant.clone(),
                contacts: self.contacts.clone(),
                forward_to: Some(self.forward_to.clone()),
                ..registered(self.period, occasion).into()
            })
        })
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        Some(&self.auth_info)
    }
}

impl Effect<Email> for email::Update {
    fn leaves(&self, before: Option<Email>, _: &Occasion<'_>) -> Option<Email> {
        let mut email = before?;
        shift(
            &mut email.contacts,
            &self.add.contacts,
            &self.remove.contacts,
        );
        shift_statuses(
            &mut email.statuses,
            &self.add.statuses,
            &self.remove.statuses,
        );
        replace(&mut email.registrant, &self.registrant);
        replace(&mut email.forward_to, &self.forward_to);
        Some(email)
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        self.auth_info.as_ref()
    }
}

impl Effect<Watch> for watch::Create {
    fn verb(&self) -> Verb {
        Verb::Create
    }

    fn leaves(&self, before: Option<Watch>, occasion: &Occasion<'_>) -> Option<Watch> {
        before.or_else(|| {
            Some(Watch {
                name: self.name.clone(),
                repository_id: occasion.name.into(),
                registrant: Some(self.registrant.clone()),
                report: Some(self.report.clone()),
                report_every: self.report_every,
                targets: self.targets.clone(),
                ..registered(self.period, occasion).into()
            })
        })
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        Some(&self.auth_info)
    }
}

impl Effect<Watch> for watch::Update {
    fn leaves(&self, before: Option<Watch>, _: &Occasion<'_>) -> Option<Watch> {
        let mut watch = before?;
        shift_statuses(&mut watch.statuses, &self.add, &self.remove);
        replace(&mut watch.registrant, &self.registrant);
        if self.report.is_some() {
            watch.report.clone_from(&self.report);
            watch.report_every = self.report_every;
        }
        replace_targets(&mut watch.targets, &self.targets);
        Some(watch)
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        self.auth_info.as_ref()
    }
}

/// An update without targets leaves them as they are.
fn replace_targets<T: Clone>(targets: &mut Vec<T>, new: &[T]) {
    if !new.is_empty() {
        *targets = new.to_vec();
    }
}

fn admins(id: &Option<String>) -> Vec<Contact> {
    id.iter().map(|id| Contact::new(Role::Admin, id)).collect()
}

impl Effect<Protection> for protection::Create {
    fn verb(&self) -> Verb {
        Verb::Create
    }

    fn leaves(&self, before: Option<Protection>, occasion: &Occasion<'_>) -> Option<Protection> {
        before.or_else(|| {
            Some(Protection {
                name: self.name.clone(),
                repository_id: occasion.name.into(),
                registrant: self.registrant.clone(),
                contacts: admins(&self.admin),
                trademark: self.trademark.clone(),
                targets: self.targets.clone(),
                ..registered(self.period, occasion).into()
            })
        })
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        Some(&self.auth_info)
    }
}

impl Effect<Protection> for protection::Update {
    fn leaves(&self, before: Option<Protection>, _: &Occasion<'_>) -> Option<Protection> {
        let mut protection = before?;
        shift_statuses(&mut protection.statuses, &self.add, &self.remove);
        replace(&mut protection.registrant, &self.registrant);
        replace(&mut protection.trademark.name, &self.trademark.name);
        replace(&mut protection.trademark.country, &self.trademark.country);
        replace(&mut protection.trademark.date, &self.trademark.date);
        if self.admin.is_some() {
            protection.contacts = admins(&self.admin);
        }
        replace_targets(&mut protection.targets, &self.targets);
        Some(protection)
    }

    fn auth_info(&self) -> Option<&AuthInfo> {
        self.auth_info.as_ref()
    }
}

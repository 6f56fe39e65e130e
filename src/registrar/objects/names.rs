//! E-mail addresses, watches and protections, as their registry describes them.

use eppgate_epp_client::{AuthInfo, email, grace, protection, watch};
use jiff::civil::Date;

use super::kinds::Header;
use super::registrations::with_roles;
use super::{Kind, Object, Registration};

pub type Email = email::InfoData;
pub type Watch = watch::InfoData;
pub type Protection = protection::InfoData;

/// The three have the same fields. Frames name one by `$key`, which its info shows as `$name`.
macro_rules! registration {
    ($kind:ident, $info:path, $key:ident = $name:ident, $roles:expr) => {
        impl Object for $kind {
            const KIND: Kind = Kind::$kind;
            type Query = $info;

            fn query($key: &str, auth_info: Option<AuthInfo>) -> Self::Query {
                Self::Query {
                    $key: $key.into(),
                    auth_info,
                }
            }

            fn set_auth_info(&mut self, auth_info: Option<AuthInfo>) {
                self.auth_info = auth_info;
            }

            fn header(&self) -> Header<'_> {
                Header {
                    name: &self.$name,
                    repository_id: &self.repository_id,
                    statuses: &self.statuses,
                    sponsor: &self.sponsor,
                    creator: self.creator.as_deref(),
                    created: self.created,
                    updater: self.updater.as_deref(),
                    updated: self.updated,
                    transferred: self.transferred,
                    expires: self.expires,
                    auth_info: self.auth_info.as_ref(),
                }
            }
        }

        impl Registration for $kind {
            const ROLES: &[&str] = $roles;

            fn contacts(&self) -> impl Iterator<Item = (String, String)> {
                with_roles(&self.registrant, &self.contacts)
            }

            fn expiry_day(&self) -> Option<Date> {
                self.expiry_day
            }

            fn grace_statuses(&self) -> &[grace::Status] {
                &self.grace_statuses
            }
        }
    };
}

registration!(Email, email::Info, name = name, super::Domain::ROLES);
registration!(Watch, watch::Info, id = repository_id, &["registrant"]);
registration!(
    Protection,
    protection::Info,
    id = repository_id,
    &["registrant", "admin"]
);

//! What addresses, watches and protections have in common with a domain.
//!
//! Each of these types converts to and from its twin in [`domain`](crate::domain), so that callers
//! can treat all four alike. Where a repository id is the key, it stands in the twin's `name`.

/// Declares `Info`, `InfoData` with the given fields of its own, and their shared XML.
macro_rules! info_verb {
    ($mapping:ident, $key:ident, { $($(#[$meta:meta])* pub $own:ident: $type:ty,)* }) => {
        record! {
            /// Reads the object.
            pub struct Info {
                /// The address, or the repository id of the watch or protection.
                pub $key: String,
                /// Its secret, for a client that is not the sponsor.
                pub auth_info: Option<crate::AuthInfo>,
            }
        }

        record! {
            /// The answer to [`Info`].
            pub struct InfoData {
                /// The address or pattern.
                pub name: String,
                /// The registry's id of the object (ROID).
                pub repository_id: String,
                /// Its statuses.
                pub statuses: Vec<crate::StatusEntry>,
                /// The id of its holder.
                pub registrant: Option<String>,
                /// Its other contacts: any for an address, `admin` for a protection, none for a watch.
                pub contacts: Vec<crate::domain::Contact>,
                $($(#[$meta])* pub $own: $type,)*
                /// The registrar that manages it. Empty if the answer does not say: see
                /// [`Command::identity`](crate::Command::identity).
                pub sponsor: String,
                /// The registrar that created it.
                pub creator: Option<String>,
                /// When it was created.
                pub created: Option<jiff::Timestamp>,
                /// The registrar that last changed it.
                pub updater: Option<String>,
                /// When it was last changed.
                pub updated: Option<jiff::Timestamp>,
                /// When it expires.
                pub expires: Option<jiff::Timestamp>,
                /// The day of expiry in the registry's own zone. It is read, never written.
                pub expiry_day: Option<jiff::civil::Date>,
                /// When it was last transferred.
                pub transferred: Option<jiff::Timestamp>,
                /// Its secret.
                pub auth_info: Option<crate::AuthInfo>,
                /// The grace periods that it is in, where the registry tells them.
                pub grace_statuses: Vec<crate::grace::Status>,
            }
        }

        twins!(InfoData, name: repository_id, statuses, registrant, contacts, sponsor, creator,
            created, updater, updated, expires, expiry_day, transferred, auth_info, grace_statuses);

        impl crate::Command for Info {
            type Data = InfoData;

            fn is_read(&self) -> bool {
                true
            }

            fn identity<'a>(&self, data: &'a mut InfoData) -> Option<crate::Identity<'a>> {
                Some(crate::Identity {
                    namespace: $mapping.namespace,
                    name: self.$key.clone(),
                    repository_id: &mut data.repository_id,
                    sponsor: &mut data.sponsor,
                    creator: data.creator.as_deref(),
                    transferred: data.transferred,
                    is_sponsors_view: self.auth_info.is_none() && data.auth_info.is_some(),
                })
            }
        }

        impl crate::xml::Encode for Info {
            fn write(&self, out: &mut Writer) {
                $mapping.command(out, "info", |out| {
                    out.leaf($mapping.key, &self.$key);
                    crate::AuthInfo::write_optional(out, &self.auth_info);
                });
            }
        }

        impl Info {
            pub(crate) fn read(node: Node) -> Result<Self, Fault> {
                let $key = $mapping.read_key(node)?;
                Ok(Self { $key, auth_info: crate::AuthInfo::read_optional(node)? })
            }
        }

        impl InfoData {
            fn read_shared(body: Body) -> Result<Self, Fault> {
                crate::domain::InfoData::read_as(&$mapping, body).map(Self::from)
            }

            /// Writes `<infData>`, which begins with `head`.
            fn write_shared(&self, sections: &mut Sections, head: impl FnOnce(&mut Writer)) {
                sections.data($mapping.namespace, "infData", |out| {
                    head(out);
                    crate::domain::InfoData::from(self.clone()).write_history(out);
                });
                crate::grace::write_statuses(sections, "infData", &self.grace_statuses);
            }

            #[cfg(test)]
            fn any_shared(random: &mut crate::testing::Random) -> Self {
                let mut data = Self::from(random.domain());
                data.statuses.retain(|entry| $mapping.allows(&entry.status));
                data
            }
        }

        #[test]
        fn any_command_survives() {
            crate::testing::commands_survive(|random| Info {
                $key: $mapping.any_key(random),
                auth_info: random.maybe(crate::testing::Random::auth_info),
            });
        }
    };
}

/// Declares and implements the `CreateData` of a watch or protection.
macro_rules! pattern_create_data {
    ($mapping:ident, $write_name:expr) => {
        record! {
            /// The answer to [`Create`].
            pub struct CreateData {
                /// The pattern.
                pub name: String,
                /// The id by which other commands name it.
                pub repository_id: String,
                /// When it was registered.
                pub created: jiff::Timestamp,
                /// When it expires.
                pub expires: Option<jiff::Timestamp>,
                /// The day of expiry in the registry's own zone. It is read, never written.
                pub expiry_day: Option<jiff::civil::Date>,
            }
        }

        twins!(CreateData, name: created, expires, expiry_day);

        impl crate::Command for Create {
            type Data = CreateData;
        }

        impl crate::client::Payload for CreateData {
            fn read(body: crate::client::Body) -> Result<Self, Fault> {
                let shared = crate::domain::CreateData::read_as(&$mapping, body)?.into();
                Ok(Self {
                    repository_id: $mapping.read_key(body.data($mapping.namespace, "creData")?)?,
                    ..shared
                })
            }
        }

        impl CreateData {
            pub(crate) fn write(&self, sections: &mut crate::sections::Sections) {
                let write_name: fn(&mut Writer, &str) = $write_name;
                sections.data($mapping.namespace, "creData", |out| {
                    out.leaf("roid", &self.repository_id);
                    write_name(out, &self.name);
                    out.leaf("crDate", self.created);
                    out.leaves("exDate", self.expires);
                });
            }
        }

        #[test]
        fn any_answer_survives() {
            crate::testing::answers_survive::<Create>(|random| {
                let (expires, expiry_day) = random.expiry();
                CreateData {
                    name: random.name(),
                    repository_id: random.repository_id(),
                    created: random.time(),
                    expires,
                    expiry_day,
                }
            });
        }
    };
}

/// Declares and implements `Renew` and `RenewData`.
macro_rules! renew_verb {
    ($mapping:ident, $key:ident) => {
        use crate::mapping::$mapping;
        use crate::xml::{Encode, Fault, Node, Writer};
        use crate::{Period, domain};

        record! {
            /// Extends the registration.
            pub struct Renew {
                /// The address, or the repository id of the watch or protection.
                pub $key: String,
                /// The day on which it expires now, which keeps a repeat from renewing twice.
                pub current_expiry_day: jiff::civil::Date,
                /// The period to add; without it, the registry decides.
                pub period: Option<Period>,
            }
        }

        record! {
            /// The answer to [`Renew`].
            pub struct RenewData {
                /// The object.
                pub $key: String,
                /// When it expires now.
                pub expires: Option<jiff::Timestamp>,
                /// The day of expiry in the registry's own zone. It is read, never written.
                pub expiry_day: Option<jiff::civil::Date>,
            }
        }

        twins!(Renew, $key: current_expiry_day, period);
        twins!(RenewData, $key: expires, expiry_day);

        impl crate::Command for Renew {
            type Data = RenewData;
        }

        impl Encode for Renew {
            fn write(&self, out: &mut Writer) {
                domain::Renew::from(self.clone()).write_as(&$mapping, out);
            }
        }

        impl Renew {
            pub(crate) fn read(node: Node) -> Result<Self, Fault> {
                domain::Renew::read_as(&$mapping, node).map(Self::from)
            }
        }

        impl crate::client::Payload for RenewData {
            fn read(body: crate::client::Body) -> Result<Self, Fault> {
                domain::RenewData::read_as(&$mapping, body).map(Self::from)
            }
        }

        impl RenewData {
            pub(crate) fn write(&self, sections: &mut crate::sections::Sections) {
                domain::RenewData::from(self.clone()).write_as(&$mapping, sections);
            }
        }

        #[test]
        fn any_command_and_answer_survive() {
            let current_expiry_day = jiff::civil::date(2030, 1, 31);
            crate::testing::commands_survive(|random| Renew {
                $key: $mapping.any_key(random),
                current_expiry_day,
                period: random.period(),
            });
            crate::testing::answers_survive::<Renew>(|random| RenewData {
                $key: $mapping.any_key(random),
                expires: "2030-01-31T12:00:00Z".parse().ok(),
                expiry_day: Some(current_expiry_day),
            });
        }
    };
}

/// Converts between a type and the domain's of the same name. Other fields get their defaults.
macro_rules! twins {
    ($type:ident, $key:ident: $($field:ident),*) => {
        impl From<crate::domain::$type> for $type {
            #[allow(clippy::needless_update)]
            fn from(twin: crate::domain::$type) -> Self {
                Self { $key: twin.name, $($field: twin.$field,)* ..Self::default() }
            }
        }

        impl From<$type> for crate::domain::$type {
            #[allow(clippy::needless_update)]
            fn from(twin: $type) -> Self {
                Self { name: twin.$key, $($field: twin.$field,)* ..Self::default() }
            }
        }
    };
}

//! Seeded values of the types that several commands share.

use jiff::Timestamp;
use jiff::civil::Date;
use jiff::tz::Offset;
use proptest::prelude::any;

use super::Random;
use crate::contact::{self, Address, Disclose, Phone, PostalInfo};
use crate::domain::{self, NameServer, NameServers};
use crate::{AuthInfo, Availability, MessageQueue, Period, Status, StatusEntry, dnssec, host};

impl Random {
    pub fn auth_info(&mut self) -> AuthInfo {
        AuthInfo {
            password: self.line(),
            repository_id: self.maybe(Self::repository_id),
        }
    }

    pub fn period(&mut self) -> Option<Period> {
        let count = self.draw(1..=99_u8);
        self.pick(&[
            None,
            Some(Period::Years(count)),
            Some(Period::Months(count)),
        ])
    }

    pub fn expiry(&mut self) -> (Option<Timestamp>, Option<Date>) {
        let time = self.maybe(Self::time);
        (time, time.map(|time| Offset::UTC.to_datetime(time).date()))
    }

    pub fn availabilities(&mut self) -> Vec<Availability> {
        self.list(1..=4, |random| Availability {
            name: random.dns_name(),
            available: random.flag(),
            reason: random.maybe(|random| random.token(1..=32)),
        })
    }

    /// Statuses that every kind of object can have.
    pub fn statuses(&mut self, least: usize) -> Vec<StatusEntry> {
        let statuses = [
            Status::Ok,
            Status::ClientUpdateProhibited,
            Status::PendingDelete,
        ];
        self.list(least..=3, |random| StatusEntry {
            status: random.pick(&statuses),
            reason: random.maybe(Self::line),
        })
    }

    pub fn message_queue(&mut self) -> MessageQueue {
        MessageQueue {
            count: self.draw(any::<u64>()),
            id: self.name(),
            queued: self.maybe(Self::time),
            text: self.maybe(Self::name),
        }
    }

    pub fn contacts(&mut self) -> Vec<domain::Contact> {
        self.list(0..=3, |random| domain::Contact {
            role: random.maybe(Self::keyword),
            id: random.id(),
        })
    }

    pub fn name_servers(&mut self) -> NameServers {
        if self.flag() {
            return self.list(0..=3, Self::dns_name).into();
        }
        let server = |random: &mut Self| NameServer {
            name: random.dns_name(),
            addresses: random.addresses(),
        };
        NameServers::Attributes(self.list(1..=3, server))
    }

    fn key(&mut self) -> dnssec::Key {
        let (flags, protocol, algorithm) = self.draw(any::<(u16, u8, u8)>());
        let public_key = self.pick(&["AQ==", "a2V5+/8=", "AwEAAbcd"]).into();
        dnssec::Key {
            flags,
            protocol,
            algorithm,
            public_key,
        }
    }

    fn signer(&mut self) -> dnssec::Signer {
        let (key_tag, algorithm, digest_type, digest) = self.draw(any::<(u16, u8, u8, [u8; 20])>());
        let digest = hex::encode_upper(digest);
        dnssec::Signer {
            key_tag,
            algorithm,
            digest_type,
            digest,
            key: self.maybe(Self::key),
        }
    }

    pub fn signature_life(&mut self) -> Option<u32> {
        self.maybe(|random| random.draw(1..=i32::MAX.cast_unsigned()))
    }

    pub fn dnssec(&mut self) -> dnssec::Data {
        let mut data = dnssec::Data::default();
        match self.draw(0..3) {
            0 => return data,
            1 => data.signers = self.list(1..=2, Self::signer),
            _ => data.keys = self.list(1..=2, Self::key),
        }
        dnssec::Data {
            max_signature_life_seconds: self.signature_life(),
            ..data
        }
    }

    pub fn phone(&mut self) -> Option<Phone> {
        self.maybe(|random| Phone {
            number: random
                .pick(&["+1.2", "+352.123456", "+1.12345678901234"])
                .into(),
            extension: random.maybe(Self::id),
        })
    }

    pub fn address(&mut self) -> Address {
        Address {
            streets: self.list(0..=3, Self::line),
            city: self.token(1..=255),
            province: self.maybe(Self::line),
            postal_code: self.maybe(Self::id),
            country_code: self.token(2..=2),
        }
    }

    pub fn postal_infos(&mut self) -> Vec<PostalInfo> {
        self.list(1..=2, |random| PostalInfo {
            form: random.keyword(),
            name: random.line(),
            organization: random.maybe(Self::line),
            address: random.address(),
        })
    }

    pub fn disclose(&mut self) -> Option<Disclose> {
        self.maybe(|random| Disclose {
            allow: random.flag(),
            name: random.list(0..=2, Self::keyword),
            organization: random.list(0..=2, Self::keyword),
            address: random.list(0..=2, Self::keyword),
            voice: random.flag(),
            fax: random.flag(),
            email: random.flag(),
        })
    }

    pub fn domain(&mut self) -> domain::InfoData {
        let (expires, expiry_day) = self.expiry();
        domain::InfoData {
            name: self.dns_name(),
            repository_id: self.repository_id(),
            statuses: self.statuses(0),
            registrant: self.maybe(Self::id),
            contacts: self.contacts(),
            name_servers: self.name_servers(),
            subordinate_hosts: self.list(0..=2, Self::dns_name),
            sponsor: self.id(),
            creator: self.maybe(Self::id),
            created: self.maybe(Self::time),
            updater: self.maybe(Self::id),
            updated: self.maybe(Self::time),
            expires,
            expiry_day,
            transferred: self.maybe(Self::time),
            auth_info: self.maybe(Self::auth_info),
            dnssec: self.dnssec(),
            grace_statuses: self.list(0..=2, Self::keyword),
        }
    }

    pub fn host(&mut self) -> host::InfoData {
        host::InfoData {
            name: self.dns_name(),
            repository_id: self.repository_id(),
            statuses: self.statuses(1),
            addresses: self.addresses(),
            sponsor: self.id(),
            creator: self.id(),
            created: self.time(),
            updater: self.maybe(Self::id),
            updated: self.maybe(Self::time),
            transferred: self.maybe(Self::time),
        }
    }

    pub fn contact(&mut self) -> contact::InfoData {
        contact::InfoData {
            id: self.id(),
            repository_id: self.repository_id(),
            statuses: self.statuses(1),
            postal_infos: self.postal_infos(),
            voice: self.phone(),
            fax: self.phone(),
            email: self.name(),
            sponsor: self.id(),
            creator: self.id(),
            created: self.time(),
            updater: self.maybe(Self::id),
            updated: self.maybe(Self::time),
            transferred: self.maybe(Self::time),
            auth_info: self.maybe(Self::auth_info),
            disclose: self.disclose(),
        }
    }

    pub fn report(&mut self) -> crate::watch::Report {
        crate::watch::Report {
            address: self.email(),
            frequency: self.keyword(),
        }
    }

    pub fn trademark(&mut self) -> crate::protection::Trademark {
        let name = self.maybe(Self::name);
        let country = self.maybe(|random| random.token(2..=2));
        crate::protection::Trademark {
            name,
            country,
            date: self.expiry().1,
        }
    }

    pub fn email_transfer(&mut self) -> crate::email::TransferData {
        crate::email::TransferData {
            name: self.email(),
            ..self.domain_transfer().into()
        }
    }

    pub fn domain_transfer(&mut self) -> domain::TransferData {
        let contact::TransferData {
            status,
            requester,
            requested,
            actor,
            action_time,
            ..
        } = self.contact_transfer();
        let name = self.dns_name();
        let expires = self.maybe(Self::time);
        domain::TransferData {
            name,
            status,
            requester,
            requested,
            actor,
            action_time,
            expires,
        }
    }

    pub fn contact_transfer(&mut self) -> contact::TransferData {
        contact::TransferData {
            id: self.id(),
            status: self.keyword(),
            requester: self.id(),
            requested: self.time(),
            actor: self.id(),
            action_time: self.time(),
        }
    }
}

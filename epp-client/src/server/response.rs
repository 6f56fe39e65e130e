//! Writes what a server answers.

use crate::eligibility::{PreauthCreateData, PreauthInfoData, PromotionInfoData, Verification};
use crate::response::write_transaction_ids;
use crate::sections::{Section, Sections};
use crate::services::Services;
use crate::xml::Writer;
use crate::{
    Refusal, Response, ResultCode, balance, contact, dnslu, domain, email, host, poll, protection,
    watch,
};

macro_rules! data {
    ($($variant:ident($data:ty),)*) => {
        /// The data of any successful response. Every command's data converts with `into()`.
        #[derive(Debug, Clone, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Data {
            /// The result code says it all.
            #[default]
            None,
            /// A poll message, or none if the queue is empty.
            Poll(Option<poll::Message>),
            $(#[doc = concat!("`", stringify!($data), "`")] $variant($data),)*
        }

        $(impl From<$data> for Data {
            fn from(data: $data) -> Self {
                Self::$variant(data)
            }
        })*

        impl Data {
            fn write(&self, sections: &mut Sections) {
                match self {
                    Self::None | Self::Poll(None) => {}
                    Self::Poll(Some(message)) => message.write(sections),
                    $(Self::$variant(data) => data.write(sections),)*
                }
            }
        }
    };
}

data! {
    BalanceInfo(balance::InfoData),
    DomainAnnotated(Box<domain::Annotated>),
    DomainCheck(domain::CheckData),
    DomainInfo(domain::InfoData),
    DomainCreate(domain::CreateData),
    DomainUpdate(domain::UpdateData),
    DomainRenew(domain::RenewData),
    DomainTransfer(domain::TransferData),
    DnsLuContact(dnslu::ContactData),
    DnsLuDomain(dnslu::DomainData),
    DnsLuMove(dnslu::MoveData),
    Applied(crate::launch::Applied),
    Application(crate::launch::Shown),
    Claims(crate::launch::Claims),
    HostCheck(host::CheckData),
    HostInfo(host::InfoData),
    Auction(crate::auction::State),
    HostCreate(host::CreateData),
    ContactCheck(contact::CheckData),
    ContactInfo(contact::InfoData),
    ContactCreate(contact::CreateData),
    ContactTransfer(contact::TransferData),
    PreauthCreate(PreauthCreateData),
    PreauthInfo(PreauthInfoData),
    PromotionInfo(PromotionInfoData),
    Verification(Verification),
    EmailCheck(email::CheckData),
    EmailInfo(email::InfoData),
    EmailCreate(email::CreateData),
    EmailRenew(email::RenewData),
    EmailTransfer(email::TransferData),
    WatchInfo(watch::InfoData),
    WatchCreate(watch::CreateData),
    WatchRenew(watch::RenewData),
    ProtectionCheck(protection::CheckData),
    ProtectionInfo(protection::InfoData),
    ProtectionCreate(protection::CreateData),
    ProtectionRenew(protection::RenewData),
}

impl From<()> for Data {
    fn from((): ()) -> Self {
        Self::None
    }
}

impl From<Option<poll::Message>> for Data {
    fn from(message: Option<poll::Message>) -> Self {
        Self::Poll(message)
    }
}

impl From<poll::Message> for Data {
    fn from(message: poll::Message) -> Self {
        Self::Poll(Some(message))
    }
}

/// Writes the frame of a success. A code that is no standard success is written as 1000.
///
/// Extensions outside `services` are left out. A poll message has to be delivered whole, so its
/// data outside `services` moves into `extValue` (RFC 9038).
pub fn write_success(response: &Response<Data>, services: &Services) -> String {
    let is_valid = response.code.is_standard() && response.code.is_success();
    let code = if is_valid {
        response.code
    } else {
        ResultCode::SUCCESS
    };
    let is_poll = matches!(response.data, Data::Poll(_));
    let section = |out: &mut Writer, current| {
        response.data.write(&mut Sections {
            out,
            current,
            services,
            is_poll,
        });
    };
    let notice = match &response.data {
        Data::Poll(Some(poll::Message::DnsLu(notice))) => Some(notice),
        _ => None,
    };
    let client_id = response.client_transaction_id.as_deref();
    write_response(client_id, &response.server_transaction_id, |out| {
        write_result(out, code, code.message(), |out| {
            section(out, Section::Unhandled)
        });
        if let Some(queue) = &response.message_queue {
            queue.write(out, notice);
        }
        out.unless_empty("resData", |out| section(out, Section::Data));
        out.unless_empty("extension", |out| section(out, Section::Extension));
    })
}

/// Writes the frame of a refusal, which is valid whatever it quotes. A code that is no standard
/// refusal is written as 2400.
pub fn write_refusal(refusal: &Refusal) -> String {
    let is_valid = refusal.code.is_standard() && !refusal.code.is_success();
    let code = if is_valid {
        refusal.code
    } else {
        ResultCode::COMMAND_FAILED
    };
    let message = if refusal.message.is_empty() {
        code.message()
    } else {
        &refusal.message
    };
    let client_id = refusal.client_transaction_id.as_deref();
    write_response(client_id, &refusal.server_transaction_id, |out| {
        write_result(out, code, message, |out| {
            for detail in &refusal.details {
                detail.write(out);
            }
        });
    })
}

fn write_response(
    client_id: Option<&str>,
    server_id: &str,
    content: impl FnOnce(&mut Writer),
) -> String {
    Writer::frame(|out| {
        out.element("response", |out| {
            content(out);
            out.element("trID", |out| {
                write_transaction_ids(out, client_id, server_id)
            });
        });
    })
}

fn write_result(
    out: &mut Writer,
    code: ResultCode,
    message: &str,
    details: impl FnOnce(&mut Writer),
) {
    out.element_with("result", &[("code", Some(&code.to_string()))], |out| {
        out.leaf("msg", message);
        details(out);
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, for_many, write};
    use crate::{Availability, Login, Status, decode, grace, namespace};

    fn echo<C: crate::Command<Data: Into<Data> + Default>>(
        data: C::Data,
        services: &Services,
    ) -> C::Data {
        let xml = write(
            Response {
                data,
                ..Response::default()
            },
            services,
        );
        decode::<C>(xml.as_bytes()).unwrap().data
    }

    #[test]
    fn only_the_extensions_of_the_login_are_written() {
        let login = Login {
            extensions: vec![namespace::GRACE.into()],
            ..Login::default()
        };
        for_many(|random| {
            let data = domain::InfoData {
                grace_statuses: vec![grace::Status::AddPeriod],
                ..random.domain()
            };
            let expected = domain::InfoData {
                dnssec: Default::default(),
                ..data.clone()
            };
            assert_eq!(echo::<domain::Info>(data, &Services::of(&login)), expected);
        });
    }

    #[test]
    fn a_long_reason_is_cut_to_what_the_schema_carries() {
        let result = |length| {
            let reason = Some("é".repeat(length));
            domain::CheckData {
                results: vec![Availability {
                    name: "a".into(),
                    available: false,
                    reason,
                }],
                ..Default::default()
            }
        };
        assert_eq!(
            echo::<domain::Check>(result(33), &Services::all()),
            result(32)
        );
    }

    #[test]
    fn a_host_has_a_status_and_only_those_of_its_schema() {
        let statuses = vec![
            Status::ClientHold.into(),
            Status::Other("odd".into()).into(),
        ];
        let data = host::InfoData {
            statuses,
            ..Random::seeded().host()
        };
        assert_eq!(
            echo::<host::Info>(data, &Services::all()).statuses,
            [Status::Ok.into()]
        );
    }
}

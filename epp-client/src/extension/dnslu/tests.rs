//! The frames here are typed from the registry's manual. They have no schema to meet.

use super::*;
use crate::server::Request;
use crate::testing::{frame, response};
use crate::{
    Command, Extended, TransferOperation, TransferStatus, decode, encode, mask_secrets, poll,
};

const DAY: &str = "2031-03-04T05:06:07Z";

fn ext(content: &str) -> String {
    format!("<extension><dnslu:ext xmlns:dnslu=\"{DNSLU}\">{content}</dnslu:ext></extension>")
}

/// The command is written with `expected`, masked without loss, and read by a server.
#[track_caller]
fn sent(command: &impl Command, expected: &str) -> Request {
    let xml = encode(command, "order-1");
    assert!(xml.contains(&ext(expected)), "{xml}");
    assert!(mask_secrets(&xml).contains(&ext(expected)) && !mask_secrets(&xml).contains("hush"));
    let request = Request::parse(xml.as_bytes()).unwrap();
    assert_eq!(request.client_transaction_id.as_deref(), Some("order-1"));
    request
}

#[test]
fn extensions_stand_beside_their_commands() {
    fn check<C: Command>(command: C, extension: Extension, expected: &str) {
        let mut command = Extended::from(command);
        command.extensions.dnslu = Some(extension);
        assert_eq!(sent(&command, expected).extended, command.extensions);
    }
    let name = || "moien.lu".to_owned();
    check(
        crate::domain::Create {
            name: name(),
            auth_info: "hush".into(),
            ..Default::default()
        },
        Extension::DomainCreate {
            idn: None,
            statuses: vec![Status::Inactive],
        },
        "<dnslu:create><dnslu:domain><dnslu:status s=\"inactive\"/></dnslu:domain></dnslu:create>",
    );
    check(
        crate::domain::Delete { name: name() },
        Extension::DomainDelete(Deletion::At(DAY.parse().unwrap())),
        &format!(
            "<dnslu:delete><dnslu:domain><dnslu:op>setDate</dnslu:op>\
             <dnslu:delDate>{DAY}</dnslu:delDate></dnslu:domain></dnslu:delete>"
        ),
    );
    check(
        crate::contact::Update {
            id: "C-77".into(),
            ..Default::default()
        },
        Extension::ContactUpdate {
            add: [(Field::Email, false), (Field::Name, true)].into(),
            remove: Disclosure::new(),
        },
        "<dnslu:update><dnslu:contact><dnslu:add><dnslu:disclose><dnslu:name flag=\"1\"/>\
         <dnslu:email flag=\"0\"/></dnslu:disclose></dnslu:add></dnslu:contact></dnslu:update>",
    );
}

#[test]
fn only_a_transfer_is_a_standard_command() {
    let terms = Terms {
        registrant: Some("ªH-77".into()),
        ..Terms::default()
    };
    let operation = TransferOperation::Request;
    let transfer = Move {
        kind: MoveKind::Transfer,
        operation,
        name: "moien.lu".into(),
        terms,
    };
    let holder = "<dnslu:registrant>ªH-77</dnslu:registrant></dnslu:domain>";
    let request = sent(
        &transfer,
        &format!("<dnslu:transfer><dnslu:domain>{holder}</dnslu:transfer>"),
    );
    assert_eq!(
        request.extended.dnslu,
        Some(Extension::DomainTransfer(transfer.terms.clone()))
    );

    let trade = Move {
        kind: MoveKind::Trade,
        ..transfer
    };
    let expected = format!(
        "<dnslu:command><dnslu:trade op=\"request\"><dnslu:domain>\
         <dnslu:name>moien.lu</dnslu:name>{holder}</dnslu:trade>\
         <dnslu:clTRID>order-1</dnslu:clTRID></dnslu:command>"
    );
    assert_eq!(
        sent(&crate::ResultOnly(&trade), &expected).action,
        trade.into()
    );

    let faulty = expected.replace("request", "ask");
    let error = Request::parse(&frame(&ext(&faulty))).unwrap_err();
    assert_eq!(
        (error.code.0, error.client_transaction_id.as_deref()),
        (2005, Some("order-1"))
    );
}

#[test]
fn a_transfer_is_read_without_an_actor() {
    let content = format!(
        "<resData><d:trnData><d:name>moien.lu</d:name><d:trStatus>pending</d:trStatus>\
         <d:reID>alpha</d:reID><d:reDate>2031-01-01T00:00:00Z</d:reDate></d:trnData></resData>{}",
        ext(&format!(
            "<dnslu:resData><dnslu:trnData><dnslu:domain><dnslu:trDate>{DAY}</dnslu:trDate>\
             </dnslu:domain></dnslu:trnData></dnslu:resData>"
        ))
    );
    let data = decode::<Move>(&response(1001, &content))
        .unwrap()
        .data
        .unwrap();
    assert_eq!(
        (data.status, data.date),
        (TransferStatus::Pending, DAY.parse().ok())
    );
    assert_eq!(decode::<Move>(&response(1000, "")).unwrap().data, None);
}

#[test]
fn a_notice_is_read_from_the_text_of_a_message() {
    for (number, event) in [
        (6, Event::MoveAborted(MoveKind::TransferTrade)),
        (14, Event::CreatedReserved),
        (26, Event::TransferredAway),
        (27, Event::Other(27)),
    ] {
        let queue = format!(
            "<msgQ count='2' id='9'><msg lang='en'><l:pollmsg xmlns:l='{DNSLU}' type='{number}'>\
             <l:roid>D5-LU</l:roid><l:object>moien.lu</l:object><l:exDate>{DAY}</l:exDate>\
             <l:ns name='all'>No answer</l:ns></l:pollmsg></msg></msgQ>"
        );
        let notice = Notice {
            event,
            repository_id: "D5-LU".into(),
            object: "moien.lu".into(),
            expires: DAY.parse().ok(),
            name_servers: vec![("all".into(), "No answer".into())],
            ..Notice::default()
        };
        let message = decode::<poll::Request>(&response(1301, &queue))
            .unwrap()
            .data;
        assert_eq!(
            (message, event.number()),
            (Some(poll::Message::DnsLu(notice)), number)
        );
    }
}

//! Any frame is read or refused. What is written about it is XML to another parser as well.
#![no_main]

use eppgate_epp_client::server::{Action, Request, write_refusal};
use eppgate_epp_client::{
    Greeting, contact, decode, domain, encode, host, mask_secrets, poll, summarize,
};
use roxmltree::Document;

libfuzzer_sys::fuzz_target!(|frame: &[u8]| {
    read_as_server(frame);
    if summarize(frame).is_ok() {
        read_as_client(frame);
    }
    if let Ok(greeting) = Greeting::parse(frame) {
        Document::parse(&greeting.to_xml()).unwrap();
    }
    assert_masked(&String::from_utf8_lossy(frame));
});

fn read_as_server(frame: &[u8]) {
    let action = match Request::parse(frame) {
        Ok(request) => request.action,
        Err(error) => {
            let code = error.code;
            let answer = write_refusal(&error.into());
            Document::parse(&answer).unwrap();
            return assert_eq!(summarize(answer.as_bytes()).unwrap().code, code);
        }
    };
    let rewritten = match &action {
        Action::ContactCreate(command) => encode(command, ""),
        Action::DomainCreate(command) => encode(command, ""),
        Action::DomainTransfer(command) => encode(command, ""),
        Action::HostCreate(command) => encode(command, ""),
        Action::Login(command) => encode(command, ""),
        _ => return,
    };
    Document::parse(&rewritten).unwrap();
    assert_eq!(Request::parse(rewritten.as_bytes()).unwrap().action, action);
}

/// A response does not name its command, so it is read as the answer to each.
fn read_as_client(frame: &[u8]) {
    let _ = decode::<domain::Check>(frame);
    let _ = decode::<domain::Info>(frame);
    let _ = decode::<domain::Create>(frame);
    let _ = decode::<domain::Renew>(frame);
    let _ = decode::<domain::Transfer>(frame);
    let _ = decode::<contact::Check>(frame);
    let _ = decode::<contact::Info>(frame);
    let _ = decode::<contact::Create>(frame);
    let _ = decode::<contact::Transfer>(frame);
    let _ = decode::<host::Check>(frame);
    let _ = decode::<host::Info>(frame);
    let _ = decode::<host::Create>(frame);
    let _ = decode::<poll::Request>(frame);
}

fn assert_masked(frame: &str) {
    let masked = mask_secrets(frame);
    let Ok(document) = Document::parse(&masked) else {
        return;
    };
    let is_secret = |node: &roxmltree::Node| matches!(node.tag_name().name(), "pw" | "newPW");
    for secret in document.descendants().filter(is_secret) {
        assert!(
            secret
                .text()
                .unwrap_or_default()
                .bytes()
                .all(|byte| byte == b'*'),
            "{masked}"
        );
    }
}

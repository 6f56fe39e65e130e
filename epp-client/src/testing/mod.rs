//! Support for this crate's tests.
//!
//! If `EPP_SAMPLES` names a folder, every frame that the tests expect to be valid is written to it,
//! for a schema validator.

mod fees;
mod objects;
mod random;

use std::fmt::Debug;
use std::hash::{DefaultHasher, Hash, Hasher};

pub use random::Random;

use crate::server::{Action, Data, Request, RequestError, Services, write_success};
use crate::{Command, Response, ResultCode, decode, encode, mask_secrets, namespace};

const CASES: usize = 100;

/// Runs `check` on many seeded cases.
pub fn for_many(mut check: impl FnMut(&mut Random)) {
    let mut random = Random::seeded();
    for _ in 0..CASES {
        check(&mut random);
    }
}

/// Hands a frame, and its masked twin, to the schema validator.
pub fn sample(frame: String) -> String {
    if let Some(folder) = std::env::var_os("EPP_SAMPLES") {
        for frame in [&frame, &mask_secrets(&frame)] {
            let mut hasher = DefaultHasher::new();
            frame.hash(&mut hasher);
            let path = std::path::Path::new(&folder).join(format!("{:x}.xml", hasher.finish()));
            std::fs::write(path, frame).unwrap();
        }
    }
    frame
}

/// Asserts that the server reads what the client wrote, and that no list in the frame is empty.
pub fn commands_survive<C: Command + Into<Action>>(make: impl Fn(&mut Random) -> C) {
    for_many(|random| {
        let command = make(random);
        let id = random.token(3..=64);
        let frame = sample(encode(&command, &id));
        let request =
            Request::parse(frame.as_bytes()).unwrap_or_else(|error| panic!("{error}: {frame}"));
        assert_eq!(
            (request.action, request.client_transaction_id),
            (command.into(), Some(id))
        );
        for list in ["extension", "svcExtension", "chg", "add", "rem", "ns"] {
            let is_empty = [':', '<']
                .iter()
                .any(|before| frame.contains(&format!("{before}{list}/>")));
            assert!(
                !is_empty || (list == "chg" && frame.contains("rgp:restore")),
                "{frame}"
            );
        }
    });
}

/// Asserts that the client reads what the server wrote.
pub fn answers_survive<C>(make: impl Fn(&mut Random) -> C::Data)
where
    C: Command<Data: Into<Data> + Clone + PartialEq + Debug>,
{
    for_many(|random| {
        let response = Response {
            code: ResultCode::SUCCESS,
            data: make(random),
            client_transaction_id: random.maybe(|random| random.token(3..=64)),
            server_transaction_id: random.token(3..=64),
            message_queue: random.maybe(Random::message_queue),
        };
        let frame = write(response.clone(), &Services::all());
        assert_eq!(decode::<C>(frame.as_bytes()), Ok(response), "{frame}");
    });
}

/// The frame of a response with data of any type.
pub fn write(response: Response<impl Into<Data>>, services: &Services) -> String {
    let Response {
        code,
        data,
        client_transaction_id,
        server_transaction_id,
        message_queue,
    } = response;
    let data = data.into();
    let response = Response {
        code,
        data,
        client_transaction_id,
        server_transaction_id,
        message_queue,
    };
    sample(write_success(&response, services))
}

/// A frame in which the prefixes `d`, `h`, `c`, `s` and `r` are declared.
pub fn frame(content: &str) -> Vec<u8> {
    use namespace::{CONTACT, DNSSEC, DOMAIN, EPP, GRACE, HOST};
    format!(
        "<epp xmlns='{EPP}' xmlns:d='{DOMAIN}' xmlns:h='{HOST}' xmlns:c='{CONTACT}' \
         xmlns:s='{DNSSEC}' xmlns:r='{GRACE}'>{content}</epp>"
    )
    .into_bytes()
}

/// The frame of a command with the id `order-1`.
pub fn command(content: &str) -> Vec<u8> {
    frame(&format!(
        "<command>{content}<clTRID>order-1</clTRID></command>"
    ))
}

/// The frame of a response with `content` after its result.
pub fn response(code: u16, content: &str) -> Vec<u8> {
    frame(&format!(
        "<response><result code='{code}'><msg>Done</msg></result>{content}\
         <trID><svTRID>srv-1</svTRID></trID></response>"
    ))
}

/// What a client makes of `data` in a success.
pub fn read_data<C: Command>(data: &str) -> C::Data {
    decode::<C>(&response(1000, &format!("<resData>{data}</resData>")))
        .unwrap()
        .data
}

/// Asserts that the command is refused with `code` and a reason that holds `hint`, and that its id
/// is echoed.
#[track_caller]
pub fn assert_refused(content: &str, code: u16, hint: &str) -> RequestError {
    let error = Request::parse(&command(content)).unwrap_err();
    assert!(
        error.code.0 == code && error.reason.contains(hint),
        "{content}: {error}"
    );
    assert_eq!(error.client_transaction_id.as_deref(), Some("order-1"));
    sample(crate::server::write_refusal(&error.clone().into()));
    error
}

//! Any bytes get a well-formed answer, and what is accepted survives the store.
#![no_main]

use eppgate_payload_spec::{Next, Payload, ReadOptions, Request, ResultCode, decode, split};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(text) = decode(bytes, None) else {
        return;
    };
    for text in split(&text) {
        if let Ok(payload) = Payload::parse(text) {
            assert_eq!(Payload::parse(&payload.to_string()), Ok(payload));
        }
        match Request::read(text, &ReadOptions::default()) {
            Ok((request, _)) => run(&request),
            Err(rejected) => assert_response(&rejected.reply.refuse(&rejected.refusal)),
        }
    }
});

fn run(request: &Request) {
    let restored = Request::from_stored(&request.to_stored()).unwrap();
    assert_eq!(restored.content(), request.content());
    assert_eq!(
        restored.reply().acknowledge(),
        request.reply().acknowledge()
    );
    let response = if restored.is_composite() {
        run_composite(&restored)
    } else {
        echo(&restored)
    };
    assert_response(&response);
    assert_response(&request.reply().status_of(&response));
}

fn run_composite(composite: &Request) -> String {
    let mut answered = Vec::new();
    loop {
        match composite.proceed(&answered) {
            Next::Run(number, subrequest) => {
                assert_eq!(subrequest.member(), composite.member());
                assert_eq!(subrequest.effective_member(), composite.effective_member());
                answered.push((number, echo(&subrequest)));
            }
            Next::Respond(response) => return response,
        }
    }
}

/// A response that repeats the sender's text, so that later subrequests have something to paste.
fn echo(request: &Request) -> String {
    let mut body = Payload::from_iter(request.kept());
    for key in ["contact.id", "contact.name", "domain.name"] {
        body.push_opt(key, request.text(key));
    }
    request.reply().respond(ResultCode::SUCCESS, &[], &body)
}

/// No value has become a field, or ended the payload.
fn assert_response(response: &str) {
    assert_eq!(split(response), [response]);
    let fields = Payload::parse(response).unwrap();
    for wanted in ["response.type", "result.code"] {
        assert_eq!(
            fields.iter().filter(|(key, _)| *key == wanted).count(),
            1,
            "{response}"
        );
    }
}

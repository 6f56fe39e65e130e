//! The frames here are written from RFC 8334's description, not by the encoder.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::*;
use crate::namespace::{LAUNCH, MARK, SIGNED_MARK};
use crate::poll::{self, Message};
use crate::server::Request;
use crate::testing::{assert_refused, command, response, sample};
use crate::{Extended, decode, domain, encode};

fn mark() -> String {
    format!(
        "<g:signedMark xmlns:g='{SIGNED_MARK}' id='m'><g:id>7-1</g:id>\
         <g:notBefore>2030-01-01T00:00:00Z</g:notBefore>\
         <g:notAfter>2031-01-01T00:00:00Z</g:notAfter><mark xmlns='{MARK}'>\
         <trademark><label>Kettle</label></trademark><court><label>ket-tle</label></court>\
         </mark><Signature xmlns='urn:x'>unread</Signature></g:signedMark>"
    )
}

fn create(content: &str) -> String {
    format!(
        "<create><d:create><d:name>kettle.example</d:name><d:authInfo><d:pw>secret</d:pw>\
         </d:authInfo></d:create></create><extension><create xmlns='{LAUNCH}' type='application'>\
         <phase name='early'>custom</phase>{content}</create></extension>"
    )
}

fn form_in(content: &str) -> Create {
    match Request::parse(&command(&create(content)))
        .unwrap()
        .extended
        .launch
    {
        Some(Form::Create(form)) => form,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_mark_says_the_same_as_xml_in_base64_and_in_its_file() {
    let plain = form_in(&mark()).plain_marks.remove(0);
    assert_eq!(plain.labels, ["kettle", "ket-tle"]);
    assert_eq!(plain.not_after.to_string(), "2031-01-01T00:00:00Z");
    let encoded = STANDARD.encode(mark());
    let file = format!(
        "Marks: Kettle\n-----BEGIN ENCODED SMD-----\n{encoded}\n-----END ENCODED SMD-----\n"
    );
    assert_eq!(SignedMark::decode(&file), Ok(plain));
    assert!(SignedMark::decode("no mark!").is_err());
    assert!(SignedMark::decode(&STANDARD.encode("<other/>")).is_err());
    assert_refused(
        &create("<codeMark><code>1</code></codeMark>"),
        2102,
        "signed mark",
    );
}

#[test]
fn a_create_carries_marks_and_notices_beside_a_reference_and_a_consent() {
    let encoded = STANDARD.encode(mark());
    let form = form_in(&format!(
        "<encodedSignedMark xmlns='{SIGNED_MARK}'>\n{encoded}\n</encodedSignedMark>\
         <notice><noticeID validatorID='tmch'>n-1</noticeID>\
         <notAfter>2030-01-03T00:00:00Z</notAfter>\
         <acceptedDate>2030-01-02T00:00:00Z</acceptedDate></notice>"
    ));
    assert_eq!(
        (&form.phase, form.kind),
        (&Phase::named("early"), Some(CreateKind::Application))
    );
    assert_eq!(
        (&form.encoded_marks, &*form.notices[0].id),
        (&vec![encoded], "n-1")
    );

    let mut frame = Extended::from(domain::Create {
        name: "a.example".into(),
        ..Default::default()
    });
    assert!(form.has_long_lines);
    frame.extensions.launch = Some(Form::Create(Create {
        has_long_lines: false,
        ..form
    }));
    frame.extensions.reference = Some("order-7".into());
    frame.extensions.consent = Some("agreed".into());
    let xml = sample(encode(&Apply(frame.clone()), ""));
    assert_eq!(
        Request::parse(xml.as_bytes()).unwrap().extended,
        frame.extensions
    );
    assert!(xml.lines().count() > 2, "{xml}");
}

#[test]
fn a_decision_names_its_application() {
    let frame = response(
        1301,
        &format!(
            "<msgQ count='1' id='4'/><resData><d:panData><d:name paResult='0'>a.example</d:name>\
             <d:paTRID><svTRID>s-1</svTRID></d:paTRID><d:paDate>2030-01-01T00:00:00Z</d:paDate>\
             </d:panData></resData><extension><infData xmlns='{LAUNCH}'><phase>sunrise</phase>\
             <applicationID>71</applicationID><status s='rejected'>Outbid</status></infData>\
             </extension>"
        ),
    );
    let Some(Message::Application(report)) = decode::<poll::Request>(&frame).unwrap().data else {
        panic!("no report");
    };
    let Standing {
        application_id,
        state,
        reason,
        ..
    } = report.standing().clone();
    assert_eq!((report.name(), state), ("a.example", Some(State::Rejected)));
    assert_eq!(
        (application_id.as_deref(), reason.as_deref()),
        (Some("71"), Some("Outbid"))
    );
}

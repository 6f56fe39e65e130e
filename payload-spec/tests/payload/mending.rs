//! What convenience mode mends when a request is read.

use eppgate_payload_spec::{Next, ReadOptions, Refusal, Request};

use crate::{CONTACT, payload, reject, summary};

fn mend(text: &str) -> Result<Request, Refusal> {
    match Request::read_mending(text, &ReadOptions::default()) {
        Ok((request, _)) => Ok(request),
        Err(rejected) => Err(rejected.refusal),
    }
}

/// Returns a contact with this telephone number and no authinfo.
fn contact(number: &str) -> String {
    CONTACT
        .replace("+352.20000001", number)
        .replace("contact.authinfo: contact-secret\n", "")
}

#[test]
fn only_a_number_that_names_its_country_is_put_into_form() {
    for (sent, expected) in [
        ("+35220000001", Some("+352.20000001")),
        ("+1(613)555-0142", Some("+1.6135550142")),
        ("0044 (0)117 496 0123", Some("+44.1174960123")),
        ("+49\u{a0}221\u{2013}4710", Some("+49.2214710")),
        ("+39 06 1234567", Some("+39.061234567")),
        ("+3.5220000001", Some("+3.5220000001")),
        ("0117 496 0123", None),
        ("441174960123", None),
        ("+44 117 496 0123 x12", None),
        ("+4411749601234567890", None),
        ("\"+441174960123\n4\"", None),
    ] {
        let text = payload("contact.create", &contact(sent));
        match mend(&text) {
            Ok(request) => {
                assert_eq!(request.text("contact.voice.number"), expected);
                assert_eq!(request.text("contact.authinfo"), None);
                assert_eq!(request.unmended_refusal(), Some(&reject(&text).refusal));
            }
            Err(refusal) => {
                assert_eq!(refusal, reject(&text).refusal);
                assert_eq!(expected, None);
            }
        }
    }
    let sound = mend(&payload("contact.create", CONTACT)).unwrap();
    assert_eq!(sound.unmended_refusal(), None);
    assert_eq!(sound.text("contact.authinfo"), Some("contact-secret"));
}

#[test]
fn the_largest_composite_is_mended_to_its_end_and_stays_so_in_the_store() {
    let mut body = String::new();
    for number in 1..=100 {
        let lines = format!("request.type: contact.create\n{}", contact("+35220000001"));
        body.extend(lines.lines().map(|line| format!("Sub.{number}.{line}\n")));
    }
    let text = payload("composite", &body);

    let stored = Request::from_stored(&mend(&text).unwrap().to_stored()).unwrap();

    assert_eq!(stored.drafts().count(), 100);
    let Next::Run(1, first) = stored.proceed(&[]) else {
        panic!("nothing is to run")
    };
    assert_eq!(first.text("contact.voice.number"), Some("+352.20000001"));
    let refusal = mend(&(text + "sub.100.contact.fax: 12\n")).unwrap_err();
    assert_eq!(
        summary(&refusal.without_mendable_faults()),
        ["20005 sub.100.contact.fax"]
    );
}

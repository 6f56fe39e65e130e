//! Any message gives a bounded thread and a bounded number of payloads, or a refusal.
#![no_main]

libfuzzer_sys::fuzz_target!(|message: &[u8]| mail::extract(message));

// `headers` names `common::mail::Thread`. This crate stands in for `common`, which needs a store.
extern crate self as common;

/// The front end's own files, under a parent that needs no store.
#[path = "../../../src/frontend/mail"]
mod mail {
    mod alternatives;
    mod cues;
    mod encodings;
    mod flowed;
    mod found;
    mod headers;
    mod html;
    mod lines;
    mod links;
    mod mime;
    mod parts;
    mod prose;
    mod quotations;
    mod quoted;
    mod refusals;

    use self::mime::Part;

    const PAYLOADS: usize = 3;

    pub struct Thread {
        pub subject: String,
        pub message_id: Option<String>,
        pub references: Vec<String>,
    }

    pub fn extract(message: &[u8]) {
        let message = mime::with_usual_line_ends(message);
        let Ok(mail) = Part::message(&message) else {
            return;
        };
        read_headers(&mail);
        let Ok(found) = parts::read(&mail, PAYLOADS) else {
            return;
        };
        let payloads = found.payloads;
        assert!(payloads.len() <= PAYLOADS);
        assert!(payloads.iter().all(|payload| !payload.trim().is_empty()));
    }

    fn read_headers(mail: &Part<'_>) {
        let is_from_daemon =
            headers::author(mail).is_some_and(|author| author.starts_with("MAILER-DAEMON@"));
        assert!(headers::is_automatic_answer(mail, None) || !is_from_daemon);
        let thread = headers::thread(mail);
        assert!(headers::is_reply_or_forward(mail) || thread.references.is_empty());
        assert!(thread.subject.chars().count() <= 200 && thread.references.len() <= 20);
        assert!(
            thread
                .references
                .iter()
                .chain(&thread.message_id)
                .all(|id| !id.is_empty())
        );
    }
}

//! Any message gives a bounded number of payloads, or a refusal.
#![no_main]

libfuzzer_sys::fuzz_target!(|message: &[u8]| mail::extract(message));

/// The gateway's own files, under a parent that needs no store.
#[path = "../../../src/frontend/mail"]
mod mail {
    mod alternatives;
    mod flowed;
    mod html;
    mod lines;
    mod links;
    mod parts;
    mod prose;

    use eppgate_payload_spec::{Refusal, ResultCode};

    const PAYLOADS: usize = 3;

    pub fn extract(message: &[u8]) {
        let Ok(mail) = parts::parse(message) else { return };
        let Ok(payloads) = parts::payloads(&mail, PAYLOADS) else { return };
        assert!(payloads.len() <= PAYLOADS);
        assert!(payloads.iter().all(|payload| !payload.trim().is_empty()));
    }

    fn unreadable(message: impl Into<String>) -> Refusal {
        Refusal::new(ResultCode::COMMAND_SYNTAX_ERROR, message)
    }

    fn too_many_payloads(limit: usize) -> Refusal {
        unreadable(format!("more than {limit} payloads"))
    }
}

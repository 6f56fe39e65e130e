//! Launch phases, applications and their decisions.

mod applications;
mod lost_replies;
mod overtaken;
mod phases;
mod registrars;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::support::*;

const LANDRUSH: &str = "policy.phase = [{ name = 'landrush' }]";

fn apply(name: &str, registrant: &str) -> Request {
    domain("apply", name).with_contact(1, "registrant", registrant)
}

fn application(name: &str, registrant: &str) -> Request {
    let request = Request::new("application.create").with("domain.name", name);
    request
        .with("application.authinfo", "First-secret-1")
        .with_contact(1, "registrant", registrant)
}

fn about(verb: &str, id: &str) -> Request {
    Request::new(&format!("application.{verb}")).with("application.id", id)
}

fn replacement(id: &str, name: &str, registrant: &str) -> Request {
    let request = about("modify", id).with("domain.name", name);
    request
        .with("application.authinfo", "Other-secret-2")
        .with_contact(1, "registrant", registrant)
}

/// Gives the application's id.
#[track_caller]
fn submit(member: &Member<'_>, request: Request) -> String {
    member
        .send(request)
        .assert_ok()
        .get("application.id")
        .to_owned()
}

fn decide(gateway: &Gateway, words: &[&str]) -> Finished {
    gateway
        .registry()
        .run(&[&["registry", "application"], words].concat())
}

/// A mark for `label` that holds until the start of the year `until`. Nobody has signed it.
fn mark(label: &str, until: u32) -> String {
    STANDARD.encode(format!(
        "<smd:signedMark xmlns:smd='urn:ietf:params:xml:ns:signedMark-1.0' id='m1'>
           <smd:id>41-7</smd:id>
           <smd:notBefore>2001-01-01T00:00:00Z</smd:notBefore>
           <smd:notAfter>{until}-01-01T00:00:00Z</smd:notAfter>
           <mark xmlns='urn:ietf:params:xml:ns:mark-1.0'>
             <trademark><label>spare</label><label>{label}</label></trademark>
           </mark>
         </smd:signedMark>"
    ))
}

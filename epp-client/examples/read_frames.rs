//! Reads the EPP frames in the files given as arguments, and says what each one is.
//!
//! ```text
//! cargo run -p eppgate-epp-client --example read_frames -- traces/*.xml
//! ```
//!
//! It fails if a frame cannot be read although this crate implements all of its namespaces.

use std::process::ExitCode;

use eppgate_epp_client::server::Request;
use eppgate_epp_client::{
    Command, Error, Greeting, Logout, balance, contact, decode, domain, email, host, namespace,
    poll, protection, watch,
};
use quick_xml::NsReader;
use quick_xml::events::Event;
use quick_xml::name::ResolveResult;

type Outcome = Result<String, Box<dyn std::error::Error>>;

/// The namespace and the name of an element.
type Name = (String, String);

fn main() -> ExitCode {
    let paths: Vec<_> = std::env::args_os().skip(1).collect();
    if paths.is_empty() {
        eprintln!("usage: read_frames FILE...");
        return ExitCode::FAILURE;
    }
    let mut status = ExitCode::SUCCESS;
    for path in paths {
        match read_file(path.as_ref()) {
            Ok(description) => println!("{}: {description}", path.display()),
            Err(error) => {
                eprintln!("{}: FAILED: {error}", path.display());
                status = ExitCode::FAILURE;
            }
        }
    }
    status
}

fn read_file(path: &std::path::Path) -> Outcome {
    let frame = std::fs::read_to_string(path)?;
    let elements = elements(&frame)?;
    let is_ours = |uri: &str| {
        uri == namespace::EPP
            || namespace::OBJECTS.contains(&uri)
            || namespace::EXTENSIONS.contains(&uri)
    };
    let foreign = elements
        .iter()
        .find(|(uri, _)| !uri.is_empty() && !is_ours(uri));
    match (read_frame(frame.as_bytes(), &elements), foreign) {
        (Err(_), Some((uri, _))) => Ok(format!("skipped, as it uses {uri}")),
        (outcome, _) => outcome,
    }
}

fn elements(frame: &str) -> Result<Vec<Name>, quick_xml::Error> {
    let mut reader = NsReader::from_str(frame);
    let mut names = Vec::new();
    loop {
        match reader.read_resolved_event()? {
            (resolved, Event::Start(tag) | Event::Empty(tag)) => {
                let uri = if let ResolveResult::Bound(uri) = resolved {
                    uri.0
                } else {
                    ""
                };
                names.push((uri.to_owned(), tag.local_name().into_inner().to_owned()));
            }
            (_, Event::Eof) => return Ok(names),
            _ => {}
        }
    }
}

fn read_frame(frame: &[u8], elements: &[Name]) -> Outcome {
    match elements.get(1).map(|(_, name)| name.as_str()) {
        Some("greeting") => Ok(format!("greeting of {}", Greeting::parse(frame)?.server_id)),
        Some("response") => read_response(frame, elements),
        _ => Ok(Request::parse(frame).map(|_| "command".to_owned())?),
    }
}

/// A response does not name its command, so its data has to tell.
fn read_response(frame: &[u8], elements: &[Name]) -> Outcome {
    let data = elements
        .iter()
        .skip_while(|(_, name)| name != "resData")
        .nth(1);
    match data.map_or(("", ""), |(uri, name)| (uri, name)) {
        ("", "") => answer::<Logout>(frame),
        (namespace::DOMAIN, "chkData") => answer::<domain::Check>(frame),
        (namespace::DOMAIN, "infData") => answer::<domain::Info>(frame),
        (namespace::DOMAIN, "creData") => answer::<domain::Create>(frame),
        (namespace::DOMAIN, "renData") => answer::<domain::Renew>(frame),
        (namespace::DOMAIN, "trnData") => answer::<domain::Transfer>(frame),
        (namespace::BALANCE, "infData") => answer::<balance::Info>(frame),
        (namespace::HOST, "chkData") => answer::<host::Check>(frame),
        (namespace::HOST, "infData") => answer::<host::Info>(frame),
        (namespace::HOST, "creData") => answer::<host::Create>(frame),
        (namespace::CONTACT, "chkData") => answer::<contact::Check>(frame),
        (namespace::CONTACT, "infData") => answer::<contact::Info>(frame),
        (namespace::CONTACT, "creData") => answer::<contact::Create>(frame),
        (namespace::CONTACT, "trnData") => answer::<contact::Transfer>(frame),
        (namespace::EMAIL, "chkData") => answer::<email::Check>(frame),
        (namespace::EMAIL, "infData") => answer::<email::Info>(frame),
        (namespace::EMAIL, "creData") => answer::<email::Create>(frame),
        (namespace::EMAIL, "renData") => answer::<email::Renew>(frame),
        (namespace::EMAIL, "trnData") => answer::<email::Transfer>(frame),
        (namespace::WATCH, "infData") => answer::<watch::Info>(frame),
        (namespace::WATCH, "creData") => answer::<watch::Create>(frame),
        (namespace::WATCH, "renData") => answer::<watch::Renew>(frame),
        (namespace::PROTECTION, "chkData") => answer::<protection::Check>(frame),
        (namespace::PROTECTION, "infData") => answer::<protection::Info>(frame),
        (namespace::PROTECTION, "creData") => answer::<protection::Create>(frame),
        (namespace::PROTECTION, "renData") => answer::<protection::Renew>(frame),
        _ => match decode::<poll::Request>(frame)?.data {
            None | Some(poll::Message::Unknown(_)) => Err("its data cannot be read".into()),
            Some(_) => Ok("poll message".to_owned()),
        },
    }
}

fn answer<C: Command>(frame: &[u8]) -> Outcome {
    match decode::<C>(frame) {
        Ok(response) => Ok(format!("response {}", response.code)),
        Err(Error::Refused(refusal)) => Ok(format!("refusal {refusal}")),
        Err(error) => Err(error.into()),
    }
}

//! A member's text stays text wherever it goes, and the data folder is its owner's alone.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use mailparse::MailHeaderMap;

use crate::support::*;

/// Starts a terminal's control sequence as ESC [ does, but XML can carry it.
const CSI: char = '\u{9b}';

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

#[test]
fn a_value_never_becomes_a_field_or_an_element() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let name = "</contact:name><x a='&amp;'/>]]>";
    let note = "\"\n.\nresult.code: 20000\n";
    let create = contact_create("markup").with("contact.name", name);
    member
        .send(create.with("addon.note", quoted(note)))
        .assert_ok();

    let shown = member.send(contact("inquire", "markup"));
    shown
        .assert_ok()
        .assert_fields(&[("contact.name", name), ("addon.note", note)]);
    let frames = gateway
        .frame_files()
        .into_iter()
        .map(|file| fs::read_to_string(file).unwrap());
    let names: Vec<_> = frames
        .flat_map(|frame| EppReply(frame).all("name"))
        .collect();
    assert!(
        !names.is_empty() && names.iter().all(|found| found == name),
        "{names:?}"
    );
}

#[test]
fn characters_that_xml_cannot_carry_are_refused_at_intake() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    for character in ['\0', '\u{8}', '\u{1b}', '\u{ffff}'] {
        let create = contact_create("control").with("contact.name", format!("a{character}b"));
        let refusal = gateway.post(member.sign(create)).refusal(400);
        refusal.assert_mentions(&format!("U+{:04X}", u32::from(character)));
        refusal
            .assert_hides(&character.to_string())
            .fault(20005, "contact.name");
    }
}

#[test]
fn a_transaction_id_drives_no_log_terminal_or_spreadsheet() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let create = domain_create("cell.shop", &member.contact())
        .with("transaction.id", quoted(&format!("=1+1{CSI}2J\nforged")))
        .with("machine.user.id", "robot");
    let file = gateway.file("create.txt", member.sign(create));
    let sent = gateway.send_files(&[&file]).success();

    let statement = |format| {
        gateway
            .run(&["statement", "M-1", "--format", format])
            .success()
    };
    assert!(statement("csv").contains(",'=1+1"));
    assert!(!sent.contains(CSI) && sent.contains("=1+1"), "{sent}");
    for output in [
        gateway.log(),
        statement("table"),
        statement("csv"),
        statement("json"),
    ] {
        let line = output.lines().find(|line| line.contains("=1+1")).unwrap();
        assert!(line.contains("forged") && !line.contains(CSI), "{line:?}");
    }
}

#[test]
fn a_subject_never_becomes_a_header() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 0);
    let subject = "=?utf-8?q?Orders=0D=0ABcc:_thief@example.org?=";
    gateway.correspond(&member.mail([member_inquire()]).header("Subject", subject));
    for file in files_of_type(&gateway.data().join("outbox"), "eml") {
        let message = fs::read(file).unwrap();
        let (headers, _) = mailparse::parse_headers(&message).unwrap();
        assert!(
            headers
                .get_first_value("Subject")
                .unwrap()
                .contains("Bcc: thief")
        );
        assert_eq!(headers.get_first_value("Bcc"), None);
    }
}

#[test]
fn xml_with_a_dtd_or_deep_nesting_is_refused() {
    let gateway = Gateway::builder().epp().start();
    let mut registrar = gateway.registrar("alpha");
    let nested = format!("{}{}", "<a>".repeat(10_000), "</a>".repeat(10_000));
    for (content, reason) in [
        ("<!DOCTYPE a [<!ENTITY b 'c'>]>", "DTD"),
        (&nested, "64 levels"),
    ] {
        assert!(
            registrar
                .send_broken(content)
                .assert_code(2001)
                .get("reason")
                .contains(reason)
        );
    }
}

#[test]
fn a_flood_of_glue_is_refused_before_the_domain_is_paid_for() {
    let gateway = Gateway::start();
    let member = gateway.member("M-1", 10);
    let create = domain_create("glue.shop", &member.contact()).with("ns.1.name", "ns.glue.shop");
    let flood = (1..=27).fold(create, |create, index| {
        create.with(
            &format!("ns.1.address.{index}.value"),
            format!("192.0.2.{index}"),
        )
    });
    gateway.assert_registry_untouched(|| {
        member
            .send(flood.clone())
            .assert_mentions("at most 26")
            .assert_refused(23006, "ns.1.name");
    });
    member
        .send(flood.without("ns.1.address.27.value"))
        .assert_billed("-10.00", "0.00");
}

#[test]
fn only_its_owner_can_read_the_data_folder() {
    let gateway = Gateway::without_shortcuts();
    gateway.correspond(&gateway.member("M-1", 0).mail([member_inquire()]));
    let mut paths = [files_in(&gateway.data()), gateway.frame_files()].concat();
    // The harness writes the one, and the other is public.
    paths.retain(|path| !path.ends_with("eppgate.toml") && !path.ends_with("cert.pem"));
    paths.extend([gateway.data(), gateway.data().join("outbox")]);
    for path in paths {
        let mode = fs::metadata(&path).unwrap().permissions().mode();
        assert_eq!(mode & 0o077, 0, "{} has mode {mode:o}", path.display());
    }
}

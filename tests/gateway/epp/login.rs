//! A session starts with a greeting and a login, keeps to its services, and ends with a logout.

use jiff::{SignedDuration, Timestamp};

use super::*;

fn domains_only() -> String {
    xml::login("alpha", EPP_PASSWORD, &[xml::uri("domain")], &[])
}

#[test]
fn the_greeting_has_the_servers_time_and_its_real_services() {
    let gateway = registry().without_shortcuts().flags(&["--sandbox"]).start();
    let mut client = gateway.epp();
    let moved = SignedDuration::from_hours(48);
    gateway.advance("2d");

    let earliest = Timestamp::now() + moved - SignedDuration::from_secs(1);
    let greeting = client.hello();

    let time: Timestamp = greeting.get("svDate").parse().unwrap();
    assert!(
        (earliest..=Timestamp::now() + moved).contains(&time),
        "{time}"
    );
    let objects = [
        "domain",
        "host",
        "contact",
        "emailFwd",
        "nameWatch",
        "defReg",
        "ext",
    ];
    assert_eq!(greeting.all("objURI"), objects.map(xml::uri));
    let extensions = [
        "secDNS",
        "rgp",
        "launch",
        "changePoll",
        "epp:unhandled-namespaces",
        "ext",
    ];
    assert_eq!(greeting.all("extURI"), extensions.map(xml::uri));
}

#[test]
fn commands_run_only_between_login_and_logout() {
    let gateway = registry().without_shortcuts().start();
    gateway.add_registrar("alpha", &[]);
    let mut client = gateway.epp();
    for command in [&xml::contact_create("early"), xml::POLL, "<logout/>"] {
        client.send(command).assert_code(2002);
    }

    client.log_in("ALPHA", EPP_PASSWORD).assert_code(1000);

    client.log_in("alpha", EPP_PASSWORD).assert_code(2002);
    client.hello().get("svID");
    client.send(xml::POLL).assert_code(1300);
    register(&mut client, "early.shop");
    assert_eq!(info(&mut client, "early.shop").get("clID"), "alpha");
    client.send("<logout/>").assert_code(1500);
    client.assert_closed();
}

#[test]
fn failed_logins_look_alike_and_the_third_closes_the_connection() {
    let gateway = registry().without_shortcuts().start();
    gateway.add_registrar("alpha", &[]);
    let mut client = gateway.epp();

    let wrong = client.log_in("alpha", "wrong-password").assert_code(2200);
    let in_process = client.log_in("gateway", EPP_PASSWORD).assert_code(2200);
    client.log_in("nobody", EPP_PASSWORD).assert_code(2501);

    client.assert_closed();
    assert_eq!(wrong.get("reason"), in_process.get("reason"));
    gateway.epp().logged_in("alpha");
}

#[test]
fn only_a_successful_login_changes_the_password_and_no_file_shows_it() {
    let gateway = registry().without_shortcuts().start();
    gateway.add_registrar("alpha", &[]);
    let change = |new| domains_only().replace("</pw>", &format!("</pw><newPW>{new}</newPW>"));
    let mut client = gateway.epp();

    client
        .send(change("stolen-secret").replace(EPP_PASSWORD, "a-wrong-guess"))
        .assert_code(2200);
    // Once its password is masked, the frame is valid.
    client.send(change("short")).assert_code(2004);
    client.send(change("second-secret")).assert_code(1000);

    gateway.kill();
    gateway.serve();
    let mut client = gateway.epp();
    client.log_in("alpha", EPP_PASSWORD).assert_code(2200);
    client.log_in("alpha", "second-secret").assert_code(1000);
    let files = files_in(&gateway.path(""))
        .into_iter()
        .flat_map(std::fs::read);
    let everything = String::from_utf8_lossy(&files.flatten().collect::<Vec<_>>()).into_owned();
    assert!(
        everything.contains("<newPW>"),
        "the trace is too quiet to prove anything"
    );
    for secret in [
        EPP_PASSWORD,
        "a-wrong-guess",
        "stolen-secret",
        "second-secret",
    ] {
        assert!(!everything.contains(secret), "{secret}");
    }
}

#[test]
fn a_login_names_only_what_the_greeting_offers() {
    let gateway = registry().without_shortcuts().start();
    gateway.add_registrar("alpha", &[]);
    let mut client = gateway.epp();
    let with_fees = xml::login(
        "alpha",
        EPP_PASSWORD,
        &[xml::uri("domain")],
        &[xml::uri("epp:fee")],
    );

    client
        .send(domains_only().replace(">en<", ">fr<"))
        .assert_code(2102);
    client
        .send(domains_only().replace("domain-1.0", "domain-2.0"))
        .assert_code(2307);
    client.send(with_fees).assert_code(2103);
    client
        .send_broken(domains_only().replace(">1.0<", ">2.0<"))
        .assert_code(2100);
    client.send(domains_only()).assert_code(1000);
}

#[test]
fn commands_and_replies_keep_to_the_services_of_the_login() {
    let gateway = registry().without_shortcuts().flags(&["--sandbox"]).start();
    let mut full = gateway.registrar("alpha");
    register(&mut full, "plain.shop");
    let mut narrow = gateway.epp();
    narrow.send(domains_only()).assert_code(1000);
    let signing = format!(
        "{}<extension><update xmlns='{}'><add><dsData><keyTag>7</keyTag><alg>13</alg>\
         <digestType>2</digestType><digest>{}</digest></dsData></add></update></extension>",
        xml::domain("update", "plain.shop", ""),
        xml::uri("secDNS"),
        "AB".repeat(32),
    );

    narrow
        .send(xml::check("contact", &["plain"]))
        .assert_code(2307);
    narrow.send(&signing).assert_code(2103);
    full.send(&signing).assert_code(1000);

    assert_eq!(info(&mut full, "plain.shop").get("keyTag"), "7");
    assert_eq!(info(&mut narrow, "plain.shop").all("extension"), [""; 0]);
    gateway
        .run(&["registry", "status", "plain.shop", "--add", "serverHold"])
        .success();
    let [whole, wrapped] =
        [full, narrow].map(|mut client| client.send(xml::POLL).assert_code(1301));
    assert_eq!(
        (whole.get("operation"), wrapped.get("operation")),
        ("update".into(), "update".into())
    );
    assert!(whole.all("extValue").is_empty() && wrapped.all("extension").is_empty());
}

#[test]
fn the_trace_has_every_frame_but_empty_polls() {
    let gateway = registry().without_shortcuts().start();
    let mut client = gateway.registrar("alpha");
    client.send(xml::POLL).assert_code(1300);
    client
        .send(xml::check("domain", &["traced.shop"]))
        .assert_code(1000);

    let files = files_of_type(&gateway.path("trace"), "xml");

    let frames: Vec<_> = files
        .iter()
        .map(|file| std::fs::read_to_string(file).unwrap())
        .collect();
    let marks = ["<greeting>", "<login>", "\"1000\"", "<check>", "chkData"];
    assert_eq!(frames.len(), marks.len());
    assert!(
        frames
            .iter()
            .zip(marks)
            .all(|(frame, mark)| frame.contains(mark)),
        "{frames:#?}"
    );
}

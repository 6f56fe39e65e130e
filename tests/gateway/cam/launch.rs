//! The launch forms: sunrise, landrush, the limited period and claims.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::*;
use crate::support::scripted::xml::{self as script, DOMAIN};
use crate::support::scripted::{Act, Scripted};

const MARKS: &str = "urn:ietf:params:xml:ns:signedMark-1.0";
const PHASES: &str = "policy.claimed_labels = { prism = 'key-of-prism' }
    policy.phase = [
        { name = 'sunrise' },
        { name = 'landrush', start = '2080-01-01T00:00:00Z' },
        { name = 'lrp', start = '2080-02-01T00:00:00Z' },
        { name = 'claims', start = '2080-03-01T00:00:00Z', end = '2080-06-01T00:00:00Z' },
    ]";

fn form(verb: &str, content: &str) -> String {
    let name = verb.split(' ').next().unwrap();
    format!("<{verb} xmlns='{LAUNCH}'>{content}</{name}>")
}

/// For the label `prism`, in Base64 on one line.
fn mark() -> String {
    STANDARD.encode(format!(
        "<signedMark xmlns='{MARKS}'><id>7-1</id><notBefore>2020-01-01T00:00:00Z</notBefore>\
         <notAfter>2090-01-01T00:00:00Z</notAfter><mark xmlns='urn:ietf:params:xml:ns:mark-1.0'>\
         <trademark><label>prism</label></trademark></mark></signedMark>"
    ))
}

/// Accepted at the start of `month`.
fn notice(month: u8) -> String {
    format!(
        "<notice><noticeID>5ca1ab1e0000000000000000042</noticeID><notAfter>2081-01-01T00:00:00.0Z\
         </notAfter><acceptedDate>2080-0{month}-01T00:00:00.0Z</acceptedDate></notice>"
    )
}

#[test]
fn the_core_takes_each_form_in_its_phase() {
    let gateway = cam(PHASES).embedded().epp().flags(&["--sandbox"]).start();
    let mut client = registrar(&gateway, "alpha", &[]);
    let begin =
        |month: u8| gateway.advance_to(format!("2080-0{month}-01T01:00:00Z").parse().unwrap());
    let apply = |content: &str| create("prism.shop", "alpha", &form("create", content));
    let reject = |id: &str| {
        gateway
            .run(&[
                "registry",
                "application",
                "reject",
                id,
                "--reason",
                "No proof",
            ])
            .success()
    };

    let claims = extension(&form("check type='claims'", "<phase>claims</phase>"));
    let checked = client.send(xml::check("domain", &["prism.shop", "lens.shop"]) + &claims);
    assert_eq!(checked.attributes("name", "exists"), ["1", "0"]);
    let sunrise = |mark: &str| {
        apply(&format!(
            "<phase>sunrise</phase><encodedSignedMark xmlns='{MARKS}'>{mark}</encodedSignedMark>"
        ))
    };
    client.send(sunrise(&mark())).assert_code(2102);
    let lines: Vec<_> = mark()
        .as_bytes()
        .chunks(76)
        .map(|bytes| String::from_utf8(bytes.into()).unwrap())
        .collect();
    let file = format!(
        "Marks: Prism\nU-labels: prism\n-----BEGIN ENCODED SMD-----\n{}\n-----END ENCODED SMD-----",
        lines.join("\n")
    );
    let id = client
        .send(sunrise(&file))
        .assert_code(1001)
        .get("applicationID");
    let on_it = |verb: &str, attribute: &str, rest: &str| {
        let handle = format!("<phase>sunrise</phase><applicationID>{id}</applicationID>");
        xml::domain(verb, "prism.shop", rest)
            + &extension(&form(&format!("{verb} {attribute}"), &handle))
    };
    client
        .send(on_it("info", "includeMark='true'", ""))
        .assert_code(2102);
    let shown = client.send(on_it("info", "includeMark='false'", ""));
    assert_eq!(
        shown.attributes("status", "s"),
        ["pendingCreate", "pendingValidation"]
    );
    client
        .send(on_it(
            "update",
            "",
            &format!("<chg>{}</chg>", xml::authinfo("New.pw!9")),
        ))
        .assert_code(2102);
    client.send(on_it("delete", "", "")).assert_code(1000);

    begin(1);
    client
        .send(apply("<phase>landrush</phase>"))
        .assert_code(2003);
    let applied = client.send(apply(&format!(
        "<phase name='landrush'>claims</phase>{}",
        notice(1)
    )));
    assert_eq!(
        (applied.code(), applied.get("phase")),
        (1001, "claims".into())
    );
    reject(&applied.get("applicationID"));
    let lost = client.next_message();
    assert!(
        lost.all("infData").len() == 2
            && lost.attributes("status", "s").contains(&"rejected".into())
    );

    begin(2);
    let limited = apply(&format!("<phase name='lrp'>custom</phase>{}", notice(2)));
    reject(&client.send(limited).assert_code(1000).get("applicationID"));
    let lost = client.next_message();
    assert_eq!(lost.all("msg")[1], "DOMAIN_APPLICATION_FAILED; No proof");
    assert_eq!(lost.attributes("name", "paResult"), ["0"]);
    let limited = create(
        "lens.shop",
        "alpha",
        &form("create", "<phase name='lrp'>custom</phase>"),
    );
    let id = client.send(limited).assert_code(1000).get("applicationID");
    gateway
        .run(&["registry", "application", "allocate", &id])
        .success();
    let won = client.next_message();
    assert_eq!(
        [&won.all("msg")[1], &won.get("svTRID")],
        ["DOMAIN_APPLICATION_SUCCESSFUL", "UNDEF"]
    );

    begin(3);
    client
        .send(create("prism.shop", "alpha", ""))
        .assert_code(2003);
    let open = apply(&format!("<phase name='open'>claims</phase>{}", notice(3)));
    client.send(open).assert_code(1000).get("exDate");
    begin(7);
    let late = form("create type='application'", "<phase>open</phase>");
    client
        .send(create("late.shop", "alpha", &late))
        .assert_code(2102);
}

#[test]
fn the_gateway_sends_each_form_and_reads_both_kinds_of_result() {
    let registry = Scripted::start();
    registry.greet_with(script::greeting(script::OBJECTS, &[LAUNCH]));
    let settings = format!(
        "policy.required_contacts = []\n{}",
        registry.table("poll_seconds = 1")
    );
    let gateway = cam(&settings).start();
    let member = secretariat(&gateway);
    let noticed = [
        ("launch.notice.id", "5ca1ab1e0000000000000000042"),
        ("launch.notice.notafter", "2081-01-01"),
        ("launch.notice.accepted", "2020-01-01"),
    ];
    let request = |phase: &str| {
        let fields = [("launch.phase", phase), ("application.authinfo", SECRET)];
        Request::new("application.create")
            .with("domain.name", "prism.shop")
            .with_all(&fields)
    };
    member
        .send(request("lrp").with("application.authinfo", AUTHINFO))
        .assert_refused(23006, "application.authinfo");

    let landrush = "<phase>landrush</phase>";
    let limited = "<phase name='lrp'>custom</phase>";
    for (id, request, code, phase) in [
        (
            "31",
            request("sunrise").with("launch.smd", mark()),
            1001,
            "<phase>sunrise</phase>",
        ),
        ("32", request("landrush"), 1001, landrush),
        (
            "33",
            request("landrush").with_all(&noticed),
            1001,
            "<phase name='landrush'>claims</phase>",
        ),
        ("34", request("lrp").with_all(&noticed), 1000, limited),
    ] {
        let created = "<name>prism.shop</name><crDate>2031-02-03T04:05:06.0Z</crDate>";
        let handle = form(
            "creData",
            &format!("{phase}<applicationID>{id}</applicationID>"),
        );
        let answer = script::data(DOMAIN, "creData", created) + &extension(&handle);
        registry.once("<domain:create", Act::Say(script::response(code, &answer)));
        member
            .send(request)
            .assert_ok()
            .assert_field("application.id", id);
        let frame = registry.received("<domain:create").pop().unwrap();
        assert!(
            frame
                .replace("launch:", "")
                .replace('"', "'")
                .contains(phase),
            "{frame}"
        );
        let lines = script::texts(&frame, "encodedSignedMark").concat();
        assert!(lines.lines().all(|line| line.len() <= 76));
        assert_eq!(
            lines.split_whitespace().collect::<String>() == mark(),
            id == "31"
        );
    }
    member.assert_balance("960.00");

    let locking =
        by_id("application.status.modify", "33").with("application.status.add", "member-lock");
    member.send(locking).assert_code(21002);
    registry.always("<domain:info", script::domain_info("prism.shop", ""));
    member
        .send(by_id("application.delete", "33"))
        .assert_billed("10.00", "970.00");
    assert_eq!(
        sent(&registry, "<domain:delete", LAUNCH),
        ["delete/phase=landrush", "delete/applicationID=33"]
    );

    let standing = |phase: &str, id: u8, state: &str| {
        let content = format!("{phase}<applicationID>{id}</applicationID><status s='{state}'/>");
        extension(&form("infData", &content))
    };
    let shown = "<name>prism.shop</name><roid>X</roid><status s='pendingCreate'/><clID>acme</clID>";
    registry.queue(
        "1",
        &(script::data(DOMAIN, "infData", shown) + &standing(landrush, 32, "rejected")),
    );
    let won = format!(
        "<name paResult='1'>prism.shop</name><paTRID><svTRID xmlns='{}'>UNDEF</svTRID></paTRID>\
         <paDate>2031-03-01T00:00:00.0Z</paDate>",
        script::EPP
    );
    registry.queue(
        "2",
        &(script::data(DOMAIN, "panData", &won) + &standing(limited, 34, "allocated")),
    );
    // No message tells of 31, whose name has gone to 34.
    for (id, is_done) in [("32", "false"), ("34", "true"), ("31", "false")] {
        let message = member.next_message();
        message.assert_fields(&[("msg.application.id", id), ("msg.create.done", is_done)]);
    }
    member.assert_balance("990.00");
    member
        .send(Request::new("domain.list"))
        .assert_field("domain.1.name", "prism.shop");
}

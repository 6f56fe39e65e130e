//! Outside registrars' launch forms, as the standard describes them.

use super::*;

pub const LAUNCH: &str = "urn:ietf:params:xml:ns:launch-1.0";

fn frame(verb: &str, content: &str, attributes: &str, form: &str) -> String {
    format!(
        "<{verb}><{verb} xmlns='urn:ietf:params:xml:ns:domain-1.0'><name>kettle.shop</name>\
         {content}</{verb}></{verb}>\
         <extension><{verb} xmlns='{LAUNCH}' {attributes}>{form}</{verb}></extension>"
    )
}

#[test]
fn registrars_apply_pay_and_see_only_their_own() {
    let settings = "policy.required_contacts = []\npolicy.claimed_labels = { kettle = 'key/17' }\n\
                    policy.phase = [{ name = 'early', marks = true }]";
    let gateway = Gateway::builder()
        .embedded()
        .epp()
        .registry(settings)
        .start();
    gateway.add_registrar("alpha", &["--credit", "15"]);
    let mut alpha = gateway.epp().logged_in("alpha");
    let mut beta = gateway.registrar("beta");
    const PHASE: &str = "<phase name='early'>custom</phase>";
    let create = |phase: &str| {
        let mark = mark("kettle", 2999);
        let form = format!(
            "{phase}<encodedSignedMark xmlns='urn:ietf:params:xml:ns:signedMark-1.0'>\n{mark}\n\
             </encodedSignedMark>"
        );
        frame(
            "create",
            "<authInfo><pw>Secret-1</pw></authInfo>",
            "",
            &form,
        )
    };
    let naming = |verb, id: &str| {
        frame(
            verb,
            "",
            "",
            &format!("{PHASE}<applicationID>{id}</applicationID>"),
        )
    };

    let matches = alpha
        .send(frame("check", "", "type='trademark'", ""))
        .assert_code(1000);
    assert_eq!(matches.get("claimKey"), "key/17");
    let claims = alpha.send(frame("check", "", "", "<phase>claims</phase>"));
    assert_eq!(claims.attributes("name", "exists"), ["0"]);
    alpha
        .send(create("<phase>sunrise</phase>"))
        .assert_code(2306);
    let withdrawn = alpha
        .send(create(PHASE))
        .assert_code(1001)
        .get("applicationID");
    alpha.send(create(PHASE)).assert_code(2104);
    for verb in ["info", "delete"] {
        beta.send(naming(verb, &withdrawn)).assert_code(2201);
    }
    alpha.send(naming("delete", &withdrawn)).assert_code(1000);
    alpha.send(naming("info", &withdrawn)).assert_code(2303);

    // Each further application shows that the one before was refunded.
    let rejected = alpha
        .send(create(PHASE))
        .assert_code(1001)
        .get("applicationID");
    let shown = alpha.send(naming("info", &rejected)).assert_code(1000);
    assert_eq!(
        shown.attributes("status", "s"),
        ["pendingCreate", "pendingValidation"]
    );
    decide(&gateway, &["reject", &rejected]).success();
    let message = alpha.send("<poll op='req'/>").assert_code(1301);
    assert_eq!(message.attributes("name", "paResult"), ["0"]);
    assert_eq!(message.get("applicationID"), rejected);
    alpha.send(create(PHASE)).assert_code(1001);
}

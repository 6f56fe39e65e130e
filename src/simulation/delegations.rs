//! Checks each domain's name servers at the registry against its owner's last order.

use std::collections::BTreeMap;

use super::model::Model;
use super::outcomes::Outcome;
use super::{field, member_id, rival, xml};

/// By domain, the name server that it may have. No order names two, and an empty name means none.
type Wanted = BTreeMap<String, Vec<String>>;

pub async fn check(model: &mut Model<'_>) {
    let mut wanted = Wanted::new();
    let mut findings = Vec::new();
    for (index, applied) in model.applied().iter().enumerate() {
        let frame = &applied.frame;
        match xml::verb(frame) {
            "domain:create" | "domain:update" if frame.contains(":pw>") => {
                follow_order(model, frame, &mut wanted);
            }
            "domain:transfer" if model.gainers.contains_key(&index) => {
                wanted.insert(
                    xml::object(frame).into(),
                    on_arrival(model, xml::object(frame)),
                );
            }
            "host:update" => findings.extend(follow_rename(model, index, &mut wanted)),
            _ => {}
        }
    }
    let sql = "SELECT name, COALESCE((SELECT group_concat(host.name) FROM registry_objects host
                   WHERE host.number IN (SELECT value FROM json_each(own.details, '$.hosts'))), '')
               FROM registry_objects own WHERE kind = 'domain' AND sponsor <> 'rival'";
    for (domain, servers) in model.rows::<(String, String)>(sql).await {
        let wanted = wanted.remove(&domain).unwrap_or_default();
        if !wanted.contains(&servers) {
            findings.push(format!(
                "{domain} is delegated to {servers:?}, and not to {wanted:?}"
            ));
        }
    }
    model.findings.extend(findings);
}

fn ordered<'a>(outcome: &Outcome<'a>) -> Option<&'a str> {
    field(&outcome.order.fields, "ns.1.name")
}

fn follow_order(model: &Model<'_>, frame: &str, wanted: &mut Wanted) {
    let Some(outcome) = model.outcome_behind(frame) else {
        return;
    };
    let servers = wanted.entry(xml::object(frame).into()).or_default();
    servers.clear();
    servers.push(ordered(outcome).unwrap_or_default().into());
    // A create whose glue fails leaves the domain without a name server, and says so.
    if outcome
        .answer
        .as_ref()
        .is_some_and(|answer| answer.code() == "20105")
    {
        servers.push(String::new());
    }
}

/// The first request for a rival's domain is its only one.
fn on_arrival(model: &Model<'_>, domain: &str) -> Vec<String> {
    let mut requests = model
        .successes("domain.transfer.request")
        .map(|(outcome, _)| outcome);
    let request =
        requests.find(|outcome| field(&outcome.order.fields, "domain.name") == Some(domain));
    let has_failed = model.messages.iter().any(|message| {
        field(&message.text, "msg.domain.name") == Some(domain)
            && field(&message.text, "msg.change.type") == Some("update-failed")
    });
    let mut servers: Vec<String> = request
        .and_then(ordered)
        .map(String::from)
        .into_iter()
        .collect();
    if servers.is_empty() || has_failed {
        servers.push(rival::own_server(domain));
    }
    servers
}

/// A new name for a host is an order for each domain that uses it, so all must be the sender's.
fn follow_rename(model: &Model<'_>, index: usize, wanted: &mut Wanted) -> Vec<String> {
    let applied = &model.applied()[index];
    let old = xml::object(&applied.frame);
    let Some(new) = xml::text(&applied.frame, "host:chg").map(xml::object) else {
        return vec![];
    };
    let is_sender = |member: &String| {
        model.successes("host.modify").any(|(outcome, _)| {
            member_id(outcome.member) == *member
                && field(&outcome.order.fields, "host.name") == Some(old)
                && field(&outcome.order.fields, "host.newname") == Some(new)
        })
    };
    let mut findings = Vec::new();
    for domain in &applied.users {
        let owner = model.owner_after(index, "domain", domain);
        if !owner.as_ref().is_some_and(is_sender) {
            findings.push(format!(
                "{domain} of {owner:?} followed another's rename of {old}"
            ));
        }
        let servers = wanted.entry(domain.clone()).or_default();
        for server in servers.iter_mut().filter(|server| *server == old) {
            *server = new.into();
        }
    }
    findings
}

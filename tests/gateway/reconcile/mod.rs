//! `eppgate reconcile`, and the server's own slow comparison with remote registries.

mod alerts;
mod comparing;
mod repairing;
mod server;

use std::process::Command;

use crate::support::scripted::{self, Scripted};
use crate::support::*;

/// A real registry that tells the gateway nothing, and a gateway before it. Both are sandboxes.
fn silent_registry(configuration: &str) -> (Scripted, Gateway) {
    let real = Gateway::builder().embedded().epp().flags(&["--sandbox"]);
    let registry = Scripted::before(real.registry("policy = { transfer_lock_days = 0 }").start());
    registry.always("<poll", scripted::xml::say(1300));
    let gateway = Gateway::builder()
        .flags(&["--sandbox"])
        .registry(&registry.table(""));
    (registry, gateway.configuration(configuration).start())
}

/// Changes a domain at the registry, behind the gateway's back.
#[track_caller]
fn by_hand(registry: &Scripted, verb: &str, name: &str, content: &str) {
    let namespace = scripted::xml::DOMAIN;
    let answer = registry.send_as_registrar(&format!(
        "<{verb}><{verb} xmlns='{namespace}'><name>{name}</name>{content}</{verb}></{verb}>"
    ));
    assert!(answer.contains("code=\"100"), "{answer}");
}

fn hold(registry: &Scripted, name: &str) {
    by_hand(
        registry,
        "update",
        name,
        "<add><status s='clientHold'/></add>",
    );
}

fn command(gateway: &Gateway, flags: &[&str]) -> Command {
    let mut command = eppgate(&["reconcile", "--format", "csv"]);
    command.args(flags).arg("--data").arg(gateway.data());
    command
}

/// Runs it, expects this exit code, and gives each row from its name on.
#[track_caller]
fn reconcile(gateway: &Gateway, flags: &[&str], code: i32) -> Vec<String> {
    let output = command(gateway, flags).output().unwrap();
    assert_eq!(output.status.code(), Some(code), "{output:?}");
    let rows = String::from_utf8(output.stdout).unwrap();
    rows.lines()
        .skip(1)
        .map(|row| row.splitn(3, ',').last().unwrap().to_owned())
        .collect()
}

/// The name, the member and the kind of each difference.
fn outline(rows: &[String]) -> Vec<String> {
    rows.iter()
        .map(|row| row.split(',').take(3).collect::<Vec<_>>().join(" "))
        .collect()
}

#[track_caller]
fn assert_agrees(gateway: &Gateway) {
    assert_eq!(reconcile(gateway, &[], 0), [""; 0]);
}

/// The name and the type of each of the member's unread messages.
fn news(member: &Member<'_>) -> Vec<String> {
    let unread = || Some(member.poll()).filter(|message| message.code() != 13000);
    let summary = |message: Response| {
        let name = message
            .find("msg.domain.name")
            .or(message.find("msg.host.name"));
        let event = message
            .find("msg.change.type")
            .unwrap_or(message.get("msg.type"));
        format!("{} {event}", name.unwrap())
    };
    std::iter::from_fn(unread).map(summary).collect()
}

fn metrics(gateway: &Gateway) -> String {
    gateway.http(Http::new("GET", "/metrics", "")).body
}

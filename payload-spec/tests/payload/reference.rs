//! `docs/commands.md` is written from the catalogue.

use std::{env, fs};

use eppgate_payload_spec::{Command, Condition, Field, catalogue};

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/commands.md");
const REGENERATE: &str = "REGENERATE=1 cargo test -p eppgate-payload-spec --test payload reference";

#[test]
fn the_command_reference_is_up_to_date() {
    if env::var_os("REGENERATE").is_some() {
        fs::write(PATH, reference()).unwrap();
    }
    let is_current = fs::read_to_string(PATH).is_ok_and(|text| text == reference());
    assert!(is_current, "docs/commands.md is stale; run: {REGENERATE}");
}

fn reference() -> String {
    let is_common = |field: &&Field| {
        catalogue().all(|command| command.field(&field.key.replace('#', "1")) == Some(field))
    };
    let link = |command: &Command| {
        let anchor = command.name.replace('.', "");
        format!("| [`{}`](#{anchor}) | {} |\n", command.name, command.help)
    };
    let mut text = format!(
        "# Commands\n\n\
         Every command and its fields. `N` and `M` are indexes from 1, and `*` is any ending. A \
         group is\na word for `update`. The gateway itself stores a *kept* field, which EPP cannot \
         carry.\n[The protocol](protocol.md) has the syntax and the rules, and says which additions \
         are ours.\n\nThis page is generated from the catalogue by\n`{REGENERATE}`.\n\n\
         | Command | What it does |\n|---|---|\n{}\n## Every request\n{}",
        catalogue().map(link).collect::<String>(),
        table(
            catalogue()
                .take(1)
                .flat_map(Command::fields)
                .filter(is_common),
            false
        ),
    );
    for command in catalogue() {
        let own = command.fields().filter(|field| !is_common(field));
        let table = table(own, command.field("update").is_some());
        text += &format!("\n## {}\n\n{}\n{table}", command.name, command.help);
    }
    text
}

fn table(fields: impl Iterator<Item = &'static Field>, has_groups: bool) -> String {
    let rows: String = fields.map(|field| row(field, has_groups)).collect();
    if rows.is_empty() {
        return rows;
    }
    format!("\n| Key | Required | Value | Meaning |\n|---|---|---|---|\n{rows}")
}

fn row(field: &Field, has_groups: bool) -> String {
    let group = field
        .group
        .filter(|_| has_groups)
        .map(|group| format!(" Group `{group}`."));
    let (group, kept) = (
        group.unwrap_or_default(),
        if field.kept { " Kept." } else { "" },
    );
    let Field { kind, help, .. } = field;
    format!(
        "| {} | {} | {kind} | {help}{group}{kept} |\n",
        key(field.key),
        necessity(field)
    )
}

fn necessity(field: &Field) -> String {
    let when = match field.condition {
        _ if field.required => "yes".to_owned(),
        Some(Condition::With(pattern)) => format!("with {}", key(pattern)),
        Some(Condition::WithAny(patterns)) => {
            let others = patterns.iter().filter(|it| !field.key.starts_with(**it));
            format!(
                "with any of {}",
                others.map(|it| key(it)).collect::<Vec<_>>().join(", ")
            )
        }
        Some(Condition::When(other, value)) => format!("if {} is `{value}`", key(other)),
        None => return String::new(),
    };
    field.alternative.map_or(when.clone(), |other| {
        format!("{when}, or else {}", key(other))
    })
}

fn key(pattern: &str) -> String {
    format!("`{}`", pattern.replacen('#', "N", 1).replace('#', "M"))
}

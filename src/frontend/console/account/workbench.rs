//! Any command of the catalogue, with its template and help, through the ordinary queue.

use std::time::Duration;

use eppgate_payload_spec::{Command, Condition, Field, Payload, VERSION, catalogue, keys};
use maud::{Markup, html};
use store::Transaction;

use crate::console::routes::Done;
use crate::console::view::{Tone, badge, card, payloads};
use crate::console::visit::Visit;
use crate::console::{Problem, Result, view};

const FIRST_COMMAND: &str = "domain.check";
const PATIENCE: Duration = Duration::from_secs(15);
/// Fields that the console adds, or has no use for.
const TAKEN_CARE_OF: [&str; 4] = [
    keys::REQUEST_TYPE.as_str(),
    keys::PAYLOAD_VERSION.as_str(),
    keys::MEMBER_ID.as_str(),
    "transaction.",
];

pub fn show(_: &Transaction<'_>, visit: &Visit) -> Result<Markup> {
    let command = Command::named(visit.query.text("command").unwrap_or(FIRST_COMMAND));
    let command = command.ok_or_else(|| Problem::missing("there is no such command"))?;
    let sent = visit
        .form
        .text("payload")
        .map(|_| visit.form.exact("payload").to_owned());
    let text = sent.unwrap_or_else(|| template(command, visit));
    let mut fields: Vec<_> = offered(command).collect();
    fields.sort_by_key(|field| catalogue().all(|other| other.field(field.key).is_some()));
    Ok(html! {
        section.card {
            (visit.filter(html! {
                label {
                    span { "Command" }
                    select name="command" {
                        @for other in catalogue() {
                            option selected[other.name == command.name] { (other.name) }
                        }
                    }
                }
                button { "Load template" }
            }))
            (visit.post("run", html! {
                label {
                    span { (command.help) }
                    textarea name="payload" rows=((text.lines().count() + 2).clamp(7, 24))
                        spellcheck="false" autocapitalize="none" { (text) }
                    small {
                        "An empty field counts as absent. Your id, the version and a transaction "
                        "id are added."
                    }
                }
                div.row {
                    button.primary { "Run" }
                    button name="dry" value="1" { "Dry run" }
                }
            }))
        }
        (card(
            &format!("Fields of {}", command.name),
            view::table(&["Key", "Meaning", "Value"], fields.into_iter().map(help), ""),
        ))
    })
}

fn offered(command: &Command) -> impl Iterator<Item = &'static Field> {
    // For `status`, the transaction id is the very question.
    let is_asked =
        |field: &Field| command.name == "status" && field.key == keys::TRANSACTION_ID.as_str();
    let is_added = |field: &Field| TAKEN_CARE_OF.iter().any(|key| field.key.starts_with(key));
    command
        .fields()
        .filter(move |field| is_asked(field) || !is_added(field))
}

/// Returns the fields that are needed, the first of each list, and those that the address fills in.
fn template(command: &Command, visit: &Visit) -> String {
    let mut text = format!("request.type: {}\n", command.name);
    for field in offered(command) {
        let key = field
            .key
            .replace('#', "1")
            .replace("sub.*", "sub.1.request.type");
        let opens_list = matches!(field.condition, Some(Condition::With("contact.#" | "ns.#")));
        match visit.query.text(&key) {
            Some(value) => text += &Payload::from_iter([(key, value)]).to_string(),
            None if field.required || opens_list || field.secret => text += &format!("{key}: \n"),
            None => {}
        }
    }
    text
}

fn help(field: &Field) -> Markup {
    let spell = |key: &str| key.replacen('#', "N", 1).replace('#', "M");
    html! {
        td {
            code { (spell(field.key)) } " " @if field.required { (badge(Tone::Plain, "required")) }
        }
        td.prose {
            (field.help)
            @if let Some(other) = field.alternative { " Or give " code { (spell(other)) } "." }
            @match field.condition {
                Some(Condition::With(key)) => { " Needed with " code { (spell(key)) } "." }
                Some(Condition::When(key, value)) => {
                    " Needed if " code { (key) } " is " (value) "."
                }
                _ => {}
            }
        }
        td.prose.muted { (field.kind) }
    }
}

pub async fn run(visit: &Visit) -> Result<Done> {
    let is_dry_run = visit.form.is_checked("dry");
    Ok(send(visit, visit.form.exact("payload"), is_dry_run).await)
}

pub async fn send(visit: &Visit, text: &str, is_dry_run: bool) -> Done {
    let text = complete(text, is_dry_run, visit);
    let response = match visit.gateway.submit_as(visit.member.clone(), &text).await {
        Ok(accepted) => {
            let response = tokio::time::timeout(PATIENCE, accepted.response).await;
            response.ok().flatten().unwrap_or(accepted.acknowledge)
        }
        Err(refused) => refused.response,
    };
    let response = payloads::parse(&response);
    let title = if is_dry_run {
        "Response to the dry run, which changed nothing"
    } else {
        "Response"
    };
    Done::Shown(card(
        title,
        html! {
            p role="status" {
                (payloads::result(&response))
                @match response.get(&keys::RESULT_MSG) {
                    Some(message) => (message),
                    None => {
                        "It is queued and will run. Its response will be under "
                        a href="commands" { "Commands" } "."
                    }
                }
            }
            (payloads::fields(&response))
        },
    ))
}

/// The transaction id comes from the form, so that sending that again cannot run a change twice.
fn complete(text: &str, is_dry_run: bool, visit: &Visit) -> String {
    let given = Payload::parse(text).unwrap_or_default();
    let mut added = Payload::new();
    if let Some(request_type) = given.get(&keys::REQUEST_TYPE) {
        if given.get(&keys::PAYLOAD_VERSION).is_none() {
            added.push(keys::PAYLOAD_VERSION, VERSION);
        }
        if given.get(&keys::TRANSACTION_ID).is_none() {
            added.push(
                keys::TRANSACTION_ID,
                format!("console-{}", hex::encode(&visit.form.digest()[..8])),
            );
            let changes = Command::named(request_type).is_some_and(|command| command.changes);
            if changes && !is_dry_run {
                added.push(keys::TRANSACTION_UNIQUE, true);
            }
        }
    }
    if is_dry_run {
        added.push(keys::TRANSACTION_DRYRUN, true);
    }
    // The added fields go at the end, so that a refusal's line numbers are the member's.
    format!("{text}\n{added}")
}

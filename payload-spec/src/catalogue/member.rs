//! A member's own affairs: the account, earlier commands and messages.

use super::field::{field, integer};
use super::{Command, Field, Fields, Kind};

pub static COMMANDS: [Command; 6] = [
    Command::reading("member.inquire", "Shows the member's balance.", &[]),
    Command::reading(
        "status",
        "Repeats the response to the command with this transaction id.",
        &[],
    ),
    Command::reading(
        "query",
        "Lists the transaction ids of earlier commands.",
        &[COMMAND_FILTER],
    ),
    Command::changing(
        "poll.request",
        "Shows a message, and may mark it as read.",
        &[FETCHING],
    ),
    Command::changing(
        "poll.acknowledge",
        "Marks a message as read.",
        &[&[MESSAGE.required()]],
    ),
    Command::reading(
        "poll.status",
        "Shows the first, last and first unread message id.",
        &[SPAN],
    ),
];

const COMMAND_FILTER: Fields = &[
    field(
        "command.status",
        Kind::Choice(&["pending", "completed"]),
        "Which commands to list.",
    )
    .required(),
    field(
        "command.submission.since",
        Kind::Instant,
        "Only those sent since then.",
    ),
    field(
        "command.submission.before",
        Kind::Instant,
        "Only those sent before then.",
    ),
    field(
        "command.completion.since",
        Kind::Instant,
        "Only those completed since then.",
    ),
    field(
        "command.completion.before",
        Kind::Instant,
        "Only those completed before then.",
    ),
];

const MESSAGE: Field = integer("msg.id", 1, i64::MAX, "The message.");

const FETCHING: Fields = &[
    Field {
        help: "The message. Left out, the oldest unread one.",
        ..MESSAGE
    },
    field(
        "msg.autoack",
        Kind::Flag,
        "Marks the message as read at once.",
    ),
];

const SPAN: Fields = &[
    field(
        "msg.after",
        Kind::Instant,
        "Only messages made then or later.",
    ),
    field(
        "msg.before",
        Kind::Instant,
        "Only messages made before then.",
    ),
];

//! A member's own affairs: the account, earlier commands and messages.

use super::field::{field, integer};
use super::{Command, Field, Fields, Kind};
use crate::keys;

commands!(
    pub static MEMBER_INQUIRE: Command =
        Command::reading("member.inquire", "Shows the member's balance.", &[]);

    pub static STATUS: Command = Command::reading(
        "status",
        "Repeats the response to the command with this transaction id.",
        &[],
    );

    pub static QUERY: Command = Command::reading(
        "query",
        "Lists the transaction ids of earlier commands.",
        &[COMMAND_FILTER],
    );

    pub static POLL_REQUEST: Command = Command::changing(
        "poll.request",
        "Shows a message, and may mark it as read.",
        &[FETCHING],
    );

    pub static POLL_ACKNOWLEDGE: Command = Command::changing(
        "poll.acknowledge",
        "Marks a message as read.",
        &[&[MESSAGE.required()]],
    );

    pub static POLL_STATUS: Command = Command::reading(
        "poll.status",
        "Shows the first, last and first unread message id.",
        &[SPAN],
    );
);

const COMMAND_FILTER: Fields = &[
    field(
        &keys::COMMAND_STATUS,
        Kind::Choice(&["pending", "completed"]),
        "Which commands to list.",
    )
    .required(),
    field(
        &keys::COMMAND_SUBMISSION_SINCE,
        Kind::Instant,
        "Only those sent since then.",
    ),
    field(
        &keys::COMMAND_SUBMISSION_BEFORE,
        Kind::Instant,
        "Only those sent before then.",
    ),
    field(
        &keys::COMMAND_COMPLETION_SINCE,
        Kind::Instant,
        "Only those completed since then.",
    ),
    field(
        &keys::COMMAND_COMPLETION_BEFORE,
        Kind::Instant,
        "Only those completed before then.",
    ),
];

const MESSAGE: Field = integer(&keys::MSG_ID, 1, i64::MAX, "The message.");

const FETCHING: Fields = &[
    Field {
        help: "The message. Left out, the oldest unread one.",
        ..MESSAGE
    },
    field(
        &keys::MSG_AUTOACK,
        Kind::Flag,
        "Marks the message as read at once.",
    ),
];

const SPAN: Fields = &[
    field(
        &keys::MSG_AFTER,
        Kind::Instant,
        "Only messages made then or later.",
    ),
    field(
        &keys::MSG_BEFORE,
        Kind::Instant,
        "Only messages made before then.",
    ),
];

request_keys! {
    COMMAND_COMPLETION_BEFORE: Instant = "command.completion.before";
    COMMAND_COMPLETION_SINCE: Instant = "command.completion.since";
    COMMAND_STATUS: Text = "command.status";
    COMMAND_SUBMISSION_BEFORE: Instant = "command.submission.before";
    COMMAND_SUBMISSION_SINCE: Instant = "command.submission.since";
    MSG_AFTER: Instant = "msg.after";
    MSG_AUTOACK: Flag = "msg.autoack";
    MSG_BEFORE: Instant = "msg.before";
    MSG_ID: Integer = "msg.id";
}

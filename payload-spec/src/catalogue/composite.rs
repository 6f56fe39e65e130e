//! Several commands in one request.

use super::field::{field, text};
use super::shared::UNLIMITED;
use super::{Command, Field, Kind};

pub static COMMANDS: [Command; 1] = [Command::changing(
    "composite",
    "Runs subrequests in order. Later ones can use the responses to earlier ones.",
    &[&[
        // Until its subrequest is read, any of these may be a password.
        Field {
            secret: true,
            ..text(
                "sub.*",
                UNLIMITED,
                "`sub.N.KEY` is the field KEY of subrequest N.",
            )
        },
        field(
            "composite.onerror",
            Kind::Choice(&["stop", "continue"]),
            "What follows a failure. The default is stop.",
        ),
    ]],
)];

//! Several commands in one request.

use super::field::{field, text};
use super::shared::UNLIMITED;
use super::{Command, Field, Kind};
use crate::keys;

commands!(
    pub static COMPOSITE: Command = Command::changing(
        "composite",
        "Runs subrequests in order. Later ones can use the responses to earlier ones.",
        &[&[
            // Until its subrequest is read, any of these may be a password.
            Field {
                secret: true,
                ..text(
                    &keys::SUB_ANY,
                    UNLIMITED,
                    "`sub.N.KEY` is the field KEY of subrequest N.",
                )
            },
            field(
                &keys::COMPOSITE_ONERROR,
                Kind::Choice(&["stop", "continue"]),
                "What follows a failure. The default is stop.",
            ),
        ]],
    );
);

request_keys! {
    COMPOSITE_ONERROR: Text = "composite.onerror";
    SUB_ANY: Wildcard = "sub.*";
}

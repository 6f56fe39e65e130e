//! What the gateway offers beside a registry's objects.

use super::field::{field, integer};
use super::shared::PRICE;
use super::{Command, Field, Fields, Kind, domain};

pub static COMMANDS: [Command; 3] = [
    Command::changing(
        "domain.advertising.create",
        "Lends a domain to an advertising partner, now or on a schedule.",
        &[domain::TARGET, ADVERTISING, &[STOP], PRICE],
    ),
    Command::changing(
        "domain.advertising.delete",
        "Ends a domain's advertising, now or on a given day.",
        &[domain::TARGET, &[STOP]],
    ),
    Command::internal(
        "domain.advertising.proceed",
        "Takes an advertising to the stage that is due.",
        &[domain::TARGET],
    ),
];

const ADVERTISING: Fields = &[
    field("advertising.partner", Kind::CaselessId, "The partner; the registry's first by default."),
    field("advertising.start.date", Kind::Date, "The day on which it begins; at once by default."),
    integer("advertising.hold.period.value", 0, 10, "How long the domain is on hold first.")
        .required(),
    field("advertising.hold.period.unit", Kind::Choice(&["d"]), "Days, the only unit."),
    field(
        "contact.replacement",
        Kind::Flag,
        "Agrees that the partner's contact stands in meanwhile; true by default.",
    ),
];

const STOP: Field = field("advertising.stop.date", Kind::Date, "The day at whose start it ends.");

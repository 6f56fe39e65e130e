//! The list of all commands that the gateway runs.

use std::collections::HashMap;
use std::sync::LazyLock;

use eppgate_payload_spec::Command;

use super::declaration::Declaration;
use super::{
    application, auction, contact, domain, eligibility, host, member, names, poll, registration,
    shared, user, zone,
};

/// Every file that declares commands.
static DECLARATIONS: &[&[Declaration]] = &[
    application::create::COMMANDS,
    application::delete::COMMANDS,
    application::inquire::COMMANDS,
    application::modify::COMMANDS,
    application::status::COMMANDS,
    auction::bid::COMMANDS,
    auction::inquire::COMMANDS,
    contact::autosync::COMMANDS,
    contact::create::COMMANDS,
    contact::delete::COMMANDS,
    contact::follow::COMMANDS,
    contact::inquire::COMMANDS,
    contact::modify::COMMANDS,
    domain::advertising::orders::COMMANDS,
    domain::advertising::proceed::COMMANDS,
    domain::authinfo::COMMANDS,
    domain::check::COMMANDS,
    domain::create::COMMANDS,
    domain::delegate::COMMANDS,
    domain::inquire::COMMANDS,
    domain::lapse::COMMANDS,
    domain::modify::COMMANDS,
    domain::restore::COMMANDS,
    domain::status::COMMANDS,
    domain::suggestion::COMMANDS,
    domain::undelete::COMMANDS,
    eligibility::create::COMMANDS,
    eligibility::inquire::COMMANDS,
    host::create::COMMANDS,
    host::delete::COMMANDS,
    host::inquire::COMMANDS,
    host::modify::COMMANDS,
    member::inquire::COMMANDS,
    member::query::COMMANDS,
    member::statement::COMMANDS,
    member::status::COMMANDS,
    names::COMMANDS,
    names::create::COMMANDS,
    names::inquire::COMMANDS,
    names::modify::COMMANDS,
    poll::acknowledge::COMMANDS,
    poll::request::COMMANDS,
    poll::status::COMMANDS,
    registration::delete::COMMANDS,
    registration::renew::COMMANDS,
    registration::transfer::cancel::COMMANDS,
    registration::transfer::inquire::COMMANDS,
    registration::transfer::internal::COMMANDS,
    registration::transfer::reply::COMMANDS,
    registration::transfer::request::COMMANDS,
    shared::list::COMMANDS,
    shared::status_modify::COMMANDS,
    user::create::COMMANDS,
    user::delete::COMMANDS,
    user::inquire::COMMANDS,
    user::modify::COMMANDS,
    zone::create::COMMANDS,
    zone::delete::COMMANDS,
    zone::inquire::COMMANDS,
    zone::modify::COMMANDS,
];

static BY_NAME: LazyLock<HashMap<&str, &Declaration>> = LazyLock::new(|| {
    let declarations = DECLARATIONS.iter().copied().flatten();
    declarations
        .map(|declaration| (declaration.command.name, declaration))
        .collect()
});

/// Returns `None` for a composite, which the queue takes apart.
pub fn declaration_of(command: &Command) -> Option<&'static Declaration> {
    BY_NAME.get(command.name).copied()
}

#[cfg(test)]
mod tests {
    use eppgate_payload_spec::catalogue;

    use super::*;

    #[test]
    fn every_command_but_the_composite_has_a_handler() {
        let lacking: Vec<_> = catalogue()
            .filter(|command| declaration_of(command).is_none())
            .collect();

        assert_eq!(lacking, [&catalogue::COMPOSITE]);
    }

    #[test]
    fn no_command_is_declared_twice() {
        let declared = DECLARATIONS.iter().copied().flatten().count();

        assert_eq!(BY_NAME.len(), declared);
    }
}

//! What each changing frame does to its object, by RFC 5731 to 5733 and the registry's policy.

mod contact;
pub mod domain;
mod host;
mod names;

use eppgate_epp_client::{AuthInfo, Extended, Status, StatusEntry};

use super::engine::{Effect, Occasion, Verb};
use super::shared::fields::{reflects, without};

/// An extension changes nothing that the gateway stores of an object.
macro_rules! unchanged_by_extensions {
    ($($object:ty: $frame:ty),*) => {$(
        impl Effect<$object> for Extended<$frame> {
            fn verb(&self) -> Verb {
                self.command.verb()
            }

            fn leaves(&self, before: Option<$object>, occasion: &Occasion<'_>) -> Option<$object> {
                self.command.leaves(before, occasion)
            }

            fn auth_info(&self) -> Option<&AuthInfo> {
                self.command.auth_info()
            }
        }
    )*};
}

unchanged_by_extensions!(
    registrar::objects::Contact: eppgate_epp_client::contact::Create,
    registrar::objects::Contact: eppgate_epp_client::contact::Update,
    registrar::objects::Domain: eppgate_epp_client::domain::Create,
    registrar::objects::Domain: eppgate_epp_client::domain::Renew,
    registrar::objects::Email: eppgate_epp_client::email::Create
);

/// Adds and removes items. An item that is in both lists stays.
fn shift<T: Clone + PartialEq>(items: &mut Vec<T>, add: &[T], remove: &[T]) {
    items.retain(|item| add.contains(item) || !remove.contains(item));
    items.extend(without(add, items));
}

/// Adds and removes statuses. `ok` stands only where no other status does, `linked` aside.
fn shift_statuses(entries: &mut Vec<StatusEntry>, add: &[StatusEntry], remove: &[StatusEntry]) {
    let bare = |entries: &[StatusEntry]| -> Vec<Status> {
        entries.iter().map(|entry| entry.status.clone()).collect()
    };
    let mut statuses = bare(entries);
    let add = bare(add);
    let remove = bare(remove);
    if reflects(&statuses, &add, &remove) {
        return;
    }
    shift(&mut statuses, &add, &remove);
    statuses.retain(|status| *status != Status::Ok);
    if statuses.iter().all(|status| *status == Status::Linked) {
        statuses.insert(0, Status::Ok);
    }
    *entries = statuses.into_iter().map(StatusEntry::from).collect();
}

/// Returns what is left of an object that a delete removes at once, unless the registry has put
/// that off.
fn deleted<O: registrar::objects::Object>(before: Option<O>) -> Option<O> {
    before.filter(|info| super::shared::statuses::has(info, &Status::PendingDelete))
}

/// Applies an update's value to a field. An empty value in an update takes the old one away.
fn replace<T: Clone + Default + PartialEq>(field: &mut Option<T>, new: &Option<T>) {
    if let Some(new) = new {
        *field = Some(new.clone()).filter(|new| *new != T::default());
    }
}

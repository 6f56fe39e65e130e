//! The commands on e-mail addresses, watches and protections, and the steps that they share.

pub mod email;
pub mod protection;
pub mod watch;

use eppgate_epp_client::domain::CreateData;
use eppgate_epp_client::{AuthInfo, StatusEntry};

use crate::model::context::{Context, Outcome, done};
use crate::model::object::Object;
use crate::model::registration::{Order, Registered};
use crate::model::{interests, statuses};

/// The part of an update that is the same for all three kinds.
struct SharedUpdate<'a> {
    name: &'a str,
    is_empty: bool,
    remove_statuses: &'a [StatusEntry],
    add_statuses: &'a [StatusEntry],
    auth_info: Option<AuthInfo>,
    remove_auth_info: bool,
}

/// Buys a watch or protection, whose ROID is its name, and records its interest in `pattern`.
fn create_for_pattern<K: Registered>(
    context: &Context<'_>,
    order: Order,
    details: K,
    pattern: &str,
    reference: Option<&str>,
) -> Outcome<CreateData> {
    let (number, data) = order.fill(context, None, details)?;
    interests::add::<K>(context, pattern, number, reference)?;
    Ok(data)
}

/// Runs an update, in which `change_details` does what is particular to the kind.
fn update_object<K: Registered>(
    context: &Context<'_>,
    update: SharedUpdate<'_>,
    change_details: impl FnOnce(&mut Object<K>) -> Outcome<()>,
) -> Outcome {
    let mut object = Object::<K>::load_own(context, update.name)?;
    if update.is_empty {
        return Err(K::empty_update());
    }
    object.update_statuses(update.remove_statuses, update.add_statuses)?;
    let links_before = object.details.links();
    change_details(&mut object)?;
    object.change_password(context, update.auth_info, update.remove_auth_info)?;
    object.save_relinked(context, &links_before)?;
    done(())
}

/// Deletes an object at once, as these kinds have no redemption period, and returns it.
/// `interest` gives the name under which the object's interest is recorded.
fn delete_object<K: Registered>(
    context: &Context<'_>,
    name: &str,
    interest: impl FnOnce(&Object<K>) -> String,
) -> Outcome<Object<K>> {
    let mut object = Object::<K>::load_own(context, name)?;
    object.ensure_none_of(statuses::DELETE)?;
    object.end_graces(context, None)?;
    interests::remove(context, &interest(&object), object.number)?;
    object.purge(context)?;
    Ok(object)
}

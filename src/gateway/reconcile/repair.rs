//! Adopts the registry's word on one object, in one commit. Nothing is changed at the registry.

use registrar::objects::{Contact, Domain, Email, Host, Object, Protection, Watch};
use registrar::{alerts, ownership};
use store::Result;

use super::comparison::Comparison;
use super::view::RegistryView;
use super::{Reconciler, losses};
use crate::commands::{is_members, unmirrored};
use crate::poll::Case;

pub(super) trait Repairable: Object {
    fn adopt(case: Case<'_, Self>) -> Result<()>;
}

impl Repairable for Contact {
    fn adopt(case: Case<'_, Self>) -> Result<()> {
        losses::adopt_object(case)
    }
}

impl Repairable for Host {
    fn adopt(case: Case<'_, Self>) -> Result<()> {
        losses::adopt_object(case)
    }
}

impl Repairable for Domain {
    fn adopt(case: Case<'_, Self>) -> Result<()> {
        losses::adopt_domain(case)
    }
}

impl Repairable for Email {
    fn adopt(case: Case<'_, Self>) -> Result<()> {
        losses::adopt_registration(case)
    }
}

impl Repairable for Watch {
    fn adopt(case: Case<'_, Self>) -> Result<()> {
        losses::adopt_registration(case)
    }
}

impl Repairable for Protection {
    fn adopt(case: Case<'_, Self>) -> Result<()> {
        losses::adopt_registration(case)
    }
}

impl Reconciler {
    /// The poller asks the registry again. Nothing is repaired unless it gets the same answer and
    /// the record is still the same version.
    pub(super) async fn repair<O: Repairable>(&self, comparison: Comparison<O>) -> Result<()> {
        let Comparison { stored, view, .. } = comparison;
        let opening = self
            .poller
            .open::<O>(None, stored.record.name.clone(), move |case| {
                let is_confirmed = case.record == stored.record
                    && case.live.is_some() == matches!(view, RegistryView::Ours(_))
                    && case.successor.is_some() == matches!(view, RegistryView::Foreign(_));
                if !is_confirmed {
                    return Ok(());
                }
                if let RegistryView::Namesake(other) = &view {
                    report_namesake(&case, other)?;
                }
                adopt_with_locks(case)
            });
        opening.await?;
        Ok(())
    }
}

/// Nobody ordered the new object through the gateway, so no member is given it.
fn report_namesake<O: Object>(case: &Case<'_, O>, other: &O) -> Result<()> {
    if !ownership::is_sponsored(case.backend, other) {
        return Ok(());
    }
    let text = format!(
        "The registry has another object of this name, {}, in place of that of {}. It is now the \
         secretariat's. If a member is to have it, import it.",
        other.header().repository_id,
        case.record.member
    );
    alerts::raise(case.tx, &case.backend.id, O::KIND, &case.record.name, &text)
}

/// A member's status that was lifted at the registry is dropped, as it would promise a protection
/// that is gone. One of the secretariat's stays: dropping it would free a disputed domain.
fn adopt_with_locks<O: Repairable>(mut case: Case<'_, O>) -> Result<()> {
    let Some(live) = case.live.clone() else {
        return O::adopt(case);
    };
    let Case { tx, backend, .. } = case;
    let lifted = unmirrored(backend, &live, &case.local_data);
    let (dropped, kept): (Vec<_>, Vec<_>) = lifted.into_iter().partition(|name| is_members(name));
    for status in kept {
        let text = format!(
            "The registry no longer enforces its status {status}, though the gateway does. Add the \
             status again with {}.status.modify, or remove it.",
            O::KIND
        );
        alerts::raise(tx, &backend.id, O::KIND, &case.record.name, &text)?;
    }
    case.local_data
        .statuses
        .retain(|name| !dropped.contains(&name.as_str()));
    O::adopt(case)
}

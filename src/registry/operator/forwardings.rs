//! What a mail server needs to know of the addresses.

use crate::model::context::Context;
use crate::model::email::Email;
use crate::model::object::Object;
use crate::service::Registry;

impl Registry {
    /// Returns each address that is not on hold with its destination, in ASCII and in the
    /// addresses' order.
    pub async fn forwardings(&self) -> store::Result<Vec<(String, String)>> {
        let registry = self.settings.clone();
        let listing = self.store.scan(move |transaction| {
            let mut forwardings = Vec::new();
            Object::<Email>::each(&Context::unasked(transaction, &registry), |email| {
                if !email.is_held() {
                    forwardings.push((email.name, email.details.forward_to.in_ascii()));
                }
            })?;
            Ok(forwardings)
        });
        listing.await
    }
}

//! Pre-authentications, promotions, and the operator's reviews of registrants and domains.

mod preauths;
mod promotions;
mod reviews;

use crate::support::*;

fn gateway_with(rules: &str) -> Gateway {
    let settings = format!("policy.eligibility = {{ {rules} }}");
    Gateway::builder()
        .registry(&settings)
        .flags(&["--sandbox"])
        .start()
}

/// Runs `eppgate registry` where the registry is.
fn operate(gateway: &Gateway, words: &str) -> Finished {
    gateway.registry().run(
        &["registry"]
            .into_iter()
            .chain(words.split(' '))
            .collect::<Vec<_>>(),
    )
}

fn inquiry(fields: Fields<'_>) -> Request {
    Request::new("ens.auth.inquire").with_all(fields)
}

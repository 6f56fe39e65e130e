//! Auctions between the applications for one name.

pub mod bid;
pub mod inquire;

use eppgate_epp_client::auction::{Info, State};
use eppgate_epp_client::{self as epp, Response, namespace};
use eppgate_payload_spec::{Payload, Refusal, ResultCode, format_instant, keys};
use registrar::backend;
use registrar::bidders::Disclosure;
use registrar::objects::Domain;
use store::Transaction;

use super::application;
use super::engine::{CommandError, Context, Target};
use super::shared::describe;

/// The member's application that a request names.
struct Entrant<'a> {
    /// The domain that the application is for.
    target: Target<'a, Domain>,
    id: String,
}

impl<'a> Entrant<'a> {
    async fn named_by(context: &'a Context) -> Result<Self, CommandError> {
        let registries = context.registries.clone();
        let request = context.request.clone();
        let member = context.member.clone();
        let reading = move |tx: &Transaction<'_>| {
            application::named_by(tx, &registries, &request, &member.id)
        };
        let application = context.store.read(reading).await?;
        let name = application.name();
        let registries = &context.registries;
        if context
            .request
            .get(keys::DOMAIN_NAME)
            .is_some_and(|given| given.ascii() != name)
        {
            let advice = format!("the application is for {name}: give that name, or none");
            let refusal = Refusal::new(ResultCode::PARAMETER_VALUE_CONFLICT, advice);
            return Err(refusal.key(keys::DOMAIN_NAME).key(keys::DOMAIN_ID).into());
        }
        let backend = registries
            .named(&application.registry)
            .unwrap_or(registries.first());
        Ok(Self {
            target: Target::new(context, backend, name, &keys::DOMAIN_ID),
            id: application.id,
        })
    }

    async fn ask(&self, with_history: bool) -> Result<Response<State>, CommandError> {
        ask(&self.target, &self.id, with_history).await
    }

    async fn disclosure(&self, state: &State) -> store::Result<Disclosure> {
        let Target {
            context, backend, ..
        } = self.target;
        let registry = backend.id.clone();
        let member = context.member.clone();
        let state = state.clone();
        context
            .store
            .read(move |tx| Disclosure::of(tx, &registry, &member.id, &state))
            .await
    }
}

async fn ask(
    target: &Target<'_, Domain>,
    application: &str,
    with_history: bool,
) -> Result<Response<State>, CommandError> {
    let refuse = |code, advice| Err(Refusal::new(code, advice).key(keys::DOMAIN_ID).into());
    if !target.backend.offers(namespace::EPPGATE).await? {
        let advice = format!(
            "{} has no auctions over EPP: ask it how to bid",
            target.backend.id
        );
        return refuse(ResultCode::UNIMPLEMENTED_OBJECT_SERVICE, advice);
    }
    let info = Info {
        name: target.name.clone(),
        application: application.into(),
        with_history,
    };
    match target.backend.send(&info).await {
        Err(backend::Error::Refused(refusal))
            if refusal.code == epp::ResultCode::OBJECT_DOES_NOT_EXIST =>
        {
            let advice = "the application is in no auction: wait for an auction.state message";
            refuse(ResultCode::OBJECT_DOES_NOT_EXIST, advice.into())
        }
        answer => Ok(answer?),
    }
}

/// Returns the fields of all three responses, which differ only in the key of the leader's contact.
fn describe(state: &State, disclosure: &Disclosure, contact_key: &str) -> Payload {
    let mut fields = describe::names(&keys::DOMAIN, &state.name);
    fields.push(keys::OPENDATE, format_instant(state.opened));
    fields.push(keys::CLOSEDATE, format_instant(state.closes));
    fields.push_opt(keys::EXTENDED_CLOSEDATE, state.extended.map(format_instant));
    fields.push(keys::AUCTION_PRICE, state.price);
    fields.push_opt(keys::BID_LAST, state.maximum);
    fields.push_opt(keys::BID_MINIMUM, state.least_bid);
    fields.push(keys::BIDDER_ALIAS, &state.bidder.alias);
    if let Some(leader) = &state.leader {
        fields.extend(disclosure.show(
            leader,
            [
                keys::LEADER_ALIAS.as_str(),
                contact_key,
                keys::LEADER_DOMAIN_ID.as_str(),
            ],
        ));
    }
    fields
}

//! The commands on pre-authentications, promotions and verifications.

use dialects::IN_PROCESS_ID;
use dialects::embedded::eligibility::is_within;
use eppgate_epp_client::eligibility::{
    PreauthCreate, PreauthCreateData, PreauthInfo, PreauthInfoData, PromotionInfo,
    PromotionInfoData, Usability, Verification, VerificationInfo,
};
use eppgate_epp_client::{Refusal, ResultCode};

use crate::eligibility::{Preauth, Terms, admission, element, reviews};
use crate::model::contact::Contact;
use crate::model::context::{Context, Outcome, done};
use crate::model::mailbox::Mailbox;
use crate::model::object::Object;

pub fn preauth_create(context: &Context<'_>, mut command: PreauthCreate) -> Outcome {
    if let Some(first) = Preauth::by_reference(context, &command.reference)? {
        return done(PreauthCreateData {
            id: first.application_id(),
        });
    }
    for name in &mut command.names {
        let checked = context.registry.domain_name(name);
        *name = checked.map_err(|flaw| element("domain").flawed(name, flaw))?;
    }
    Mailbox::new(context, element("email"), command.holder.email.clone())?;
    let is_granted = match &command.credentials {
        Some(credentials) => context.policy().embedded.eligibility.accepts(credentials),
        None => {
            ensure_sponsor(context)?;
            true
        }
    };
    let mut preauth = Preauth::new(context, command)?;
    if is_granted {
        preauth.grant(context, Terms::default());
    }
    preauth.save(context)?;
    done(PreauthCreateData {
        id: preauth.application_id(),
    })
}

/// Refuses a client that may not grant pre-authentications. Requiring one would mean nothing if
/// every registrar could grant its own.
fn ensure_sponsor(context: &Context<'_>) -> Outcome<()> {
    let rules = &context.policy().embedded.eligibility;
    let is_listed = rules
        .sponsors
        .iter()
        .any(|id| id.eq_ignore_ascii_case(context.client));
    if !rules.require_preauth || is_listed || context.client == IN_PROCESS_ID {
        return Ok(());
    }
    let reason = "only the registry's sponsors make pre-authentications; apply with credentials";
    Err(Refusal::new(ResultCode::AUTHORIZATION_ERROR, reason).into())
}

/// Shows a pre-authentication. Anyone sees its status, whoever has the key sees what it is good
/// for, and its creator sees everything.
pub fn preauth_info(context: &Context<'_>, command: PreauthInfo) -> Outcome {
    let preauth = Preauth::load(context, &command.id)?;
    if let Some(key) = &command.key {
        preauth.verify_key(key)?;
    }
    let is_creator = preauth.creator == context.client;
    let covers = |name: &String| {
        let registry = context.registry;
        registry
            .domain_name(name)
            .is_ok_and(|name| preauth.covers(&name) && !registry.reserves(&name))
            && context
                .policy()
                .embedded
                .eligibility
                .allows_type(command.registration_type.as_deref())
    };
    let usability = Usability {
        covers_name: command.name.as_ref().map(covers),
        ..preauth.usability(command.time.unwrap_or(context.now()))
    };
    let (auth_id, key) = preauth.credentials().unzip();
    done(PreauthInfoData {
        id: preauth.application_id(),
        status: preauth.status,
        auth_id,
        key: key.filter(|_| is_creator).map(str::to_owned),
        holder: is_creator.then(|| preauth.request.holder.clone()),
        usability: (is_creator || command.key.is_some()).then_some(usability),
    })
}

pub fn promotion_info(context: &Context<'_>, command: PromotionInfo) -> Outcome {
    let promotion = admission::promotion(context, &command.code)?;
    let from = promotion.from;
    let until = promotion.until;
    done(PromotionInfoData {
        name: promotion.name.clone(),
        percent: promotion.percent.into(),
        operations: promotion.operations.iter().copied().collect(),
        from,
        until,
        is_current: is_within(command.time.unwrap_or(context.now()), from, until),
    })
}

pub fn verification_info(context: &Context<'_>, command: VerificationInfo) -> Outcome {
    let contact = Object::<Contact>::load_own(context, &command.id)?;
    done(Verification {
        state: reviews::verification(context, contact.number)?,
        id: contact.name,
    })
}

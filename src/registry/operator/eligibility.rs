//! The operator's decisions on pre-authentications, registrants and domains.

use common::actions::Actor;
use common::mail::{Mail, outbox};
use eppgate_epp_client::change::Operation;
use eppgate_epp_client::eligibility::{
    PreauthStatus, Validation, ValidationState, VerificationState,
};
use eppgate_epp_client::poll::Message;
use store::Transaction;

use crate::eligibility::{Preauth, PreauthDecision, Review, element, reviews};
use crate::model::contact::Contact;
use crate::model::context::{Context, Outcome};
use crate::model::domain::Domain;
use crate::model::mailbox::Mailbox;
use crate::model::object::{Kind, Notice, Object};
use crate::model::poll;
use crate::service::Registry;

impl Registry {
    pub fn preauth(
        &self,
        transaction: &Transaction<'_>,
        id: &str,
    ) -> store::Result<Option<Preauth>> {
        Preauth::find(&Context::unasked(transaction, &self.settings), id)
    }

    pub fn pending_preauths(
        &self,
        transaction: &Transaction<'_>,
        limit: usize,
    ) -> store::Result<Vec<Preauth>> {
        Preauth::pending(&Context::unasked(transaction, &self.settings), limit)
    }

    pub fn open_verifications(
        &self,
        transaction: &Transaction<'_>,
        limit: usize,
    ) -> store::Result<Vec<Review>> {
        reviews::open::<Contact>(&Context::unasked(transaction, &self.settings), limit)
    }

    pub fn open_validations(
        &self,
        transaction: &Transaction<'_>,
        limit: usize,
    ) -> store::Result<Vec<Review>> {
        reviews::open::<Domain>(&Context::unasked(transaction, &self.settings), limit)
    }

    /// Grants or denies a pre-authentication, and mails the decision to the applicant.
    pub async fn judge_preauth(
        &self,
        actor: Actor,
        id: String,
        decision: PreauthDecision,
    ) -> anyhow::Result<Preauth> {
        let verb = if matches!(decision, PreauthDecision::Deny) {
            "denied"
        } else {
            "granted"
        };
        let deed = format!("{verb} the pre-authentication {id}");
        self.decide(actor, deed, move |context| judge(context, &id, decision))
            .await
    }

    pub async fn verify(
        &self,
        actor: Actor,
        id: String,
        state: VerificationState,
    ) -> anyhow::Result<()> {
        let deed = format!("set the verification of {id} to {state}");
        self.decide(actor, deed, move |context| verify(context, &id, state))
            .await
    }

    pub async fn validate(
        &self,
        actor: Actor,
        name: String,
        state: ValidationState,
    ) -> anyhow::Result<()> {
        let deed = format!("set the validation of {name} to {state}");
        self.decide(actor, deed, move |context| validate(context, &name, state))
            .await
    }
}

fn judge(context: &Context<'_>, id: &str, decision: PreauthDecision) -> Outcome<Preauth> {
    let mut preauth = Preauth::load(context, id)?;
    match (decision, preauth.status) {
        (PreauthDecision::Grant(_), status @ PreauthStatus::Granted)
        | (PreauthDecision::Deny, status @ PreauthStatus::Denied) => {
            return Err(element("id").against_policy(id, format!("{id} is {status} already")));
        }
        (PreauthDecision::Grant(terms), _) => preauth.grant(context, terms),
        (PreauthDecision::Deny, _) => preauth.status = PreauthStatus::Denied,
    }
    preauth.save(context)?;
    outbox::enqueue(context.transaction, &decision_mail(context, &preauth)?)?;
    Ok(preauth)
}

/// Writes the mail about a decision. The applicant's free text stays out, or a registrar could send
/// anyone anything.
fn decision_mail(context: &Context<'_>, preauth: &Preauth) -> Outcome<Mail> {
    let id = preauth.application_id();
    let status = preauth.status;
    let tlds = context.registry.tlds.join(", .");
    let mut body = format!("Your application {id} to register under .{tlds} is {status}.\n");
    if let Some((id, key)) = preauth
        .credentials()
        .filter(|_| status == PreauthStatus::Granted)
    {
        body += &format!("\nGive these to your provider:\n\nId: {id}\nKey: {key}\n");
    }
    let to = Mailbox::new(
        context,
        element("email"),
        preauth.request.holder.email.clone(),
    )?;
    Ok(Mail {
        to: to.in_ascii(),
        subject: format!("Application {id} is {status}"),
        body,
        thread: None,
    })
}

fn verify(context: &Context<'_>, id: &str, state: VerificationState) -> Outcome<()> {
    let contact = Object::<Contact>::load(context, id)?;
    if reviews::verification(context, contact.number)? == Some(state) {
        return Err(Contact::NAME.against_policy(id, format!("{id} is {state} already")));
    }
    reviews::set_verification(context, &contact, state)?;
    for number in Object::<Domain>::using(context, contact.number)? {
        let Some(mut domain) = Object::<Domain>::current(context, number)? else {
            continue;
        };
        if domain.details.holder_number() != Some(contact.number) {
            continue;
        }
        if state == VerificationState::Refused {
            domain.revoke(context, "Registrant refused")?;
        } else if reviews::follow(context, &mut domain)? {
            domain.updated = Some(context.now());
            domain.save(context)?;
            domain.announce(
                context,
                Notice::by_operator(Operation::Update, "Registrant reviewed"),
            )?;
        }
    }
    Ok(())
}

fn validate(context: &Context<'_>, name: &str, state: ValidationState) -> Outcome<()> {
    let mut domain = Object::<Domain>::load(context, name)?;
    match (state, reviews::state(context, domain.number)?) {
        (ValidationState::Cleared, None) => {
            return Err(Domain::NAME.against_policy(name, format!("{name} awaits no validation")));
        }
        (_, Some(current)) if current == state.as_str() => {
            return Err(Domain::NAME.against_policy(name, format!("{name} is on hold already")));
        }
        _ => {}
    }
    let name = domain.name.clone();
    let repository_id = domain.repository_id();
    let text = format!("Validation of domain {name}: {state}");
    let message = Message::Validation(Validation {
        name,
        repository_id,
        state,
        time: context.now(),
    });
    poll::enqueue(context, &domain.sponsor, &text, &message)?;
    match state {
        ValidationState::Deleted => return domain.revoke(context, "Validation failed"),
        ValidationState::Hold => reviews::set::<Domain>(context, domain.number, state.as_str())?,
        ValidationState::Cleared => domain.forget_review(context)?,
    }
    if reviews::follow(context, &mut domain)? {
        domain.updated = Some(context.now());
        domain.save(context)?;
    }
    Ok(())
}

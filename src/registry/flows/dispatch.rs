//! Chooses the flow that runs a command.

use eppgate_epp_client as epp;
use eppgate_epp_client::launch::Form;
use eppgate_epp_client::server::Action;
use eppgate_epp_client::{Extensions, Refusal, ResultCode, TransferOperation};

use super::domain::launch;
use super::name_objects::{email, protection, watch};
use super::renew::{renew, renew_with};
use super::{application, auction, balance, check, contact, domain, eligibility, host, poll};
use crate::eligibility::discount;
use crate::model::context::{Context, Outcome, answer, done};
use crate::model::domain::Domain;
use crate::model::email::Email;
use crate::model::is_profile_query;
use crate::model::protection::Protection;
use crate::model::watch::Watch;

pub fn only_reads(action: &Action) -> bool {
    match action {
        Action::DomainTransfer(command) => command.operation == TransferOperation::Query,
        Action::ContactTransfer(command) => command.operation == TransferOperation::Query,
        Action::EmailTransfer(command) => command.operation == TransferOperation::Query,
        Action::PollRequest(_)
        | Action::BalanceInfo(_)
        | Action::PreauthInfo(_)
        | Action::PromotionInfo(_)
        | Action::VerificationInfo(_)
        | Action::EmailCheck(_)
        | Action::EmailInfo(_)
        | Action::WatchInfo(_)
        | Action::ProtectionCheck(_)
        | Action::ProtectionInfo(_)
        | Action::DomainCheck(_)
        | Action::DomainInfo(_)
        | Action::AuctionInfo(_)
        | Action::HostCheck(_)
        | Action::HostInfo(_)
        | Action::ContactCheck(_)
        | Action::ContactInfo(_) => true,
        _ => is_profile_query(action),
    }
}

pub fn run_command(context: &Context<'_>, action: Action, extended: &Extensions) -> Outcome {
    match (action, &extended.launch) {
        (Action::DomainCheck(command), Some(Form::Check(form))) => {
            launch::check(context, command, form, extended)
        }
        (Action::DomainInfo(command), Some(Form::Info(form))) => {
            application::info(context, command, form, extended)
        }
        (Action::DomainUpdate(command), Some(Form::Update(handle))) => {
            application::update(context, command, handle)
        }
        (Action::DomainDelete(command), Some(Form::Delete(handle))) => {
            application::delete(context, command, handle)
        }
        (action, _) => by_action(context, action, extended),
    }
}

fn by_action(context: &Context<'_>, action: Action, extended: &Extensions) -> Outcome {
    match action {
        Action::ContactCheck(command) => check::contacts(context, command),
        Action::ContactInfo(command) => contact::info(context, command),
        Action::ContactCreate(command) => contact::create(context, command),
        Action::ContactUpdate(command) => contact::update(context, command),
        Action::ContactDelete(command) => contact::delete(context, command),
        Action::ContactTransfer(command) => contact::transfer(context, command),
        Action::AuctionInfo(command) => auction::info(context, command),
        Action::AuctionBid(command) => auction::bid(context, command),
        Action::HostCheck(command) => check::hosts(context, command),
        Action::HostInfo(command) => host::info(context, command),
        Action::HostCreate(command) => host::create(context, command),
        Action::HostUpdate(command) => host::update(context, command),
        Action::HostDelete(command) => host::delete(context, command),
        Action::DomainCheck(command) => check::domains(context, command, extended),
        Action::DomainInfo(command) => domain::info(context, command, extended),
        Action::DomainCreate(command) => domain::create(context, command, extended),
        Action::DomainUpdate(command) => domain::update(context, command),
        Action::DomainRenew(command) => {
            let discount = discount(context, epp::eligibility::Operation::Renew, extended)?;
            done(renew_with::<Domain>(context, command, discount)?)
        }
        Action::DomainDelete(command) => domain::delete(context, command),
        Action::DomainTransfer(command) => domain::transfer(context, command),
        Action::PreauthCreate(command) => eligibility::preauth_create(context, command),
        Action::PreauthInfo(command) => eligibility::preauth_info(context, command),
        Action::PromotionInfo(command) => eligibility::promotion_info(context, command),
        Action::VerificationInfo(command) => eligibility::verification_info(context, command),
        Action::EmailCheck(command) => check::addresses(context, command),
        Action::EmailTransfer(command) => email::transfer(context, command),
        Action::EmailInfo(command) => email::info(context, command),
        Action::EmailCreate(command) => email::create(context, command, extended),
        Action::EmailUpdate(command) => email::update(context, command),
        Action::EmailDelete(command) => email::delete(context, command),
        Action::EmailRenew(command) => done(epp::email::RenewData::from(renew::<Email>(
            context,
            command.into(),
        )?)),
        Action::WatchInfo(command) => watch::info(context, command),
        Action::WatchCreate(command) => watch::create(context, command),
        Action::WatchUpdate(command) => watch::update(context, command),
        Action::WatchDelete(command) => watch::delete(context, command),
        Action::WatchRenew(command) => done(epp::watch::RenewData::from(renew::<Watch>(
            context,
            command.into(),
        )?)),
        Action::ProtectionCheck(command) => check::protections(context, command),
        Action::ProtectionInfo(command) => protection::info(context, command),
        Action::ProtectionCreate(command) => protection::create(context, command),
        Action::ProtectionUpdate(command) => protection::update(context, command),
        Action::ProtectionDelete(command) => protection::delete(context, command),
        Action::ProtectionRenew(command) => {
            done(epp::protection::RenewData::from(renew::<Protection>(
                context,
                command.into(),
            )?))
        }
        Action::BalanceInfo(_) => balance::info(context),
        Action::PollRequest(_) => poll::request(context),
        Action::PollAcknowledge(command) => poll::acknowledge(context, command),
        Action::Logout(_) => answer(ResultCode::ENDING_SESSION, ()),
        Action::Login(_) => {
            let reason = "this session is logged in already; open another to log in again";
            Err(Refusal::new(ResultCode::COMMAND_USE_ERROR, reason).into())
        }
        _ => {
            let reason = "this registry does not offer the command; see its greeting";
            Err(Refusal::new(ResultCode::UNIMPLEMENTED_COMMAND, reason).into())
        }
    }
}

//! `transfer.start`, `transfer.end` and `transfer.contact.reply`.

use eppgate_payload_spec::keys::{self, Key, Outcome};
use eppgate_payload_spec::{Payload, Refusal, format_instant};
use jiff::Timestamp;
use store::{Result, Transaction};

use super::forms::Form;
use super::{Decision, Direction, Ending, Side, Status, Transfer};
use crate::accounts::ledger::Posted;
use crate::alerts;
use crate::objects::changes::Notice;

const SIDES: [Side; 2] = [Side::Gaining, Side::Losing];

impl Transfer {
    pub(super) fn tell_start(&self, tx: &Transaction<'_>) -> Result<()> {
        let mut fields = Payload::new();
        fields.push_opt(keys::MSG_GAINING_CLIENT_ID, self.gaining.client.as_ref());
        fields.push_opt(keys::MSG_GAINING_MEMBER_ID, self.gaining.member.as_ref());
        fields.push_opt(keys::MSG_LOSING_CLIENT_ID, self.losing.client.as_ref());
        fields.push_opt(keys::MSG_LOSING_MEMBER_ID, self.losing.member.as_ref());
        fields.push_opt(
            keys::MSG_TRANSFER_REQUEST_DATE,
            self.initiated.map(format_instant),
        );
        fields.push(
            keys::MSG_TRANSFER_COMPLETION_DATE,
            format_instant(self.deadline),
        );
        self.alert_if_unowned(tx, |gaining| {
            format!(
                "{gaining} has asked for it, and no member owns it. It goes to {gaining} at {} \
                 unless the secretariat rejects that with {}.transfer.reply.",
                format_instant(self.deadline),
                self.kind()
            )
        })?;
        let notice = self.notice();
        for side in SIDES {
            self.tell(tx, side, &notice, "transfer.start", &fields)?;
        }
        Ok(())
    }

    pub(super) fn tell_end(
        &self,
        tx: &Transaction<'_>,
        ending: &Ending,
        expires: Option<Timestamp>,
        refunds: [Option<Posted>; 2],
    ) -> Result<()> {
        let mut fields = Payload::new();
        fields.push(keys::MSG_TRANSFER_DONE, ending.status == Status::Approved);
        fields.push(keys::MSG_TRANSFER_ACTOR, ending.actor);
        fields.extend(ending.grounds(&keys::MSG_TRANSFER));
        if ending.status == Status::Approved {
            self.alert_if_unowned(tx, |gaining| {
                format!("No member owned it, and it has gone to {gaining} by a transfer.")
            })?;
        }
        // The losing side hears of no end if it heard of no start.
        let informed = SIDES
            .into_iter()
            .zip(refunds)
            .filter(|(side, _)| *side <= self.stage());
        for (side, posted) in informed {
            let notice = Notice {
                expires,
                posted,
                ..self.notice()
            };
            self.tell(tx, side, &notice, "transfer.end", &fields)?;
        }
        Ok(())
    }

    pub(super) fn tell_answer(
        &self,
        tx: &Transaction<'_>,
        form: &Form,
        overall: Decision,
    ) -> Result<()> {
        let mut fields = Payload::new();
        fields.push(keys::MSG_TRANSFER_CONTACT_ACTOR, form.signer.role);
        fields.push(keys::MSG_TRANSFER_CONTACT_REPLY, form.decision);
        fields.push(keys::MSG_TRANSFER_DECISION, overall);
        let notice = self.notice();
        self.tell(tx, form.side, &notice, "transfer.contact.reply", &fields)
    }

    /// Tells the gaining member that the registry refused the object its new contacts or authinfo.
    pub fn tell_unmet(&self, tx: &Transaction<'_>, refusal: &Refusal) -> Result<()> {
        let Some(member) = self.member(Side::Gaining) else {
            return Ok(());
        };
        let kind = self.kind();
        let reason = format!("set the contacts and the authinfo with {kind}.modify: {refusal}");
        let mut fields = Payload::new();
        fields.push(keys::MSG_CHANGE_TYPE, "update-failed");
        fields.push(keys::MSG_CHANGE_REASON, reason);
        self.notice()
            .post(tx, member, &format!("{kind}.change"), fields)
    }

    /// Alerts the secretariat, which stands in if there is no losing member. `text` is given the
    /// gaining member.
    fn alert_if_unowned(&self, tx: &Transaction<'_>, text: impl Fn(&str) -> String) -> Result<()> {
        match (
            self.direction,
            self.member(Side::Gaining),
            self.member(Side::Losing),
        ) {
            (Direction::BetweenMembers, Some(gaining), None) => {
                alerts::raise(tx, &self.registry, self.kind(), &self.name, &text(gaining))
            }
            _ => Ok(()),
        }
    }

    fn notice(&self) -> Notice<'_> {
        Notice::about(&self.registry, self.kind(), &self.name)
    }

    fn tell(
        &self,
        tx: &Transaction<'_>,
        side: Side,
        notice: &Notice<'_>,
        message_type: &str,
        details: &Payload,
    ) -> Result<()> {
        let Some(member) = self.member(side) else {
            return Ok(());
        };
        let mut fields = Payload::new();
        fields.push(keys::MSG_TRANSFER_ROLE, side);
        fields.extend(details.clone());
        notice.post(tx, member, message_type, fields)
    }
}

impl Ending {
    /// Returns the `reply.*` and `result.*` fields under `prefix`.
    pub fn grounds(&self, prefix: &Key<Outcome>) -> Payload {
        let mut fields = Payload::new();
        fields.push_opt(prefix.reply_reason(), self.reason.as_ref());
        fields.push_opt(prefix.reply_comment(), self.comment.as_ref());
        let Some(failure) = &self.failure else {
            return fields;
        };
        fields.push(prefix.result_code(), &failure.code);
        fields.push(prefix.result_msg(), &failure.message);
        for (index, advice) in (1_u32..).zip(&failure.advice) {
            fields.push(prefix.result_error().at(index), advice);
        }
        for (index, key) in (1_u32..).zip(&failure.keys) {
            fields.push(prefix.result_key().at(index), key);
        }
        fields
    }
}

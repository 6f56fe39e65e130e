//! `transfer.start`, `transfer.end` and `transfer.contact.reply`.

use eppgate_payload_spec::{Payload, Refusal, format_instant, keys};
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
        for (side, party) in SIDES.into_iter().zip([&self.gaining, &self.losing]) {
            fields.push_opt(format!("msg.{side}.client.id"), party.client.as_ref());
            fields.push_opt(format!("msg.{side}.member.id"), party.member.as_ref());
        }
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
        SIDES
            .iter()
            .try_for_each(|side| self.tell(tx, *side, &notice, "transfer.start", &fields))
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
        fields.extend(ending.grounds("msg.transfer"));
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

    /// The secretariat stands in for a losing member that is not there. `text` gets the gaining one.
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
    /// The `reply.*` and `result.*` fields under `prefix`.
    pub fn grounds(&self, prefix: &str) -> Payload {
        let mut fields = Payload::new();
        fields.push_opt(format!("{prefix}.reply.reason"), self.reason.as_ref());
        fields.push_opt(format!("{prefix}.reply.comment"), self.comment.as_ref());
        let Some(failure) = &self.failure else {
            return fields;
        };
        fields.push(format!("{prefix}.result.code"), &failure.code);
        fields.push(format!("{prefix}.result.msg"), &failure.message);
        for (name, values) in [("error", &failure.advice), ("key", &failure.keys)] {
            for (index, value) in (1..).zip(values) {
                fields.push(format!("{prefix}.result.{name}.{index}"), value);
            }
        }
        fields
    }
}

//! The keys that only poll messages have.

use super::Text;

keys! {
    MSG_ACCOUNT_NAME: Text = "msg.account.name";
    MSG_ACCOUNT_NEWBALANCE: Text = "msg.account.newbalance";
    MSG_ALERT_TEXT: Text = "msg.alert.text";
    MSG_ALIAS: Text = "msg.alias";
    MSG_APPLICATION_ID: Text = "msg.application.id";
    MSG_CHANGE_FIELDS: Text = "msg.change.fields";
    MSG_CHANGE_REASON: Text = "msg.change.reason";
    MSG_CHANGE_TYPE: Text = "msg.change.type";
    MSG_CLOSE_DATE: Text = "msg.close.date";
    MSG_CLOSE_DATE_EXT: Text = "msg.close.date.ext";
    MSG_CONTACT_ID: Text = "msg.contact.id";
    MSG_CONTACT_VERIFICATION_STATE: Text = "msg.contact.verification.state";
    MSG_CREATE_DONE: Text = "msg.create.done";
    MSG_CREATED: Text = "msg.created";
    MSG_DOMAIN_ID: Text = "msg.domain.id";
    MSG_FIRST_ID: Text = "msg.first.id";
    MSG_GAINING_CLIENT_ID: Text = "msg.gaining.client.id";
    MSG_GAINING_MEMBER_ID: Text = "msg.gaining.member.id";
    MSG_LAST_ID: Text = "msg.last.id";
    MSG_LEADER_ALIAS: Text = "msg.leader.alias";
    MSG_LEADER_CONTACT_ID: Text = "msg.leader.contact.id";
    MSG_LEADER_DOMAIN_ID: Text = "msg.leader.domain.id";
    MSG_LOSING_CLIENT_ID: Text = "msg.losing.client.id";
    MSG_LOSING_MEMBER_ID: Text = "msg.losing.member.id";
    MSG_NOTIFICATION_DATE: Text = "msg.notification.date";
    MSG_NOTIFICATION_MSG: Text = "msg.notification.msg";
    MSG_NOTIFICATION_TYPE: Text = "msg.notification.type";
    MSG_OPEN_DATE: Text = "msg.open.date";
    MSG_PHASE: Text = "msg.phase";
    MSG_PRICE: Text = "msg.price";
    MSG_REASON: Text = "msg.reason";
    MSG_REGISTRY_ID: Text = "msg.registry.id";
    MSG_REGISTRY_TRANSACTION_ID: Text = "msg.registry.transaction.id";
    MSG_RESULT_DATE: Text = "msg.result.date";
    MSG_RESULT_REASON: Text = "msg.result.reason";
    MSG_STATE: Text = "msg.state";
    MSG_TRANSACTION_ID: Text = "msg.transaction.id";
    MSG_TRANSFER_ACTOR: Text = "msg.transfer.actor";
    MSG_TRANSFER_COMPLETION_DATE: Text = "msg.transfer.completion.date";
    MSG_TRANSFER_CONTACT_ACTOR: Text = "msg.transfer.contact.actor";
    MSG_TRANSFER_CONTACT_REPLY: Text = "msg.transfer.contact.reply";
    MSG_TRANSFER_DECISION: Text = "msg.transfer.decision";
    MSG_TRANSFER_DONE: Text = "msg.transfer.done";
    MSG_TRANSFER_INVALIDITY_REASON: Text = "msg.transfer.invalidity.reason";
    MSG_TRANSFER_INVALIDITY_TYPE: Text = "msg.transfer.invalidity.type";
    MSG_TRANSFER_REQUEST_DATE: Text = "msg.transfer.request.date";
    MSG_TRANSFER_ROLE: Text = "msg.transfer.role";
    MSG_TYPE: Text = "msg.type";
    MSG_UNREAD_ID: Text = "msg.unread.id";
    MSG_VALIDATION_DATE: Text = "msg.validation.date";
    MSG_VALIDATION_STATUS: Text = "msg.validation.status";
    MSG_ZONE_ID: Text = "msg.zone.id";
    MSG_ZONE_SERIAL: Text = "msg.zone.serial";
}

//! Transfers of domains and contacts, and the poll queue that reports them.

use eppgate_epp_client::TransferOperation::{self, Approve, Cancel, Query, Reject, Request};
use eppgate_epp_client::poll::{self, Acknowledge, Message};
use eppgate_epp_client::{AuthInfo, TransferStatus};

use super::*;

pub fn step(operation: TransferOperation) -> domain::Transfer {
    domain::Transfer {
        operation,
        name: "one.example".into(),
        ..Default::default()
    }
}

pub fn request(auth_info: impl Into<AuthInfo>) -> domain::Transfer {
    with(step(Request), |draft| {
        draft.auth_info = Some(auth_info.into())
    })
}

/// Returns the sponsor of a domain that is old enough to move, and a registrar that wants it.
async fn parties() -> (Client, Client) {
    let alpha = Client::start().await;
    alpha.wait_days(60);
    let beta = alpha.other("beta");
    (alpha, beta)
}

/// Empties a poll queue, and returns the state of the transfer in each message.
pub async fn news(client: &Client) -> Vec<TransferStatus> {
    let state = |message| match message {
        Message::DomainTransfer(data) => data.status,
        Message::ContactTransfer(data) => data.status,
        other => panic!("{other:?}"),
    };
    client.messages().await.into_iter().map(state).collect()
}

#[tokio::test]
async fn an_approval_moves_the_domain_and_its_hosts_adds_a_year_and_replaces_the_password() {
    let (alpha, beta) = parties().await;
    alpha.ok(new_host("ns.one.example", &["192.0.2.1"])).await;
    let before = alpha.domain("one.example").await;
    let pending = beta.response(request(PASSWORD)).await;
    assert_eq!(
        (pending.code.0, pending.data.actor.as_str()),
        (1001, "alpha")
    );
    assert_eq!(
        pending
            .data
            .action_time
            .duration_since(pending.data.requested)
            .as_hours(),
        120
    );
    assert!(status_names(&alpha.domain("one.example").await.statuses).contains(&"pendingTransfer"));
    assert_eq!(news(&alpha).await, [TransferStatus::Pending]);

    alpha.ok(step(Approve)).await;
    let after = beta.domain("one.example").await;
    assert_eq!(
        (after.sponsor.as_str(), status_names(&after.statuses)),
        ("beta", vec!["inactive"])
    );
    assert_eq!(
        after.expiry_day.unwrap().year(),
        before.expiry_day.unwrap().year() + 1
    );
    assert_eq!(after.expires, pending.data.expires);
    let host = beta.host("ns.one.example").await;
    assert_eq!(
        (host.sponsor.as_str(), host.transferred),
        ("beta", after.transferred)
    );
    assert_eq!(news(&beta).await, [TransferStatus::ClientApproved]);
    assert_eq!(
        alpha.ok(step(Query)).await.status,
        TransferStatus::ClientApproved
    );
    alpha.refused(request(PASSWORD), 2202, "pw").await;
    alpha
        .refused(request(after.auth_info.unwrap()), 2106, "name")
        .await;
}

#[tokio::test]
async fn a_rejection_or_cancellation_changes_nothing() {
    let (alpha, beta) = parties().await;
    let before = alpha.domain("one.example").await;
    for (actor, operation) in [(&alpha, Reject), (&beta, Cancel)] {
        beta.ok(request(PASSWORD)).await;
        assert_eq!(actor.ok(step(operation)).await.expires, None);
        assert_eq!(alpha.domain("one.example").await, before);
        alpha.refused(step(Approve), 2301, "name").await;
    }
    use TransferStatus::{ClientCancelled, ClientRejected, Pending};
    assert_eq!(news(&alpha).await, [Pending, Pending, ClientCancelled]);
    assert_eq!(news(&beta).await, [ClientRejected]);
}

#[tokio::test]
async fn a_request_needs_the_password_another_sponsor_and_sixty_days() {
    let alpha = Client::start().await;
    let beta = alpha.other("beta");
    alpha.wait_days(59);
    beta.refused(request(PASSWORD), 2106, "name").await;
    alpha.wait_days(1);
    beta.refused(step(Request), 2003, "authInfo").await;
    beta.refused(request("wrong"), 2202, "pw").await;
    alpha.refused(request(PASSWORD), 2106, "name").await;
    alpha.refused(step(Query), 2301, "name").await;
    assert_eq!(news(&alpha).await, []);
}

#[tokio::test]
async fn a_pending_transfer_freezes_the_domain_and_each_step_has_one_party() {
    let (alpha, beta) = parties().await;
    let gamma = alpha.other("gamma");
    beta.ok(request(PASSWORD)).await;
    gamma.refused(request(PASSWORD), 2300, "name").await;
    alpha.refused(domain_delete(), 2304, "name").await;
    alpha
        .refused(
            domain_update(|draft| draft.remove_auth_info = true),
            2304,
            "name",
        )
        .await;
    alpha
        .refused(renewal(&alpha.domain("one.example").await, 1), 2304, "name")
        .await;
    for (client, operation) in [
        (&beta, Approve),
        (&beta, Reject),
        (&alpha, Cancel),
        (&gamma, Approve),
        (&gamma, Query),
    ] {
        client.refused(step(operation), 2201, "name").await;
    }
    let seen = gamma
        .ok(with(request(PASSWORD), |draft| draft.operation = Query))
        .await;
    assert_eq!(
        (seen.status, seen.requester.as_str()),
        (TransferStatus::Pending, "beta")
    );
}

#[tokio::test]
async fn a_transfer_stops_at_ten_years() {
    let (alpha, beta) = parties().await;
    alpha
        .ok(renewal(&alpha.domain("one.example").await, 9))
        .await;
    let pending = beta.ok(request(PASSWORD)).await;
    let days_ahead = pending
        .expires
        .unwrap()
        .duration_since(pending.requested)
        .as_hours()
        / 24;
    assert!((3651..=3653).contains(&days_ahead), "{days_ahead}");
}

#[tokio::test]
async fn a_contacts_password_moves_a_domain_only_while_they_share_a_sponsor() {
    let (alpha, beta) = parties().await;
    alpha.ok(new_contact("stranger")).await;
    let request_with_password_of = |contact: contact::InfoData| {
        request(AuthInfo {
            repository_id: Some(contact.repository_id),
            ..contact.auth_info.unwrap()
        })
    };
    beta.refused(
        request_with_password_of(alpha.contact("stranger").await),
        2202,
        "pw",
    )
    .await;
    beta.ok(request_with_password_of(alpha.contact("Holder").await))
        .await;
    alpha.ok(step(Approve)).await;
    alpha.wait_days(60);
    alpha
        .refused(
            request_with_password_of(alpha.contact("Holder").await),
            2202,
            "pw",
        )
        .await;
}

#[tokio::test]
async fn a_contact_moves_by_the_same_steps() {
    let (alpha, beta) = parties().await;
    let step = |operation, password: &str| contact::Transfer {
        operation,
        id: "holder".into(),
        auth_info: Some(password.into()),
    };
    beta.refused(step(Request, "wrong"), 2202, "pw").await;
    assert_eq!(beta.ok(step(Request, "contact-secret")).await.id, "Holder");
    assert_eq!(
        status_names(&alpha.contact("Holder").await.statuses),
        ["pendingTransfer", "linked"]
    );
    alpha
        .ok(with(step(Approve, ""), |draft| draft.auth_info = None))
        .await;
    assert_eq!(beta.contact("Holder").await.sponsor, "beta");
    assert_eq!(news(&beta).await, [TransferStatus::ClientApproved]);
    alpha
        .refused(step(Request, "contact-secret"), 2202, "pw")
        .await;
}

#[tokio::test]
async fn a_message_stays_until_its_recipient_acknowledges_it() {
    let (alpha, beta) = parties().await;
    assert_eq!(alpha.response(poll::Request).await.code.0, 1300);
    beta.ok(request(PASSWORD)).await;
    beta.ok(step(Cancel)).await;
    let head = alpha.response(poll::Request).await;
    let queue = head.message_queue.clone().unwrap();
    assert_eq!((head.code.0, queue.count), (1301, 2));
    let acknowledge = Acknowledge {
        message_id: queue.id,
    };
    beta.refused(acknowledge.clone(), 2303, "poll").await;
    alpha
        .refused(
            Acknowledge {
                message_id: "ab-7".into(),
            },
            2303,
            "poll",
        )
        .await;
    assert_eq!(
        alpha.response(poll::Request).await.message_queue,
        head.message_queue
    );
    assert_eq!(
        alpha
            .response(acknowledge.clone())
            .await
            .message_queue
            .unwrap()
            .count,
        1
    );
    alpha.refused(acknowledge, 2303, "poll").await;
}

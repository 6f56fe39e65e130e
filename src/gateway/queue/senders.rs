//! Lets in a connected sender, or tells it why not and for how long.

use std::time::Duration;

use eppgate_payload_spec::{Credentials, Refusal, Reply, ResultCode};
use registrar::accounts::{Authenticated, Denial, Member, Origin};

use super::{Gateway, refusals};

pub struct Refused {
    pub code: ResultCode,
    pub response: String,
    /// How long the sender should wait. This is zero unless a budget is spent.
    pub retry_after: Duration,
}

/// A refusal before it is spelled out for its request.
pub(super) struct Declined {
    pub refusal: Refusal,
    pub retry_after: Duration,
}

impl From<Refusal> for Declined {
    fn from(refusal: Refusal) -> Self {
        Self {
            refusal,
            retry_after: Duration::ZERO,
        }
    }
}

impl Declined {
    pub fn spelled(&self, reply: &Reply) -> Refused {
        Refused {
            code: self.refusal.code,
            response: reply.refuse(&self.refusal),
            retry_after: self.retry_after,
        }
    }
}

impl From<Refusal> for Refused {
    fn from(refusal: Refusal) -> Self {
        Declined::from(refusal).spelled(&Reply::default())
    }
}

impl Gateway {
    /// Authenticates a request that has no payload, under the same limits as one that has.
    pub async fn identify(
        &self,
        id: String,
        atp: String,
        origin: Origin<'_>,
    ) -> Result<Member, Refused> {
        let credentials = Credentials {
            member: Some(id),
            atp: Some(atp),
            otp: None,
        };
        let sender = self.let_in(&credentials, None, origin, None).await;
        sender
            .map(|sender| sender.member)
            .map_err(|declined| declined.spelled(&Reply::default()))
    }

    /// Authenticates one request, and counts it against its member's rate.
    pub(super) async fn let_in(
        &self,
        credentials: &Credentials,
        basic: Option<&(String, String)>,
        origin: Origin<'_>,
        transaction: Option<&str>,
    ) -> Result<Authenticated, Declined> {
        let authenticator = &self.0.authenticator;
        let authenticated = self.authenticate(credentials, basic, origin).await;
        if matches!(authenticated, Err(Denial::Wrong)) {
            let member = credentials.member.as_deref();
            let peer = origin.peer;
            tracing::info!(member, transaction, ?peer, "authentication failed");
        }
        let decline = |denial, retry_after| Declined {
            refusal: refusals::denied(denial, credentials),
            retry_after,
        };
        let sender = authenticated.map_err(|denial| match denial {
            Denial::Wrong if origin.certificate.is_some() => {
                refusals::unauthenticated_with_certificate().into()
            }
            Denial::Throttled => decline(denial, authenticator.failure_wait(origin)),
            denial => decline(denial, Duration::ZERO),
        })?;
        authenticator
            .count_requests(&sender.member, 1)
            .map_err(|denial| decline(denial, authenticator.request_wait(&sender.member)))?;
        Ok(sender)
    }
}

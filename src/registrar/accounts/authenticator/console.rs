//! Checks console passwords. People choose these, so each guess costs a hash and few are allowed.

use std::net::IpAddr;

use common::password_hash::AtpHash;
use common::rate::Rate;

use super::{Authenticator, Denial, Origin};
use crate::accounts::{Member, members, sign_in};

impl Authenticator {
    /// Returns the member and the hash that matched. The hash must still stand when the session is
    /// stored.
    pub async fn sign_in(
        &self,
        peer: IpAddr,
        id: &str,
        password: &str,
    ) -> Result<(Member, AtpHash), Denial> {
        let id: String = id.chars().take(members::LONGEST_ID + 1).collect();
        let source = Origin {
            peer: Some(peer),
            ..Origin::default()
        }
        .source(None);
        let attempt = (source.clone(), id.to_ascii_lowercase());
        let settings = &self.0.settings;
        let rate = Rate {
            count: settings.sign_in_failures,
            period: settings.address_period,
        };
        if !self.0.sign_ins.take(&attempt, rate, 1) {
            return Err(Denial::Throttled);
        }
        let stake = self.0.failures.stake(&source, &id)?;
        let member = self.look_up(id, Some(peer)).await?;
        let id = member
            .as_ref()
            .map(|member| member.id.clone())
            .unwrap_or_default();
        let hash = self
            .0
            .store
            .read(move |tx| sign_in::password(tx, &id))
            .await?;
        let hash = hash.unwrap_or_else(|| self.0.decoy.clone());
        let is_right = self.is_hash_of(hash.clone(), password).await?;
        let member = member
            .filter(|_| is_right)
            .ok_or_else(|| self.0.failures.count(&source))?;
        self.0.sign_ins.give_back(&attempt, rate);
        self.0.failures.give_back(stake);
        if member.is_disabled {
            Err(Denial::Disabled)
        } else {
            Ok((member, hash))
        }
    }

    pub async fn is_hash_of(&self, hash: AtpHash, password: &str) -> Result<bool, Denial> {
        let password = password.to_owned();
        self.in_turn(move |memory| hash.matches(&password, memory) == Some(true))
            .await
    }
}

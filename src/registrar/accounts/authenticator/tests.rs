use common::money::Money;
use futures_util::FutureExt;
use futures_util::future::join_all;
use tokio::time::Instant;

use super::*;
use crate::accounts::Error;
use crate::accounts::members::{Changes, add_for_test};

/// Returns two members, and two one-time passwords of the first.
async fn set_up() -> (Authenticator, Vec<String>, tempfile::TempDir) {
    let (store, folder) = Store::temporary().await.unwrap();
    add_for_test(&store, "M-1", "first", Money::ZERO)
        .await
        .unwrap();
    add_for_test(&store, "M-2", "second", Money::ZERO)
        .await
        .unwrap();
    let otps = store.write(|tx| otp::issue(tx, "M-1", 2)).await.unwrap();
    (
        Authenticator::new(
            store,
            Throttling {
                address_failures: 20,
                ..Throttling::default()
            },
        ),
        otps,
        folder,
    )
}

impl Authenticator {
    async fn admits(&self, member: &str, atps: &[&str], otp: Option<&str>) -> bool {
        self.authenticate(Origin::default(), member, atps, otp)
            .await
            .is_ok()
    }

    async fn try_from(&self, peer: &str, member: &str, atp: &str) -> Result<(), Denial> {
        let origin = Origin {
            peer: Some(peer.parse().unwrap()),
            author: None,
            certificate: None,
        };
        self.authenticate(origin, member, &[atp], None).await?;
        Ok(())
    }

    async fn use_up_failures_of(&self, peer: &str) {
        for number in 0..self.0.settings.address_failures {
            let outcome = self.try_from(peer, "M-1", &format!("wrong-{number}")).await;
            assert!(matches!(outcome, Err(Denial::Wrong)));
        }
    }

    /// Returns how much memory Argon2 has used since the last call.
    async fn take_blocks(&self) -> usize {
        self.0.hashing.hasher.lock().await.memory.drain(..).count()
    }
}

#[tokio::test]
async fn every_password_that_is_given_must_be_right() {
    let (authenticator, otps, _folder) = set_up().await;
    let otp = Some(otps[0].as_str());
    assert!(authenticator.admits("m-1", &["first"], None).await);
    assert!(authenticator.admits("m-1", &["first", "first"], otp).await);
    assert!(
        authenticator
            .admits("m-1", &[], Some(&otps[0].to_uppercase()))
            .await
    );
    for (member, atps, otp) in [
        ("M-1", &[][..], None),
        ("M-1", &[""], None),
        ("M-1", &["First"], None),
        ("M-1", &["first", "second"], None),
        ("M-1", &["second"], otp),
        ("M-1", &["first"], Some("wrong1")),
        ("M-2", &["first"], None),
        ("M-2", &[], otp),
        ("M-3", &["first"], None),
        ("M-3", &[], otp),
    ] {
        assert!(
            !authenticator.admits(member, atps, otp).await,
            "{member} {atps:?} {otp:?}"
        );
    }
}

#[tokio::test]
async fn an_unknown_member_costs_a_full_hash() {
    let (authenticator, _, _folder) = set_up().await;
    assert!(!authenticator.admits("nobody", &["first"], None).await);
    assert_eq!(
        authenticator.take_blocks().await,
        argon2::Params::DEFAULT.block_count()
    );
}

#[tokio::test]
async fn simultaneous_first_requests_share_one_hash() {
    let (authenticator, _, _folder) = set_up().await;
    let request = || Box::pin(authenticator.admits("M-1", &["first"], None));
    // The lock is fair: this lines up one request, a look at the memory, and 63 more requests.
    let closed = authenticator.0.hashing.hasher.lock().await;
    let mut first = request();
    let mut look = Box::pin(authenticator.take_blocks());
    let mut rest = Box::pin(join_all((0..63).map(|_| request())));
    assert!((&mut first).now_or_never().is_none());
    assert!((&mut look).now_or_never().is_none());
    assert!((&mut rest).now_or_never().is_none());
    drop(closed);

    assert!(first.await);
    assert!(look.await > 0);
    assert!(authenticator.admits("M-1", &["first"], None).await);
    assert_eq!(rest.await, [true; 63]);
    assert_eq!(authenticator.take_blocks().await, 0, "Argon2 ran again");
}

#[tokio::test]
async fn a_changed_atp_stops_working_at_once() {
    let (authenticator, _, _folder) = set_up().await;
    assert!(authenticator.admits("M-1", &["first"], None).await);
    let changes = Changes {
        atp_hash: Some(AtpHash::cheap("changed").unwrap()),
        ..Changes::default()
    };
    authenticator
        .0
        .store
        .write(|tx| members::change(tx, "M-1", changes))
        .await
        .unwrap();
    assert!(!authenticator.admits("M-1", &["first"], None).await);
    assert!(authenticator.admits("M-1", &["changed"], None).await);
}

#[tokio::test]
async fn one_of_two_racers_spends_an_otp() {
    let (authenticator, otps, _folder) = set_up().await;
    let racers =
        (0..2).map(|_| authenticator.authenticate(Origin::default(), "M-1", &[], Some(&otps[0])));
    let spending = join_all(racers).await.into_iter().map(|racer| {
        let otp = racer.unwrap().otp.unwrap();
        authenticator
            .0
            .store
            .write(move |tx| otp.spend(tx))
            .map(Result::unwrap)
    });
    assert_eq!(join_all(spending).await, [true, false]);
    assert!(!authenticator.admits("M-1", &[], Some(&otps[0])).await);
    assert!(authenticator.admits("M-1", &[], Some(&otps[1])).await);
}

#[tokio::test]
async fn otp_lists_add_up_to_a_limit_until_they_are_revoked() {
    let (authenticator, otps, _folder) = set_up().await;
    let store = &authenticator.0.store;
    store
        .write(|tx| otp::issue(tx, "M-1", otp::MOST_UNSPENT - 2))
        .await
        .unwrap();
    assert!(matches!(
        store.write(|tx| otp::issue(tx, "M-1", 1)).await,
        Err(Error::TooManyOtps)
    ));
    assert!(authenticator.admits("M-1", &[], Some(&otps[0])).await);

    store.write(|tx| otp::revoke(tx, "M-1")).await.unwrap();
    assert!(!authenticator.admits("M-1", &[], Some(&otps[0])).await);
}

#[tokio::test]
async fn a_spent_budget_runs_no_hash_for_its_whole_ipv6_network_and_for_no_other() {
    let (authenticator, _, _folder) = set_up().await;
    authenticator.use_up_failures_of("2001:db8::1").await;
    for number in 0..9 {
        let outcome = authenticator
            .try_from("2001:db8::1", &format!("X-{number}"), "guess")
            .await;
        assert!(matches!(outcome, Err(Denial::Throttled)));
    }
    authenticator.take_blocks().await;
    for member in ["M-1", "M-2", "nobody"] {
        let outcome = authenticator
            .try_from("2001:db8::ffff:2", member, "first")
            .await;
        assert!(matches!(outcome, Err(Denial::Throttled)));
    }
    assert_eq!(authenticator.take_blocks().await, 0);

    authenticator
        .try_from("2001:db8:0:1::1", "M-1", "first")
        .await
        .unwrap();
    authenticator
        .try_from("2001:db8::1", "M-1", "first")
        .await
        .unwrap();
}

#[tokio::test]
async fn beyond_the_budget_even_the_right_guess_waits_for_the_wrong_ones() {
    let (authenticator, _, _folder) = set_up().await;
    authenticator
        .try_from("192.0.2.1", "M-1", "first")
        .await
        .unwrap();
    authenticator.use_up_failures_of("::ffff:192.0.2.1").await;
    let start = Instant::now();
    let guesses = ["M-1", "m-1", "M-1"].map(|id| authenticator.try_from("192.0.2.1", id, "guess"));
    assert!(
        join_all(guesses)
            .await
            .iter()
            .all(|outcome| matches!(outcome, Err(Denial::Throttled)))
    );
    authenticator
        .try_from("192.0.2.1", "M-1", "first")
        .await
        .unwrap();
    assert!(start.elapsed() >= 3 * verified::PAUSE_AFTER_MISS);
}

#[tokio::test]
async fn hashing_owes_rest_for_its_work_and_nobody_waits_long_for_that() {
    let hashing = Hashing::new(&Throttling::default());
    let start = Instant::now();
    let work = Duration::from_millis(10);
    hashing
        .in_turn(move |_| std::thread::sleep(work))
        .await
        .unwrap();
    assert!(hashing.hasher.lock().await.rested_at >= start + 4 * work);

    tokio::time::pause();
    hashing.hasher.lock().await.rested_at += Duration::from_mins(1);
    assert!(matches!(hashing.in_turn(|_| ()).await, Err(Denial::Busy)));
}

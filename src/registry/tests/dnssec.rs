//! A domain's DS records and keys.

use eppgate_epp_client::dnssec::{Data, Key, Signer};

use super::*;

fn signer(key_tag: u16) -> Signer {
    Signer {
        key_tag,
        algorithm: 13,
        digest_type: 2,
        digest: "AB".repeat(32),
        key: None,
    }
}

fn key() -> Key {
    Key {
        flags: 257,
        protocol: 3,
        algorithm: 13,
        public_key: format!("{}AA==", "QUJD".repeat(21)),
    }
}

fn signed(dnssec: Data) -> domain::Create {
    with(new_domain("two.example"), |draft| draft.dnssec = dnssec)
}

#[tokio::test]
async fn bad_records_are_refused() {
    let alpha = Client::start().await;
    let signers = [
        (
            with(signer(1), |draft| draft.digest_type = 1),
            2005,
            "digest",
        ),
        (
            with(signer(1), |draft| draft.digest.truncate(62)),
            2005,
            "digest",
        ),
        (
            with(signer(1), |draft| draft.digest_type = 0),
            2306,
            "digestType",
        ),
        (with(signer(1), |draft| draft.algorithm = 99), 2306, "alg"),
        (
            with(signer(1), |draft| {
                draft.key = Some(with(key(), |draft| draft.algorithm = 8))
            }),
            2306,
            "alg",
        ),
    ];
    for (signer, code, element) in signers {
        alpha
            .refused(
                signed(Data {
                    signers: vec![signer],
                    ..Data::default()
                }),
                code,
                element,
            )
            .await;
    }
    let keys = [
        (with(key(), |draft| draft.flags = 1), 2306, "flags"),
        (with(key(), |draft| draft.protocol = 2), 2306, "protocol"),
        (with(key(), |draft| draft.algorithm = 0), 2306, "alg"),
        (
            with(key(), |draft| draft.public_key = "no base64!".into()),
            2005,
            "pubKey",
        ),
        (
            with(key(), |draft| draft.public_key = "QUJD".repeat(1025)),
            2306,
            "pubKey",
        ),
    ];
    for (key, code, element) in keys {
        alpha
            .refused(
                signed(Data {
                    keys: vec![key],
                    ..Data::default()
                }),
                code,
                element,
            )
            .await;
    }
    let too_many = Data {
        signers: (0..14).map(signer).collect(),
        ..Data::default()
    };
    alpha.refused(signed(too_many), 2306, "dsData").await;
}

#[tokio::test]
async fn records_are_kept_rolled_over_and_exchanged_for_keys() {
    let alpha = Client::start().await;
    let signers = vec![with(signer(1), |draft| draft.key = Some(key()))];
    let data = Data {
        signers,
        max_signature_life_seconds: Some(3600),
        ..Data::default()
    };
    alpha.ok(signed(data.clone())).await;
    assert_eq!(alpha.domain("two.example").await.dnssec, data);

    let update = |edit: fn(&mut eppgate_epp_client::dnssec::Update)| {
        domain_update(|draft| {
            draft.name = "two.example".into();
            draft.dnssec = with(Default::default(), edit);
        })
    };
    alpha
        .refused(
            update(|draft| draft.add.signers = vec![signer(1)]),
            2306,
            "dsData",
        )
        .await;
    alpha
        .refused(
            update(|draft| draft.remove.signers = vec![signer(2)]),
            2306,
            "dsData",
        )
        .await;
    alpha
        .refused(
            update(|draft| draft.add.keys = vec![key()]),
            2306,
            "keyData",
        )
        .await;
    alpha
        .ok(update(|draft| {
            draft.remove.signers = vec![signer(1)];
            draft.add.signers = vec![signer(2)];
        }))
        .await;
    assert_eq!(
        alpha.domain("two.example").await.dnssec,
        Data {
            signers: vec![signer(2)],
            ..data
        }
    );

    alpha
        .ok(update(|draft| {
            draft.remove_all = true;
            draft.add.keys = vec![key()];
        }))
        .await;
    assert_eq!(alpha.domain("two.example").await.dnssec.keys, [key()]);
    alpha
        .ok(update(|draft| draft.remove.keys = vec![key()]))
        .await;
    assert_eq!(alpha.domain("two.example").await.dnssec, Data::default());
}

//! Contacts: their data, who may read them, and when they can be deleted.

use eppgate_epp_client::contact::{Check, Create, Delete, Disclose, Form, Info, PostalChange};

use super::*;

#[tokio::test]
async fn a_contact_comes_back_as_it_was_created_under_any_spelling_of_its_id() {
    let alpha = Client::start().await;
    let mut create = new_contact("MixedCase");
    let local = with(create.postal_infos[0].clone(), |draft| {
        draft.form = Form::Local
    });
    create.postal_infos.push(with(local, |draft| {
        draft.name = "Bäckerei <Süß> & Co".into()
    }));
    create.disclose = Some(Disclose {
        email: true,
        ..Default::default()
    });
    alpha.ok(create.clone()).await;

    let shown = alpha.contact("mixedcase").await;
    assert_eq!(
        (shown.id.as_str(), shown.sponsor.as_str()),
        ("MixedCase", "alpha")
    );
    assert_eq!(
        (shown.postal_infos, shown.voice),
        (create.postal_infos, create.voice)
    );
    assert_eq!(
        (shown.disclose, shown.auth_info),
        (create.disclose, Some(create.auth_info))
    );
    assert_eq!(
        (status_names(&shown.statuses), shown.updated),
        (vec!["ok"], None)
    );
    alpha.refused(new_contact("MIXEDCASE"), 2302, "id").await;
    let check = alpha
        .ok(Check {
            ids: strings(&["MIXEDcase", "unused"]),
        })
        .await;
    assert_eq!(
        check
            .results
            .iter()
            .map(|result| result.available)
            .collect::<Vec<_>>(),
        [false, true]
    );
}

#[tokio::test]
async fn bad_values_are_refused() {
    type Edit = fn(&mut Create);
    let cases: &[(Edit, u16, &str)] = &[
        (|draft| draft.id = "ab".into(), 2004, "id"),
        (|draft| draft.id = "a".repeat(17), 2004, "id"),
        (|draft| draft.postal_infos[0].name.clear(), 2004, "name"),
        (
            |draft| draft.postal_infos[0].name = "  ".into(),
            2003,
            "name",
        ),
        (
            |draft| draft.postal_infos[0].address.city.clear(),
            2004,
            "city",
        ),
        (|draft| draft.email.clear(), 2004, "email"),
        (
            |draft| draft.postal_infos[0].name = "n".repeat(256),
            2004,
            "name",
        ),
        (
            |draft| draft.postal_infos[0].address.streets[0] = "s".repeat(256),
            2004,
            "street",
        ),
        (
            |draft| draft.postal_infos[0].address.postal_code = Some("1".repeat(17)),
            2004,
            "pc",
        ),
        (
            |draft| draft.postal_infos[0].address.city = "Köln".into(),
            2005,
            "city",
        ),
        (
            |draft| draft.postal_infos[0].organization = Some("Süß".into()),
            2005,
            "org",
        ),
        (
            |draft| draft.postal_infos[0].address.country_code = "XX".into(),
            2005,
            "cc",
        ),
        (
            |draft| draft.postal_infos[0].address.country_code = "USA".into(),
            2004,
            "cc",
        ),
        (
            |draft| draft.postal_infos.push(draft.postal_infos[0].clone()),
            2005,
            "postalInfo",
        ),
        (|draft| draft.voice = Some("+12345".into()), 2005, "voice"),
        (|draft| draft.voice = Some("+1.a".into()), 2005, "voice"),
        (
            |draft| draft.fax = Some("+1.123456789012345".into()),
            2005,
            "fax",
        ),
        (|draft| draft.email = "example.org".into(), 2005, "email"),
        (
            |draft| draft.email = "two words@example.org".into(),
            2005,
            "email",
        ),
        (
            |draft| draft.email = "a@b@example.org".into(),
            2005,
            "email",
        ),
        (|draft| draft.email = "name@".into(), 2005, "email"),
        (|draft| draft.auth_info = "abc".into(), 2306, "pw"),
        (
            |draft| draft.voice.as_mut().unwrap().extension = Some("1".repeat(65)),
            2306,
            "voice",
        ),
    ];
    let alpha = Client::start().await;
    for (edit, code, element) in cases {
        alpha
            .refused(with(new_contact("fresh"), edit), *code, element)
            .await;
    }
    alpha
        .ok(with(new_contact("fresh"), |draft| {
            draft.postal_infos[0].name = "n".repeat(255)
        }))
        .await;
}

#[tokio::test]
async fn an_update_changes_what_it_names_and_meets_the_rules_of_a_create() {
    let alpha = Client::start().await;
    let before = alpha.contact("Holder").await;
    let name = Some("New Name".to_owned());
    let rename = |form| {
        vec![PostalChange {
            form,
            name: name.clone(),
            ..Default::default()
        }]
    };
    alpha
        .refused(
            contact_update(|draft| draft.email = Some("nobody".into())),
            2005,
            "email",
        )
        .await;
    alpha
        .refused(
            contact_update(|draft| draft.postal_changes = rename(Form::Local)),
            2003,
            "city",
        )
        .await;
    assert_eq!(alpha.contact("Holder").await, before);

    let update = contact_update(|draft| {
        draft.postal_changes = rename(Form::International);
        draft.voice = Some("".into());
        draft.auth_info = Some("another-secret".into());
    });
    alpha.ok(update).await;
    let after = alpha.contact("Holder").await;
    let renamed = with(before.postal_infos, |draft| {
        draft[0].name = "New Name".into()
    });
    assert_eq!(
        (after.postal_infos, after.voice, after.email),
        (renamed, None, before.email)
    );
    assert_eq!(after.auth_info, Some("another-secret".into()));
    assert_eq!(after.updater.as_deref(), Some("alpha"));
}

#[tokio::test]
async fn another_registrar_needs_the_password_to_read_and_can_change_nothing() {
    let beta = Client::start().await.other("beta");
    let info = |password: Option<&str>| Info {
        id: "Holder".into(),
        auth_info: password.map(Into::into),
    };
    beta.refused(info(None), 2201, "id").await;
    let refusal = beta.refused(info(Some("wrong-secret")), 2202, "pw").await;
    assert!(!format!("{refusal:?}").contains("secret"));
    let shown = beta.ok(info(Some("contact-secret"))).await;
    assert_eq!(
        (shown.email.as_str(), shown.auth_info),
        ("holder@example.org", None)
    );
    beta.refused(
        contact_update(|draft| draft.email = Some("b@example.org".into())),
        2201,
        "id",
    )
    .await;
    beta.refused(
        Delete {
            id: "Holder".into(),
        },
        2201,
        "id",
    )
    .await;
    beta.refused(new_domain("two.example"), 2201, "registrant")
        .await;
}

#[tokio::test]
async fn a_contact_can_be_deleted_only_once_no_role_uses_it() {
    let alpha = Client::start().await;
    let delete = || Delete {
        id: "holder".into(),
    };
    let tech = vec![domain::Contact::new(domain::Role::Tech, "Holder")];
    alpha.ok(new_contact("heir")).await;
    alpha
        .ok(domain_update(|draft| draft.add.contacts = tech.clone()))
        .await;
    alpha
        .ok(domain_update(|draft| {
            draft.registrant = Some("heir".into())
        }))
        .await;
    assert_eq!(
        status_names(&alpha.contact("Holder").await.statuses),
        ["ok", "linked"]
    );
    alpha.refused(delete(), 2305, "id").await;
    alpha
        .ok(domain_update(|draft| draft.remove.contacts = tech))
        .await;
    alpha.ok(delete()).await;
    alpha.refused(delete(), 2303, "id").await;
}

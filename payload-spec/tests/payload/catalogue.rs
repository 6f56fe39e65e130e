//! The catalogue agrees with itself and with the examples.

use std::collections::BTreeSet;
use std::fs;

use eppgate_payload_spec::{Condition, Kind, catalogue, group_of};

use crate::accept;

#[test]
fn declarations_refer_only_to_what_exists() {
    for command in catalogue() {
        let keys: BTreeSet<_> = command.fields().map(|field| field.key).collect();
        assert_eq!(
            keys.len(),
            command.fields().count(),
            "{command:?} has a key twice"
        );
        for field in command.fields() {
            let context = format!("{command:?} {field:?}");
            if let Some(alternative) = field.alternative {
                assert!(keys.contains(alternative), "{context}");
            }
            if let Some(name_key) = field.key.strip_suffix(".i15d") {
                assert!(keys.contains(name_key), "{context}");
            }
            let starts_a_key = |start: &&str| keys.iter().any(|key| key.starts_with(start));
            let is_condition_sound = match field.condition {
                Some(Condition::With(start)) => starts_a_key(&start),
                Some(Condition::WithAny(starts)) => starts.iter().all(starts_a_key),
                Some(Condition::When(key, _)) => keys.contains(key),
                None => true,
            };
            assert!(is_condition_sound, "{context}");
            assert_eq!(command.field(&field.key.replace('#', "3")), Some(field));
        }
    }
}

#[test]
fn update_offers_exactly_the_groups_of_its_command() {
    let mut checked = 0;
    for command in catalogue() {
        let Some(Kind::Choices(offered)) = command.field("update").map(|field| field.kind) else {
            continue;
        };
        let used: BTreeSet<_> = command.fields().filter_map(|field| field.group).collect();
        assert_eq!(used, offered.iter().copied().collect(), "{command:?}");
        checked += 1;
    }
    assert!(checked > 0);
}

#[test]
fn native_keys_have_groups() {
    assert_eq!(group_of("addon.colour"), Some("addons"));
    assert_eq!(group_of("domain.variant.2.name"), Some("idn"));
    assert_eq!(group_of("ens.auth.id"), None);
}

#[test]
fn every_command_has_a_valid_example() {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../examples")).unwrap();
    let shown: BTreeSet<_> = folder
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_dir())
        .flat_map(|path| fs::read_dir(path).unwrap())
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "txt"))
        .map(|path| accept(&fs::read_to_string(path).unwrap()).command().name)
        .collect();
    assert_eq!(shown, catalogue().map(|command| command.name).collect());
}

use common::config::toml_text;

use super::*;
use crate::profiles::ALL;

#[test]
fn each_profile_is_usable() {
    for profile in ALL {
        assert_eq!(
            ALL.iter().filter(|other| *other == profile).count(),
            1,
            "{profile:?}"
        );
        let policy = Policy::of(profile, toml::Table::new()).unwrap();
        for _ in 0..1000 {
            assert_eq!(policy.password_advice(&policy.generate_password()), None);
        }
    }
}

#[test]
fn one_table_fills_the_three_parts() {
    let text = "max_years = 3\ngaining_form = true\nreserved_names = ['bücher']";
    let policy: Policy = toml_text::parse(text).unwrap();
    assert_eq!(policy.max_years, 3);
    assert!(policy.choices.gaining_form);
    assert_eq!(policy.embedded.reserved_names, ["xn--bcher-kva"]);
}

#[test]
fn a_mistake_is_named_with_its_line() {
    for (mistake, start) in [
        (
            "years = 1",
            "unknown key `years`, expected one of `min_name_servers`, `max_name_servers`",
        ),
        (
            "losing_form = 1",
            "invalid type: integer `1`, expected a boolean",
        ),
        ("reserved_names = ['a b']", "`a b` is neither a domain name"),
    ] {
        let text = format!("max_years = 3\n{mistake}");
        let error = toml_text::parse::<Policy>(&text).unwrap_err().to_string();
        assert!(error.starts_with(&format!("line 2: {start}")), "{error}");
    }
}

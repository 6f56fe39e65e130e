//! `domain.suggestion` gives free names, and each of its options has an effect.

use crate::support::*;

const FILTERS: [&str; 4] = ["basic", "related", "similar", "topical"];

fn suggestion(keywords: &str) -> Request {
    Request::new("domain.suggestion").with("suggestion.keyword", keywords)
}

/// With one filter at `level`, and the others off.
fn only(keywords: &str, filter: &str, level: &str) -> Request {
    FILTERS.iter().fold(
        suggestion(keywords).with("suggestion.tlds", "shop"),
        |request, each| {
            request.with(
                &format!("suggestion.filter.{each}"),
                if *each == filter { level } else { "off" },
            )
        },
    )
}

/// In the order of their ranks.
#[track_caller]
fn names(member: &Member<'_>, request: Request) -> Vec<String> {
    let response = member.send(request).assert_ok().clone();
    (1..)
        .map_while(|index| {
            response
                .find(&format!("suggestion.{index}.name"))
                .map(str::to_owned)
        })
        .collect()
}

fn has(names: &[String], part: &str) -> bool {
    names.iter().any(|name| name.contains(part))
}

#[test]
fn names_are_free_ranked_and_as_the_request_wants_them() {
    let gateway = Gateway::builder()
        .configuration("[[registry]]\nid = 'dotCam'\ntlds = ['cam']")
        .start();
    let member = gateway.member("M-1", 0);
    let other = gateway.member("M-2", 10);
    let ask = |request| names(&member, request);
    assert_eq!(
        ask(suggestion("www.BookShop.com"))[..2],
        ["bookshop.shop", "bookshop.cam"]
    );
    other.domain("bookshop.shop");
    let all = ask(suggestion("book shop"));
    assert_eq!((all.len(), all[0].as_str()), (50, "bookshop.cam"));
    member
        .send(domain_check(&all))
        .assert_ok()
        .assert_hides("false");
    assert!(!has(
        &ask(suggestion("book").with("suggestion..tlds", ".CAM")),
        ".shop"
    ));
    assert!(!has(
        &ask(suggestion("book").with("registry.id", "dotShop")),
        ".cam"
    ));
    member
        .send(suggestion("book").with("suggestion.tlds", "com"))
        .assert_refused(21100, "suggestion.tlds");
    for useless in ["b", "?! ..."] {
        member
            .send(suggestion(useless))
            .fault(20005, "suggestion.keyword");
    }

    assert_eq!(ask(only("book shop", "", "")), ["book-shop.shop"]);
    for (filter, name) in
        FILTERS
            .iter()
            .zip(["mybookshop.", "bookstore.", "shopbook.", "ecobookshop."])
    {
        let [low, medium, high] =
            ["low", "medium", "high"].map(|level| ask(only("bookshop", filter, level)));
        assert!(has(&low, name), "{low:?}");
        assert!(
            low.len() < medium.len() && medium.len() < high.len(),
            "{filter}"
        );
    }
    let favouring =
        |level| ask(only("book", "basic", "medium").with("suggestion.filter.topical", level));
    assert_eq!(
        [&favouring("low")[1], &favouring("high")[1]],
        ["mybook.shop", "smartbook.shop"]
    );
    assert!(
        ask(suggestion("+book shop"))
            .iter()
            .all(|name| name.contains("book"))
    );
    assert!(!has(&ask(only("book +shop", "related", "high")), "store"));

    let basic = || only("book", "basic", "high");
    for (option, part) in [
        ("suggestion.use.hyphens", "-"),
        ("suggestion.use.numbers", "24"),
    ] {
        assert!(has(&ask(basic()), part) && !has(&ask(basic().with(option, false)), part));
    }
    assert_eq!(
        ask(basic().with("suggestion.name.length", 5)),
        ["book.shop", "book1.shop"]
    );
    assert!(
        !has(&ask(suggestion("shit book")), "hit") && has(&ask(suggestion("sussex")), "sussex")
    );
    assert!(has(
        &ask(suggestion("shit book").with("suggestion.filter.content", false)),
        "shit"
    ));
    for (language, word, relative) in [
        ("german", "buch", "buecher."),
        ("spanish", "casa", "hogar."),
        ("portuguese", "casa", "lar."),
    ] {
        let related = only(word, "related", "high");
        assert!(!has(&ask(related.clone()), relative));
        assert!(has(
            &ask(related.with("suggestion.language", language)),
            relative
        ));
    }
    member
        .send(suggestion("Bücher"))
        .assert_field("suggestion.1.name.i15d", "bücher.shop");
}

#[test]
fn a_file_replaces_the_lists_that_it_has() {
    let gateway = Gateway::builder()
        .embedded()
        .registry("suggestions.english = '../words.toml'")
        .stopped();
    gateway.file("words.toml", "topical = ['fine']\nprefixes = ['two words']");
    gateway
        .run(&["registry", "balance"])
        .assert_failure("line 2: \"two words\" is not one word");
    gateway.file(
        "words.toml",
        "\u{feff}prefixes = ['Ye']\r\nobjectionable = ['online']\r\n",
    );
    gateway.serve();

    let found = names(&gateway.member("M-1", 0), only("book", "basic", "medium"));
    assert!(
        has(&found, "yebook.") && has(&found, "bookhub."),
        "{found:?}"
    );
    assert!(
        !has(&found, "mybook.") && !has(&found, "online"),
        "{found:?}"
    );
}

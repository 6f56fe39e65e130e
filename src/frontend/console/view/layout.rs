//! The frame around every page.

use maud::{DOCTYPE, Markup, html};

use crate::console::routes::{Audience, ROUTES, Route};
use crate::console::visit::Visit;
use crate::console::{ROOT, fields};

/// Frames a page for those who are not signed in.
pub fn outside(title: &str, content: Markup) -> Markup {
    document(
        title,
        html! { body.outside { main { (brand()) section.card { h1 { (title) } (content) } } } },
    )
}

pub fn inside(visit: &Visit, route: &Route, content: Markup) -> Markup {
    let current = if visit.is_own() {
        route.parent.unwrap_or(route.page)
    } else {
        "members"
    };
    let title = match route.page {
        "member" => visit.subject.id.clone(),
        _ if visit.is_own() => route.title.to_owned(),
        _ => format!("{} of {}", route.title, visit.subject.id),
    };
    let body = html! {
        body.inside {
            a.skip href="#content" { "Skip to the content" }
            header {
                (brand())
                nav aria-label="Pages" {
                    @if visit.member.is_secretariat { (menu("Gateway", true, current)) }
                    (menu("Account", false, current))
                }
                form.leave method="post" action="sign-out" {
                    (fields::guard(&visit.secret))
                    span { (visit.member.id) }
                    button { "Sign out" }
                }
            }
            main #content {
                h1 { (title) }
                @if route.page == "member" || !visit.is_own() { (tabs(visit, route)) }
                (content)
                footer { "Times are UTC." }
            }
        }
    };
    document(&title, body)
}

fn menu(heading: &str, is_for_operators: bool, current: &str) -> Markup {
    let belongs = |route: &&Route| (route.audience == Audience::Operators) == is_for_operators;
    html! {
        span { (heading) }
        @for route in listed().filter(belongs) {
            (entry(route.page, route.title, route.page == current))
        }
    }
}

/// Returns an operator's way between the pages of one member.
fn tabs(visit: &Visit, current: &Route) -> Markup {
    let pages = listed().filter(|route| route.audience == Audience::Account);
    let tabs = [("member", "Account")]
        .into_iter()
        .chain(pages.map(|route| (route.page, route.title)));
    html! {
        nav.tabs aria-label="This member's pages" {
            @for (page, title) in tabs {
                (entry(&visit.link(page, &[]), title, page == current.page))
            }
        }
    }
}

fn entry(address: &str, title: &str, is_current: bool) -> Markup {
    html! { a href=(address) aria-current=[is_current.then_some("page")] { (title) } }
}

fn listed() -> impl Iterator<Item = &'static Route> {
    ROUTES.iter().filter(|route| route.parent.is_none())
}

fn brand() -> Markup {
    html! {
        a.brand href={ (ROOT) "/overview" } { img src={ (ROOT) "/icon.svg" } alt=""; "eppgate" }
    }
}

fn document(title: &str, body: Markup) -> Markup {
    html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta name="robots" content="noindex";
                title { (title) " · eppgate" }
                link rel="icon" href={ (ROOT) "/icon.svg" };
                link rel="stylesheet" href={ (ROOT) "/style.css" };
            }
            (body)
        }
    }
}

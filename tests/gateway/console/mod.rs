//! The web console. `.ci/browser` tries it in a real browser too.

mod account;
mod entrance;
mod operator;

use crate::support::*;

fn operator(gateway: &Gateway) -> Browser<'_> {
    gateway.member_with("S-1", &["--secretariat"]).console()
}

/// Every page of a list, from this one on.
fn leaf(browser: &Browser<'_>, first: &str) -> Vec<Reply> {
    let next = |reply: &Reply| reply.next_page().map(|page| browser.page(&page));
    std::iter::successors(Some(browser.page(first)), next)
        .take(10)
        .collect()
}

/// How often each page has `text`.
fn counts(pages: &[Reply], text: &str) -> Vec<usize> {
    pages
        .iter()
        .map(|page| page.body.matches(text).count())
        .collect()
}

//! Where credentials come from, and so whose budget their failure counts against.

use std::net::IpAddr;

use common::network::subscriber;

use crate::accounts::Member;

#[derive(Clone, Copy, Default)]
pub struct Origin<'a> {
    /// The sender's address. Mail that a mail server pipes in has none.
    pub peer: Option<IpAddr>,
    /// The author that a mail names.
    pub author: Option<&'a str>,
    /// The fingerprint of a certificate whose key the sender has proved to hold.
    pub certificate: Option<&'a str>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Source {
    Address(Option<IpAddr>),
    /// Mail from one of this member's addresses, which shares its relay with strangers' mail.
    MailOf(String),
}

impl Origin<'_> {
    pub(super) fn source(self, member: Option<&Member>) -> Source {
        let is_author = |address: &String| {
            self.author
                .is_some_and(|author| author.eq_ignore_ascii_case(address))
        };
        match member.filter(|member| member.addresses.iter().any(is_author)) {
            Some(member) => Source::MailOf(member.id.clone()),
            None => Source::Address(self.peer.map(subscriber)),
        }
    }
}

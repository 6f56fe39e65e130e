//! A client that uses the console as a browser does: it keeps the cookie and sends the forms.

use std::cell::RefCell;

use super::{Fields, Gateway, Http, Member, Reply, wait_for};

pub const CONSOLE_PASSWORD: &str = "a long console password";

pub struct Browser<'a> {
    gateway: &'a Gateway,
    pub cookie: RefCell<String>,
}

impl Gateway {
    pub fn browser(&self) -> Browser<'_> {
        Browser {
            gateway: self,
            cookie: RefCell::default(),
        }
    }
}

impl<'a> Member<'a> {
    /// Invites the member, and returns the page that the invitation leads to.
    pub fn invitation(&self) -> String {
        let link = self.gateway.run(&["member", "invite", &self.id]).success();
        link.trim().split_once("/console/").unwrap().1.to_owned()
    }

    /// Returns a browser that has accepted an invitation.
    pub fn console(&self) -> Browser<'a> {
        let browser = self.gateway.browser();
        browser
            .choose_password(&self.invitation(), CONSOLE_PASSWORD)
            .assert_status(303);
        browser
    }
}

impl Browser<'_> {
    pub fn get(&self, page: &str) -> Reply {
        self.send(Http::new("GET", &format!("/console/{page}"), ""))
    }

    #[track_caller]
    pub fn page(&self, page: &str) -> Reply {
        let reply = self.get(page);
        reply.assert_status(200);
        reply
    }

    /// Fills in a form of this page, and returns the body to post.
    #[track_caller]
    pub fn fill(&self, page: &str, fields: Fields<'_>) -> String {
        let shown = self.page(page);
        let hidden = ["token", "showing"].map(|name| {
            (
                name,
                shown.between(&format!("name=\"{name}\" value=\""), "\""),
            )
        });
        form_urlencoded::Serializer::new(String::new())
            .extend_pairs(hidden)
            .extend_pairs(fields)
            .finish()
    }

    pub fn post(&self, page: &str, form: &str) -> Reply {
        self.send(Http::new("POST", &format!("/console/{page}"), form))
    }

    #[track_caller]
    pub fn submit(&self, page: &str, fields: Fields<'_>) -> Reply {
        self.post(page, &self.fill(page, fields))
    }

    #[track_caller]
    pub fn choose_password(&self, invitation: &str, password: &str) -> Reply {
        self.submit(
            invitation,
            &[("password", password), ("repetition", password)],
        )
    }

    #[track_caller]
    pub fn sign_in(&self, member: &str, password: &str) -> Reply {
        self.submit("sign-in", &[("member", member), ("password", password)])
    }

    /// Waits for a command whose outcome is unknown, and returns its number.
    pub fn unknown_command(&self) -> String {
        let mark = "name=\"command\" value=\"";
        let queue = || Some(self.page("queue")).filter(|page| page.body.contains(mark));
        wait_for("an unknown outcome", queue)
            .between(mark, "\"")
            .to_owned()
    }

    pub fn is_signed_in(&self) -> bool {
        self.get("overview").status == 200
    }

    fn send(&self, request: Http) -> Reply {
        let reply = self
            .gateway
            .http(request.header("Cookie", &self.cookie.borrow()));
        if let Some(cookie) = reply.header("set-cookie") {
            self.cookie
                .replace(cookie.split(';').next().unwrap().to_owned());
        }
        reply
    }
}

impl Reply {
    #[track_caller]
    pub fn between(&self, start: &str, end: &str) -> &str {
        let (_, rest) = self.assert_shows(start).body.split_once(start).unwrap();
        let (text, _) = rest.split_once(end).unwrap();
        text
    }

    /// Returns the page that the link to more rows leads to.
    pub fn next_page(&self) -> Option<String> {
        let mark = "rel=\"next\" href=\"";
        self.body
            .contains(mark)
            .then(|| self.between(mark, "\"").replace("&amp;", "&"))
    }

    #[track_caller]
    pub fn assert_shows(&self, text: &str) -> &Self {
        assert!(
            self.body.contains(text),
            "{text:?} is not in\n{}",
            self.body
        );
        self
    }

    #[track_caller]
    pub fn assert_hides(&self, text: &str) -> &Self {
        assert!(!self.body.contains(text), "{text:?} is in\n{}", self.body);
        self
    }
}

//! The web console: pages rendered on the server, with no scripts and no outside assets.

mod account;
mod entrance;
mod fields;
mod operator;
mod problem;
mod routes;
mod view;
mod visit;

use std::io;
use std::net::IpAddr;

use bytes::Bytes;
use futures_util::stream::BoxStream;
use gateway::queue::Gateway;
use hyper::StatusCode;
use maud::Markup;

pub use self::problem::Problem;

/// Pages link to each other by their bare names, as they all lie directly below this.
pub const ROOT: &str = "/console";

type Result<T> = std::result::Result<T, Problem>;

/// What a browser asks for.
pub struct Call {
    pub gateway: Gateway,
    pub page: String,
    pub query: String,
    /// The body of a POST.
    pub form: Option<Vec<u8>>,
    /// The secret from the cookie.
    pub secret: Option<String>,
    pub peer: IpAddr,
}

pub struct Reply {
    pub content: Content,
    /// The cookie's new secret, if it is to change.
    pub secret: Option<String>,
}

pub enum Content {
    Page(StatusCode, Markup),
    /// A media type and a text.
    Asset(&'static str, &'static str),
    Redirect(String),
    /// A file's name and its parts.
    Csv(String, BoxStream<'static, io::Result<Bytes>>),
}

impl From<Content> for Reply {
    fn from(content: Content) -> Self {
        Self {
            content,
            secret: None,
        }
    }
}

impl Reply {
    fn redirect(page: &str, secret: Option<String>) -> Self {
        Self {
            content: Content::Redirect(format!("{ROOT}/{page}")),
            secret,
        }
    }
}

pub async fn answer(call: Call) -> Reply {
    let asset = |media_type, text| Ok(Content::Asset(media_type, text).into());
    let reply = match call.page.as_str() {
        "" => Ok(Reply::redirect("overview", None)),
        "style.css" => asset("text/css; charset=utf-8", include_str!("view/style.css")),
        "icon.svg" => asset("image/svg+xml", include_str!("view/icon.svg")),
        "sign-in" => entrance::sign_in(&call).await,
        "sign-out" => entrance::sign_out(&call).await,
        "invitation" => entrance::accept_invitation(&call).await,
        "pass" => entrance::use_pass(&call).await,
        _ => routes::serve(call).await,
    };
    reply.unwrap_or_else(Reply::from)
}

pub fn invitation_link(site: &str, secret: &str) -> String {
    format!("{site}{ROOT}/invitation?secret={secret}")
}

pub fn pass_link(site: &str, secret: &str) -> String {
    format!("{site}{ROOT}/pass?secret={secret}")
}

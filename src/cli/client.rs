//! The HTTP client of `send` and `demo`.

use std::str::FromStr;
use std::time::Duration;
use std::{fmt, io};

use anyhow::{Context, anyhow, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};
use eppgate_epp_client::link::{Tls, explain_tls};
use eppgate_payload_spec::{Payload, ResultCode};
use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Bytes, Incoming};
use hyper::header::{AUTHORIZATION, CONTENT_TYPE, HOST};
use hyper::{Request, Uri};
use hyper_util::rt::TokioIo;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio::time::timeout;

const CONNECT_TIMEOUT: Duration = Duration::from_secs(10);
const LARGEST_ANSWER_BYTES: usize = 64 << 20;

/// Where a gateway takes payloads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Endpoint {
    is_https: bool,
    /// `HOST:PORT`.
    authority: String,
    path: String,
}

impl FromStr for Endpoint {
    type Err = anyhow::Error;

    fn from_str(url: &str) -> anyhow::Result<Self> {
        let expected = "expected http://HOST:PORT or https://HOST:PORT, with or without a /PATH";
        let url: Uri = url.parse().context(expected)?;
        let authority = url.authority().context(expected)?;
        ensure!(
            matches!(url.scheme_str(), None | Some("http" | "https")),
            expected
        );
        let is_https = url.scheme_str() == Some("https");
        ensure!(
            !authority.as_str().contains('@'),
            "give credentials with --member, not in the URL"
        );
        let has_port = authority.as_str() != authority.host();
        ensure!(!has_port || authority.port().is_some(), expected);
        let path = url
            .path_and_query()
            .map(|path| path.as_str())
            .filter(|path| path.len() > 1);
        let port = authority
            .port_u16()
            .unwrap_or(if is_https { 443 } else { 80 });
        Ok(Self {
            is_https,
            authority: format!("{}:{port}", authority.host()),
            path: path.unwrap_or("/payload").to_owned(),
        })
    }
}

impl Endpoint {
    /// Returns the name that the gateway's certificate must have, if the endpoint speaks TLS.
    pub fn server_name(&self) -> Option<&str> {
        let (host, _) = self.authority.rsplit_once(':').filter(|_| self.is_https)?;
        Some(host.trim_matches(['[', ']']))
    }
}

impl fmt::Display for Endpoint {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let scheme = if self.is_https { "https" } else { "http" };
        write!(formatter, "{scheme}://{}{}", self.authority, self.path)
    }
}

trait Link: AsyncRead + AsyncWrite + Unpin + Send {}

impl<S: AsyncRead + AsyncWrite + Unpin + Send> Link for S {}

pub struct Client {
    pub endpoint: Endpoint,
    /// The TLS settings for an https endpoint.
    pub tls: Option<Tls>,
    /// A member's id and ATP, for payloads that carry no credentials.
    pub basic: Option<(String, String)>,
    /// How long to wait for one command's response.
    pub patience: Duration,
}

impl Client {
    /// Sends one payload, never twice, and returns the acknowledge and the response.
    pub async fn post(&self, payload: &str) -> anyhow::Result<String> {
        let stream = timeout(CONNECT_TIMEOUT, self.connect()).await;
        let stream = stream
            .unwrap_or_else(|elapsed| Err(elapsed.into()))
            .map_err(|error| {
                match explain_tls(&error, "check --ca-file and the host in --url") {
                    Some(words) => anyhow!(words).context(format!("no TLS with {}", self.endpoint)),
                    None => {
                        anyhow!(error).context(format!("no gateway answers at {}", self.endpoint))
                    }
                }
            })?;

        let answer = timeout(self.patience, self.exchange(stream, payload)).await;
        answer.unwrap_or_else(|_| Err(anyhow!("waited {} seconds", self.patience.as_secs()))).context(
            "no response came, but the command may run: ask with `status` before sending it again",
        )
    }

    async fn connect(&self) -> io::Result<Box<dyn Link>> {
        if let Some(tls) = &self.tls {
            return Ok(Box::new(tls.connect(&self.endpoint.authority).await?));
        }
        let stream = TcpStream::connect(&self.endpoint.authority).await?;
        stream.set_nodelay(true)?;
        Ok(Box::new(stream))
    }

    async fn exchange(&self, stream: Box<dyn Link>, payload: &str) -> anyhow::Result<String> {
        let mut request = Request::post(&self.endpoint.path)
            .header(HOST, &self.endpoint.authority)
            .header(CONTENT_TYPE, "text/plain; charset=utf-8");
        if let Some((member, atp)) = &self.basic {
            let credentials = BASE64_STANDARD.encode(format!("{member}:{atp}"));
            request = request.header(AUTHORIZATION, format!("Basic {credentials}"));
        }
        let request = request.body(Full::new(Bytes::from(payload.to_owned())))?;
        let (mut sender, link) =
            hyper::client::conn::http1::handshake(TokioIo::new(stream)).await?;
        tokio::spawn(link);
        read_text(sender.send_request(request).await?.into_body()).await
    }
}

async fn read_text(body: Incoming) -> anyhow::Result<String> {
    let collected = Limited::new(body, LARGEST_ANSWER_BYTES).collect().await;
    let bytes = collected.map_err(|error| anyhow!(error))?.to_bytes();
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// Returns the result of the response that ends `answer`. An acknowledge alone is no result.
pub fn final_result(answer: &str) -> Option<ResultCode> {
    let fields = Payload::parse(answer).ok()?;
    let last = |wanted| {
        fields
            .iter()
            .filter(|(key, _)| *key == wanted)
            .last()
            .map(|(_, value)| value)
    };
    last("response.type").filter(|kind| *kind != "acknowledge")?;
    ResultCode::from_number(last("result.code")?.parse().ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_url_may_leave_out_the_path() {
        for (url, whole) in [
            ("http://localhost:8700", "http://localhost:8700/payload"),
            ("localhost:8700", "http://localhost:8700/payload"),
            ("https://localhost", "https://localhost:443/payload"),
            ("http://[::1]/", "http://[::1]:80/payload"),
            (
                "http://localhost:1/gate/payload",
                "http://localhost:1/gate/payload",
            ),
        ] {
            assert_eq!(url.parse::<Endpoint>().unwrap().to_string(), whole);
        }
        for url in [
            "",
            "/payload",
            "ftp://localhost",
            "http://a:b@localhost",
            "http://a:99999",
        ] {
            assert!(url.parse::<Endpoint>().is_err(), "{url}");
        }
    }

    #[test]
    fn only_a_response_is_a_result() {
        let acknowledge = "response.type: acknowledge\nresult.code: 10100\n";
        let response = "response.type: status\nresult.code: 23003\nx: \"\nresult.code: 10000\"\n";
        assert_eq!(final_result(acknowledge), None);
        assert_eq!(final_result("<html>"), None);
        assert_eq!(
            final_result(&format!("{acknowledge}\n{response}"))
                .unwrap()
                .number(),
            23003
        );
    }
}

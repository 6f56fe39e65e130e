//! A second eppgate as the registry, behind a relay that delays every byte.

use std::time::Duration;

use anyhow::Result;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::tcp::{OwnedReadHalf, OwnedWriteHalf};
use tokio::net::{TcpListener, TcpStream};
use tokio::time::{Instant, sleep_until};

use crate::client::Load;
use crate::row;
use crate::server::Site;

const ROUND_TRIP: Duration = Duration::from_millis(50);
const SESSIONS: usize = 8;
/// A create is followed by an info, for the domain's id.
const FRAMES_PER_CREATE: f64 = 2.0;

pub async fn measure() -> Result<()> {
    let registry_site = Site::new()?;
    registry_site.run("registrar add bench --password-stdin")?;
    let registry = registry_site.serve("--epp 127.0.0.1:0")?;
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    let address = listener.local_addr()?.to_string();
    let relaying = tokio::spawn(relay(listener, registry.address("epp")?.to_owned()));

    let site = Site::new()?;
    let certificate = registry_site.path().join("tls/cert.pem");
    site.use_registry(
        Some(&address),
        &format!("sessions = {SESSIONS}\nca_file = {certificate:?}"),
    )?;
    let server = site.serve("")?;
    let member = site.member(&server, "m1").await?;
    let logins = Load::of(200)
        .run(server.address("http")?, |number| member.create(number))
        .await?;
    let creates = Load::for_seconds(10)
        .run(server.address("http")?, |number| {
            member.create(logins.count + number)
        })
        .await?;
    relaying.abort();

    let frames = creates.rate() * FRAMES_PER_CREATE;
    let share = 100.0 * frames * ROUND_TRIP.as_secs_f64() / SESSIONS as f64;
    row(
        "remote registry, 50 ms round trip, 8 sessions",
        format!("{frames:.0} frames/s, {share:.0}% of 160"),
        "90%",
    );
    Ok(())
}

async fn relay(listener: TcpListener, target: String) -> Result<()> {
    loop {
        let near = listener.accept().await?.0;
        let far = TcpStream::connect(&target).await?;
        near.set_nodelay(true)?;
        far.set_nodelay(true)?;
        let (near_input, near_output) = near.into_split();
        let (far_input, far_output) = far.into_split();
        // All of the delay is on the way back, since each timer may be a millisecond late.
        tokio::spawn(forward(near_input, far_output, Duration::ZERO));
        tokio::spawn(forward(far_input, near_output, ROUND_TRIP));
    }
}

async fn forward(
    mut input: OwnedReadHalf,
    mut output: OwnedWriteHalf,
    delay: Duration,
) -> Result<()> {
    let mut bytes = Vec::with_capacity(1 << 16);
    while input.read_buf(&mut bytes).await? > 0 {
        if !delay.is_zero() {
            sleep_until(Instant::now() + delay).await;
        }
        output.write_all(&bytes).await?;
        bytes.clear();
    }
    Ok(())
}

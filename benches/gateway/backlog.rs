//! One member's backlog: what it costs in memory, and what another member notices of it.

use anyhow::Result;

use crate::client::Load;
use crate::row;
use crate::server::Site;

const QUEUED: u64 = 100_000;

pub async fn measure() -> Result<()> {
    let site = Site::new()?;
    let server = site.serve("")?;
    let busy = site.member(&server, "m1").await?;
    let other = site.member(&server, "m2").await?;
    let one_by_one = Load {
        connections: 1,
        ..Load::for_seconds(3)
    };
    let alone = one_by_one
        .run(server.address("http")?, |number| other.create(number))
        .await?;
    drop(server);

    // The backlog builds up while the registry is a closed port of ours, and then gets the real one.
    let closed = tokio::net::TcpSocket::new_v4()?;
    closed.bind(([127, 0, 0, 1], 0).into())?;
    site.use_registry(Some(&closed.local_addr()?.to_string()), "")?;
    site.run("accept-configuration")?;
    let server = site.serve("")?;
    let queueing = Load {
        waits: false,
        ..Load::of(QUEUED)
    };
    queueing
        .run(server.address("http")?, |number| busy.create(number))
        .await?;
    let peak_while_queueing = server.peak_megabytes()?;
    drop(server);

    site.use_registry(None, "")?;
    site.run("accept-configuration")?;
    let server = site.serve("")?;
    let beside = one_by_one
        .run(server.address("http")?, |number| {
            other.create(alone.count + number)
        })
        .await?;
    let peak = server.peak_megabytes()?.max(peak_while_queueing);
    row(
        "peak resident memory, 100,000 commands queued",
        format!("{peak} MB"),
        "200 MB",
    );
    for (situation, report) in [
        ("on an idle gateway", alone),
        ("beside another member's backlog", beside),
    ] {
        let [median, p99] = [50, 99].map(|percentile| report.response_milliseconds(percentile));
        row(
            &format!("one create {situation}"),
            format!("{median:.1} ms, p99 {p99:.1} ms"),
            "",
        );
    }
    Ok(())
}

//! Creates and checks against the echo, with a small store and a large one.

use std::process::Command;

use anyhow::Result;

use crate::client::{Load, Report};
use crate::server::{Member, Server, Site};
use crate::{echo, row};

const SECONDS: u64 = 8;

pub async fn measure(includes_large: bool) -> Result<()> {
    let site = Site::new()?;
    let server = site.serve("")?;
    let mut portfolio = Portfolio {
        member: site.member(&server, "m1").await?,
        server,
        stored: 0,
    };

    let echo = echo_rate(portfolio.member).await?;
    row("durable echo", format!("{echo:.0}/s"), "");
    let against_echo = |report: &Report| {
        format!(
            "{:.0}/s, 1/{:.1} of the echo",
            report.rate(),
            echo / report.rate()
        )
    };
    let (creates, checks) = portfolio.measure_at(100_000).await?;
    row(
        "domain.create, 100,000 domains stored",
        against_echo(&creates),
        "1/12",
    );
    row(
        "domain.check, 100,000 domains stored",
        against_echo(&checks),
        "1/3",
    );
    let p99 = |report: &Report| format!("{:.1} ms", report.acknowledge_milliseconds(99));
    row(
        "p99 time to the acknowledge of a create",
        p99(&creates),
        "20 ms",
    );
    if includes_large {
        let (more_creates, more_checks) = portfolio.measure_at(1_000_000).await?;
        let against = |large: &Report, small: &Report| {
            format!(
                "{:.0}/s, {:.2} of the above",
                large.rate(),
                large.rate() / small.rate()
            )
        };
        row(
            "domain.create, 1,000,000 domains stored",
            against(&more_creates, &creates),
            "0.7",
        );
        row(
            "domain.check, 1,000,000 domains stored",
            against(&more_checks, &checks),
            "0.7",
        );
        row(
            "p99 time to the acknowledge, 1,000,000 domains stored",
            p99(&more_creates),
            "20 ms",
        );
    }
    row(
        "peak resident memory in all of the above",
        format!("{} MB", portfolio.server.peak_megabytes()?),
        "200 MB",
    );
    Ok(())
}

async fn echo_rate(member: Member) -> Result<f64> {
    let site = Site::new()?;
    let mut command = Command::new(std::env::current_exe()?);
    command.arg(echo::ROLE).arg(site.path());
    let server = Server::start(command)?;
    Ok(Load::for_seconds(SECONDS)
        .run(server.address("http")?, |number| member.create(number))
        .await?
        .rate())
}

struct Portfolio {
    server: Server,
    member: Member,
    stored: u64,
}

impl Portfolio {
    async fn create(&mut self, load: Load) -> Result<Report> {
        let report = load
            .run(self.server.address("http")?, |number| {
                self.member.create(self.stored + number)
            })
            .await?;
        self.stored += report.count;
        Ok(report)
    }

    async fn measure_at(&mut self, size: u64) -> Result<(Report, Report)> {
        self.create(Load::of(size.saturating_sub(self.stored)))
            .await?;
        let creates = self.create(Load::for_seconds(SECONDS)).await?;
        let check = |number| self.member.check(number, self.stored);
        let checks = Load::for_seconds(SECONDS)
            .run(self.server.address("http")?, check)
            .await?;
        Ok((creates, checks))
    }
}

//! `eppgate clock`.

use clap::Subcommand;
use jiff::Span;

use super::{Site, print};
use crate::server::sandbox;

#[derive(Subcommand)]
pub enum Command {
    /// Move a sandbox's clock forward, and do all that falls due on the way
    Advance {
        /// Such as 31d, 1y or 2d12h30m15s
        #[arg(value_parser = forward_span, allow_hyphen_values = true)]
        duration: Span,
    },
}

impl Command {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        let Self::Advance { duration } = self;
        let (config, store) = site.open().await?;
        let now = sandbox::advance(&site.folder(), &config, &store, duration).await?;
        Ok(print(format_args!("the time is {now:.0}"))?)
    }
}

fn forward_span(text: &str) -> Result<Span, &'static str> {
    match text.parse::<Span>() {
        Ok(span) if span.is_negative() => Err("the clock only moves forward"),
        Ok(span) => Ok(span),
        Err(_) => Err("write numbers with the units y, d, h, m and s, largest first: 31d, 1y2d12h"),
    }
}

#[cfg(test)]
mod tests {
    use jiff::ToSpan;

    use super::*;

    #[test]
    fn a_duration_has_units_and_goes_forward() {
        assert_eq!(forward_span("400d").unwrap().fieldwise(), 400.days());
        let all = 1.year().days(2).hours(3).minutes(4).seconds(5);
        assert_eq!(forward_span("1y2d3h4m5s").unwrap().fieldwise(), all);
        for text in ["", "31", "d", "-1d", "1d ago", "1h1d", "99999999999y"] {
            assert!(forward_span(text).is_err(), "{text}");
        }
    }
}

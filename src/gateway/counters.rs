//! Counts this process's commands. A series is looked up once, so that later commands neither
//! allocate nor share a lock with other types. Labels come from the catalogue, never from a sender.

use std::collections::HashMap;
use std::sync::{LazyLock, OnceLock};

use eppgate_payload_spec::{ResultCode, catalogue};
use jiff::SignedDuration;
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::histogram::Histogram;
use prometheus_client::registry::Registry;

/// The type of the gateway's own commands, and of requests without a known one.
pub const OTHER: &str = "other";
const BUCKETS_SECONDS: [f64; 12] = [
    0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1.0, 2.5, 10.0, 60.0, 600.0,
];

type Counters = Family<[(&'static str, String); 2], Counter>;
type Histograms = Family<[(&'static str, &'static str); 1], Histogram, fn() -> Histogram>;
/// A counter for each result, in the order of [`ResultCode::ALL`].
type ByResult = [OnceLock<Counter>; ResultCode::ALL.len()];

struct Tallies {
    answered: Counters,
    refused: Counters,
    latency: Histograms,
    by_type: HashMap<&'static str, Series>,
}

struct Series {
    name: &'static str,
    answered: ByResult,
    refused: ByResult,
    latency: OnceLock<Histogram>,
}

static TALLIES: LazyLock<Tallies> = LazyLock::new(|| {
    let names = catalogue().map(|command| command.name).chain([OTHER]);
    Tallies {
        answered: Counters::default(),
        refused: Counters::default(),
        latency: Histograms::new_with_constructor(|| Histogram::new(BUCKETS_SECONDS)),
        by_type: names.map(|name| (name, Series::new(name))).collect(),
    }
});

impl Series {
    fn new(name: &'static str) -> Self {
        let unused = || std::array::from_fn(|_| OnceLock::new());
        Self {
            name,
            answered: unused(),
            refused: unused(),
            latency: OnceLock::new(),
        }
    }

    fn of(request_type: &str) -> Option<&'static Self> {
        TALLIES
            .by_type
            .get(request_type)
            .or_else(|| TALLIES.by_type.get(OTHER))
    }

    fn count(&self, family: &Counters, known: &ByResult, code: u32) {
        let index = ResultCode::ALL.binary_search_by_key(&code, |code| code.number());
        let Some(counter) = index.ok().and_then(|index| known.get(index)) else {
            return;
        };
        let labels = || [("type", self.name.to_owned()), ("result", code.to_string())];
        counter
            .get_or_init(|| family.get_or_create_owned(&labels()))
            .inc();
    }
}

pub fn count_answer(request_type: &str, code: u32, latency: SignedDuration) {
    let Some(series) = Series::of(request_type) else {
        return;
    };
    series.count(&TALLIES.answered, &series.answered, code);
    let create = || {
        TALLIES
            .latency
            .get_or_create_owned(&[("type", series.name)])
    };
    series
        .latency
        .get_or_init(create)
        .observe(latency.as_secs_f64().max(0.0));
}

pub fn count_refusal(request_type: &str, code: ResultCode) {
    let Some(series) = Series::of(request_type) else {
        return;
    };
    series.count(&TALLIES.refused, &series.refused, code.number());
}

pub(crate) fn register(report: &mut Registry) {
    let Tallies {
        answered,
        refused,
        latency,
        ..
    } = &*TALLIES;
    report.register("commands", "Commands answered", answered.clone());
    report.register(
        "refusals",
        "Requests refused without an acknowledge",
        refused.clone(),
    );
    report.register(
        "command_seconds",
        "From acceptance to the response",
        latency.clone(),
    );
}

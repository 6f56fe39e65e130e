use std::collections::BTreeMap;

use super::mix::domains::{deletion, registration, renewal};
use super::mix::{Draw, Order};
use super::outcomes;
use super::runner::{Report, play};
use super::script::{Delivery, Event, Script};
use super::stranger::Character;
use super::world::Faults;

const EVENTS: usize = 60;
const SHORT_RUN_SEEDS: u64 = 8;
/// A short run goes on to this many while some command has not succeeded.
const MOST_SHORT_RUN_SEEDS: u64 = 32;

/// Seeds that have each found a fault of another kind.
const ONCE_FAILED: [u64; 7] = [236, 239, 298, 323, 517, 691, 697];

fn setting(name: &str) -> Option<u64> {
    std::env::var(name)
        .ok()
        .map(|value| value.parse().expect(name))
}

#[track_caller]
fn play_soundly(script: &Script) -> Report {
    let report = play(script);
    assert!(
        report.findings.is_empty(),
        "{}\n\n{}",
        report.trace.join("\n"),
        report.findings.join("\n")
    );
    report
}

fn codes(report: &Report) -> Vec<&str> {
    report
        .answers
        .iter()
        .map(|answer| answer.as_ref().map_or("none", |answer| answer.code()))
        .collect()
}

#[test]
fn nothing_is_lost_run_twice_or_billed_wrongly() {
    let first = setting("EPPGATE_SEED");
    let count = setting("EPPGATE_SEEDS");
    let count = count.unwrap_or(if first.is_some() { 1 } else { SHORT_RUN_SEEDS });
    let habits = std::env::var("EPPGATE_HABITS").ok();
    let mut tally = BTreeMap::<String, usize>::new();
    let mut failures = Vec::new();
    let mut has_succeeded = BTreeMap::<String, bool>::new();
    let most = if count == SHORT_RUN_SEEDS {
        MOST_SHORT_RUN_SEEDS
    } else {
        count
    };
    for (done, seed) in (0..most).zip(first.unwrap_or(0)..) {
        if done >= count && has_succeeded.values().all(|has_succeeded| *has_succeeded) {
            break;
        }
        let character = habits
            .as_deref()
            .map_or_else(|| Character::of_seed(seed), Character::named);
        let script = Script::random(seed, character, EVENTS);
        let report = play(&script);
        if count == 1 {
            println!("{}", report.trace.join("\n"));
        }
        let faults = report.trace.iter().filter(|event| {
            ["crash ", "commit ", "frame ", "ambush "]
                .iter()
                .any(|start| event.starts_with(start))
        });
        let faults = faults.map(|event| event.split(':').next().unwrap().to_owned());
        let mut results = Vec::new();
        for outcome in outcomes::of(&script, &report.answers) {
            let code = outcome
                .answer
                .as_ref()
                .map_or("none", |answer| answer.code());
            *has_succeeded.entry(outcome.order.label()).or_default() |= code.starts_with('1');
            results.push(format!("{} {code}", outcome.order.label()));
        }
        for key in faults.chain(results) {
            *tally.entry(key).or_default() += 1;
        }
        failures.extend(
            report
                .findings
                .iter()
                .map(|finding| format!("EPPGATE_SEED={seed}: {finding}")),
        );
    }
    for (what, count) in &tally {
        println!("{count:7} {what}");
    }
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
    // A mix in which a command never succeeds would prove nothing about it.
    has_succeeded.retain(|_, has_succeeded| !*has_succeeded);
    assert!(
        count < SHORT_RUN_SEEDS || habits.is_some() || has_succeeded.is_empty(),
        "{has_succeeded:?}"
    );
}

#[test]
fn a_seed_gives_the_same_run_twice() {
    let faults = Faults {
        commit: 40,
        frame: 20,
        crash: 8,
        crash_at: None,
    };
    let mut script = Script::random(
        1,
        Character::named("HidesAuthInfo,ShowsLate,Overloaded"),
        EVENTS / 2,
    );
    let storm = script
        .events
        .iter_mut()
        .find(|event| matches!(event, Event::Faults(_)));
    *storm.unwrap() = Event::Faults(faults);

    let first = play(&script);
    let second = play(&script);

    assert!(first.trace.iter().any(|event| event.starts_with("crash")));
    assert_eq!(first.trace, second.trace);
    assert_eq!(codes(&first), codes(&second));
}

fn create_with_glue(draw: &mut Draw<'_>) -> Order {
    let glue = format!(
        "ns.1.name: ns.a.shop\nns.1.address.1.value: {}",
        draw.address()
    );
    registration(draw, "a.shop", &glue)
}

#[test]
fn a_crash_at_any_one_step_changes_nothing() {
    for step in 1.. {
        let mut script = Script::opening(0, 1);
        script.events.push(Event::Faults(Faults {
            crash_at: Some(step),
            ..Faults::default()
        }));
        script.send(
            0,
            Delivery::Stream,
            &[create_with_glue, |draw| renewal(draw, "a.shop")],
        );
        script
            .events
            .extend([Event::Settle, Event::Faults(Faults::default())]);
        script.events.extend([Event::Send(1), Event::Settle]);

        let report = play_soundly(&script);

        assert_eq!(codes(&report), ["10000"; 3], "after a crash at step {step}");
        if !report.trace.iter().any(|event| event.starts_with("crash")) {
            return assert!(step > 20, "only {step} steps");
        }
    }
}

#[test]
fn a_command_that_always_panics_before_any_change_fails_alone() {
    let mut script = Script::opening(0, 1);
    script.events.push(Event::Poison(Some("poison.shop")));
    script.send(
        0,
        Delivery::Stream,
        &[|draw| renewal(draw, "poison.shop"), create_with_glue],
    );
    script.events.push(Event::Settle);

    assert_eq!(codes(&play_soundly(&script)), ["10000", "24000", "10000"]);
}

#[test]
fn a_command_that_panics_after_a_change_waits_for_the_cure_and_holds_up_no_other() {
    let mut script = Script::opening(0, 1);
    script.events.push(Event::Poison(Some("<host:create")));
    script.send(0, Delivery::Alone, &[create_with_glue]);
    // Each attempt counts as a sending, so the cure must come before those are used up.
    script.events.push(Event::PauseMilliseconds(500));
    script.send(
        0,
        Delivery::Alone,
        &[|draw| registration(draw, "b.shop", "")],
    );
    script.events.extend([
        Event::PauseMilliseconds(1000),
        Event::Poison(None),
        Event::Settle,
    ]);

    let report = play_soundly(&script);

    assert_eq!(codes(&report), ["10000"; 3]);
    let completed = |number: usize| report.answers[number].as_ref().unwrap().completed;
    assert!(completed(2) < completed(1));
}

#[test]
fn a_delete_that_is_held_up_beyond_a_grace_period_refunds_nothing() {
    let mut script = Script::opening(0, 2);
    script.send(
        1,
        Delivery::Alone,
        &[|draw| registration(draw, "a.shop", "")],
    );
    script.events.extend([Event::Settle, Event::LeapDays(6)]);
    script.send(1, Delivery::Alone, &[|draw| renewal(draw, "a.shop")]);
    script
        .events
        .extend([Event::Settle, Event::Poison(Some("<domain:delete"))]);
    script.send(1, Delivery::Alone, &[|draw| deletion(draw, "a.shop")]);
    script
        .events
        .extend([Event::PauseMilliseconds(200), Event::LeapDays(6)]);
    script.events.extend([Event::Poison(None), Event::Settle]);

    assert_eq!(codes(&play_soundly(&script)), ["10000"; 5]);
}

#[test]
fn seeds_that_once_failed_pass() {
    for seed in ONCE_FAILED {
        play_soundly(&Script::random(seed, Character::of_seed(seed), EVENTS));
    }
}

//! The demo and the example files work as they are.

use std::fs;
use std::path::Path;

use crate::support::*;

#[test]
fn every_example_passes_lint_and_succeeds_in_the_order_of_its_name() {
    let gateway = Gateway::builder().flags(&["--sandbox"]).start();
    let examples = files_of_type(&Path::new(env!("CARGO_MANIFEST_DIR")).join("examples"), "txt");
    assert!(!examples.is_empty());

    for example in &examples {
        prepare(&gateway, &example.with_extension("before"));
        gateway.run(&["lint", example.to_str().unwrap()]).success();
        gateway.send_files(&[example.to_str().unwrap()]).success();
    }
}

/// Runs the command lines that bring about the state that an example needs, if it has any.
fn prepare(gateway: &Gateway, script: &Path) {
    let text = fs::read_to_string(script).unwrap_or_default();
    for line in text.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        let finished = match &line.split_whitespace().collect::<Vec<_>>()[..] {
            ["eppgate", "send", file] => {
                gateway.send_files(&[script.with_file_name(file).to_str().unwrap()])
            }
            ["eppgate", arguments @ ..] => gateway.run(arguments),
            ["echo", input, "|", "eppgate", arguments @ ..] => {
                gateway.run_with_input(arguments, format!("{input}\n"))
            }
            _ => panic!("{} has a line that this test cannot run: {line}", script.display()),
        };
        finished.success();
    }
}

#[test]
fn the_demo_shows_the_main_job_and_cleans_up() {
    let folder = tempfile::tempdir().unwrap();

    let output =
        run(eppgate(&["demo"]).current_dir(&folder).env("TMPDIR", folder.path()), b"").success();

    let mut rest = output.as_str();
    for command in ["contact.create", "domain.create", "domain.renew"] {
        let (request, response) =
            (format!("request.type: {command}"), format!("response.type: {command}"));
        for step in
            [&request, "response.type: acknowledge", "<epp", &response, "result.code: 10000"]
        {
            rest =
                rest.split_once(step).unwrap_or_else(|| panic!("no {step} in turn:\n{output}")).1;
        }
    }
    assert!(rest.contains("-10.00"), "no statement at the end:\n{rest}");
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn the_kept_demo_goes_on_serving_and_its_curl_line_works() {
    let folder = tempfile::tempdir().unwrap();
    let demo = Process::spawn(eppgate(&["demo", "--keep"]).env("TMPDIR", folder.path()));
    let line = demo.lines_until(|line| line.trim_start().starts_with("curl ")).pop().unwrap();

    like_curl(&line).assert_ok();

    assert!(demo.terminate().success());
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

/// Sends what curl would send for `line`, so that the tests need neither curl nor bash.
fn like_curl(line: &str) -> Response {
    let (words, body) = line.strip_suffix('\'').and_then(|line| line.split_once("$'")).unwrap();
    let ["curl", "-u", user, url, "--data-binary"] =
        words.split_whitespace().collect::<Vec<_>>()[..]
    else {
        panic!("the curl line has options that this test does not know: {line}");
    };
    let (member, atp) = user.split_once(':').unwrap();
    let address = url.strip_prefix("http://").and_then(|url| url.strip_suffix("/payload")).unwrap();
    Http::post(body.replace("\\n", "\n"))
        .header("Content-Type", "application/x-www-form-urlencoded")
        .basic(member, atp)
        .send_to(address)
        .response()
}

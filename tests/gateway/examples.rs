//! The demo and the example files work as they are.

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

use crate::support::scripted::{Scripted, xml};
use crate::support::*;

/// The keys whose values the registry assigns.
const ASSIGNED_KEYS: [&str; 4] = [
    "watch.id: ",
    "protection.id: ",
    "application.id: ",
    "domain.id: ",
];

#[test]
fn every_example_passes_lint_and_runs_in_the_order_of_the_readme() {
    let second_registry = "[[registry]]\nid = 'dotCam'\ntlds = ['cam']";
    let gateway = Gateway::builder()
        .configuration(second_registry)
        .flags(&["--sandbox"])
        .start();
    let mut reader = Reader {
        gateway: &gateway,
        assigned_ids: HashMap::new(),
        sent: BTreeSet::new(),
    };

    let readme = fs::read_to_string(example("README.md")).unwrap();
    let (_, script) = readme.split_once("```sh\n").unwrap();
    for line in script.lines().take_while(|line| *line != "```") {
        reader.run(line);
    }

    let mut unsent = files_of_type(&example(""), "txt");
    assert!(!unsent.is_empty());
    unsent.retain(|path| !reader.sent.contains(path));
    assert!(unsent.is_empty(), "add {unsent:?} to examples/README.md");
}

/// The test above runs whatever this one finds.
#[test]
fn every_command_of_the_catalogue_has_an_example() {
    let texts = files_of_type(&example(""), "txt")
        .into_iter()
        .map(fs::read_to_string);
    let texts: Vec<_> = texts.map(Result::unwrap).collect();
    let lines = texts.iter().flat_map(|text| text.lines());
    let shown: Vec<_> = lines
        .filter_map(|line| line.strip_prefix("request.type: "))
        .collect();

    let commands = eppgate_payload_spec::catalogue().filter(|command| !command.is_internal);
    let (covered, lacking): (Vec<_>, Vec<_>) = commands
        .map(|command| command.name)
        .partition(|name| shown.contains(name));

    assert!(covered.contains(&"domain.create"));
    assert!(
        lacking.is_empty(),
        "add a file to examples/ for each of {lacking:?}"
    );
}

#[test]
fn the_undelete_example_succeeds_after_a_restore_at_the_registry() {
    let registry = Scripted::before_a_real_registry("policy.add_grace_days = 0");
    let gateway = registry.gateway("");
    let member = gateway.member("M-1", 100);
    member.domain("example-books.shop");
    member
        .send(domain("delete", "example-books.shop"))
        .assert_ok();
    let report = "<report><preData>-</preData><postData>-</postData>\
                  <delTime>2030-01-01T00:00:00Z</delTime><resTime>2030-01-02T00:00:00Z</resTime>\
                  <resReason>Error</resReason><statement>One</statement><statement>Two</statement>\
                  </report>";
    for (operation, content) in [("request", ""), ("report", report)] {
        let answer = registry.send_as_registrar(&format!(
            "<update><update xmlns='{}'><name>example-books.shop</name><chg/></update></update>\
             <extension><update xmlns='{}'>\
             <restore op='{operation}'>{content}</restore></update></extension>",
            xml::DOMAIN,
            xml::GRACE
        ));
        assert!(answer.contains("code=\"1000\""), "{answer}");
    }

    let add = "member add SECRETARIAT --email office@members.example --atp-stdin --secretariat";
    gateway
        .run_with_input(&add.split(' ').collect::<Vec<_>>(), "example-password\n")
        .success();
    gateway
        .send_files(&[example("domain/undelete.txt").to_str().unwrap()])
        .success();

    member.send(domain_renew("example-books.shop")).assert_ok();
}

/// Someone who follows `examples/README.md`.
struct Reader<'a> {
    gateway: &'a Gateway,
    /// The latest line of a response for each of [`ASSIGNED_KEYS`].
    assigned_ids: HashMap<&'static str, String>,
    sent: BTreeSet<PathBuf>,
}

impl Reader<'_> {
    /// Runs a line of the script. It must succeed, unless its comment gives another result code.
    fn run(&mut self, line: &str) {
        let (command, comment) = line.split_once('#').unwrap_or((line, ""));
        let refusal = comment
            .strip_prefix(" fails with ")
            .and_then(|rest| rest.split(' ').next());
        match &command.split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            ["eppgate", "send", patterns @ ..] => {
                for name in patterns.iter().copied().flat_map(expand_braces) {
                    self.send(example(&name), refusal);
                }
            }
            ["eppgate", arguments @ ..] => {
                self.gateway.run(arguments).success();
            }
            ["echo", input, "|", "eppgate", arguments @ ..] => {
                self.gateway
                    .run_with_input(arguments, format!("{input}\n"))
                    .success();
            }
            _ => panic!("examples/README.md has a line that this test cannot run: {line}"),
        }
    }

    fn send(&mut self, path: PathBuf, refusal: Option<&str>) {
        self.gateway
            .run(&["lint", path.to_str().unwrap()])
            .success();
        let finished = self.gateway.send_files(&[&self.with_assigned_ids(&path)]);
        self.sent.insert(path);
        if let Some(code) = refusal {
            finished.assert_failure(&format!("result.code: {code}"));
            return;
        }
        let response = finished.success();
        for key in ASSIGNED_KEYS {
            if let Some(line) = response.lines().find(|line| line.starts_with(key)) {
                self.assigned_ids.insert(key, line.to_owned());
            }
        }
    }

    /// Returns the path of a copy of the example with the ids that the registry has assigned.
    fn with_assigned_ids(&self, example: &Path) -> String {
        let mut text = fs::read_to_string(example).unwrap();
        for (key, assigned) in &self.assigned_ids {
            if let Some(line) = text.lines().find(|line| line.starts_with(key)) {
                text = text.replace(line, assigned);
            }
        }
        self.gateway.file("example.txt", text)
    }
}

/// Turns `a/{b,c}` into `a/b` and `a/c`, as Bash does.
fn expand_braces(pattern: &str) -> Vec<String> {
    let Some((start, rest)) = pattern.split_once('{') else {
        return vec![pattern.to_owned()];
    };
    let (choices, end) = rest.split_once('}').unwrap();
    choices
        .split(',')
        .map(|choice| format!("{start}{choice}{end}"))
        .collect()
}

fn example(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("examples")
        .join(name)
}

#[test]
fn the_demo_shows_the_main_job_and_cleans_up() {
    let folder = tempfile::tempdir().unwrap();

    let output = run(
        eppgate(&["demo"])
            .current_dir(&folder)
            .env("TMPDIR", folder.path()),
        b"",
    )
    .success();

    let mut rest = output.as_str();
    for command in ["contact.create", "domain.create", "domain.renew"] {
        let request = format!("request.type: {command}");
        let response = format!("response.type: {command}");
        for step in [
            &request,
            "response.type: acknowledge",
            "<epp",
            &response,
            "result.code: 10000",
        ] {
            rest = rest
                .split_once(step)
                .unwrap_or_else(|| panic!("no {step} in turn:\n{output}"))
                .1;
        }
    }
    assert!(rest.contains("-10.00"), "no statement at the end:\n{rest}");
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

#[test]
fn the_kept_demo_goes_on_serving_and_its_curl_line_and_link_work() {
    let folder = tempfile::tempdir().unwrap();
    let demo = Process::spawn(eppgate(&["demo", "--keep"]).env("TMPDIR", folder.path()));
    let lines = demo.lines_until(|line| line.trim_start().starts_with("curl "));

    like_curl(lines.last().unwrap()).assert_ok();
    let link = lines
        .iter()
        .find_map(|line| line.strip_prefix("As the operator: http://"))
        .unwrap();
    let (address, path) = link.split_at(link.find('/').unwrap());
    let welcome = Http::new("GET", path, "").send_to(address);
    let cookie = welcome
        .header("set-cookie")
        .unwrap()
        .split(';')
        .next()
        .unwrap();
    let page = Http::new("GET", welcome.header("location").unwrap(), "").header("Cookie", cookie);
    page.send_to(address).assert_shows("70.00");

    assert!(demo.terminate().success());
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
}

/// Sends what curl would send for `line`, so that the tests need neither curl nor bash.
fn like_curl(line: &str) -> Response {
    let (words, body) = line
        .strip_suffix('\'')
        .and_then(|line| line.split_once("$'"))
        .unwrap();
    let ["curl", "-u", user, url, "--data-binary"] =
        words.split_whitespace().collect::<Vec<_>>()[..]
    else {
        panic!("the curl line has options that this test does not know: {line}");
    };
    let (member, atp) = user.split_once(':').unwrap();
    let address = url
        .strip_prefix("http://")
        .and_then(|url| url.strip_suffix("/payload"))
        .unwrap();
    Http::post(body.replace("\\n", "\n"))
        .header("Content-Type", "application/x-www-form-urlencoded")
        .basic(member, atp)
        .send_to(address)
        .response()
}

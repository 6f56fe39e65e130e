//! The EPP frames that `--trace-epp` shows the gateway to have sent.

use std::path::{Path, PathBuf};
use std::{env, fs, thread};

use roxmltree::{Document, Node};

use super::deployment::Place;
use super::{Gateway, files_of_type, fresh};

/// Marks a frame that a test knows to be invalid.
pub const BROKEN_ON_PURPOSE: &str = "<!-- broken on purpose -->";

/// A command that changes something at the registry.
#[derive(Debug)]
pub struct Change {
    /// The command's name, such as `domain:update`.
    pub command: String,
    /// Each innermost element, written as `add/contact[type=tech]=ID`, sorted.
    pub content: Vec<String>,
}

impl Gateway {
    pub fn frame_files(&self) -> Vec<PathBuf> {
        let files = files_of_type(&self.path("trace"), "xml").into_iter();
        files
            .filter(|file| !file.to_string_lossy().contains("-listener-"))
            .collect()
    }

    /// Copies the trace to `$EPPGATE_TEST_FRAMES`, where it can be checked against the schemas.
    pub(super) fn keep_frames(&self) {
        let Some(root) = env::var_os("EPPGATE_TEST_FRAMES") else {
            return;
        };
        let test = fresh(thread::current().name().unwrap_or("unnamed")).replace("::", ".");
        for file in files_of_type(&self.path("trace"), "xml") {
            let frame = fs::read_to_string(&file).unwrap();
            // The schema of DNS-LU's dialect is not published.
            if frame.contains("=\"http://www.dns.lu/xml/epp/dnslu-1.0") {
                continue;
            }
            let name = file.file_name().unwrap().to_string_lossy();
            let is_answer = name.ends_with("-response.xml") && !name.contains("-listener-");
            let kind = if is_answer && self.deployment.place == Place::Configured {
                "scripted"
            } else if has_no_schema(&frame) {
                "dnslu"
            } else if frame.contains(BROKEN_ON_PURPOSE) {
                "broken"
            } else {
                "valid"
            };
            let folder = Path::new(&root).join(kind).join(&test);
            fs::create_dir_all(&folder).unwrap();
            fs::write(folder.join(&*name), frame).unwrap();
        }
    }

    /// Returns the changing commands that went to a registry while `action` ran, in order.
    pub fn changes_during(&self, action: impl FnOnce()) -> Vec<Change> {
        let earlier = self.frame_files().len();
        action();
        let files = self.frame_files().into_iter().skip(earlier);
        files
            .filter_map(|file| Change::parse(&fs::read_to_string(file).unwrap()))
            .collect()
    }

    #[track_caller]
    pub fn assert_registry_untouched(&self, action: impl FnOnce()) {
        let changes = self.changes_during(action);
        assert!(changes.is_empty(), "the registry was sent {changes:#?}");
    }
}

/// The schema of the `.lu` dialect is not published. A frame that only names it is still checked.
fn has_no_schema(frame: &str) -> bool {
    let is_dialect = |node: Node<'_, '_>| {
        node.tag_name().namespace() == Some("http://www.dns.lu/xml/epp/dnslu-1.0")
    };
    Document::parse(frame).is_ok_and(|document| document.descendants().any(is_dialect))
}

impl Change {
    fn parse(frame: &str) -> Option<Self> {
        let document = Document::parse(frame).unwrap();
        let command = document
            .descendants()
            .find(|node| node.has_tag_name("command"))?;
        let verb = command.first_element_child()?;
        let name = verb.tag_name().name();
        let is_change = matches!(name, "create" | "update" | "renew" | "delete" | "transfer");
        let object = verb.first_element_child();
        let object = object.filter(|_| is_change && verb.attribute("op") != Some("query"))?;
        let kind = object
            .tag_name()
            .namespace()?
            .rsplit(':')
            .next()?
            .trim_end_matches("-1.0");
        let extension = command
            .children()
            .filter(|node| node.has_tag_name("extension"));
        let parts = object.children().filter(Node::is_element).chain(extension);
        let mut content: Vec<_> = parts.flat_map(leaves).collect();
        content.sort();
        Some(Self {
            command: format!("{kind}:{name}"),
            content,
        })
    }
}

fn leaves(node: Node<'_, '_>) -> Vec<String> {
    let attributes = node
        .attributes()
        .map(|attribute| format!("[{}={}]", attribute.name(), attribute.value()));
    let name = node.tag_name().name().to_owned() + &attributes.collect::<String>();
    if node.first_element_child().is_none() {
        return vec![format!("{name}={}", node.text().unwrap_or_default())];
    }
    let below = node.children().filter(Node::is_element).flat_map(leaves);
    below.map(|leaf| format!("{name}/{leaf}")).collect()
}

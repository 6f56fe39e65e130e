//! The commands that open and close a session.

use serde::{Deserialize, Serialize};

use crate::xml::{ANY, Bounds, Encode, Fault, ID, Node, SOME, Writer};
use crate::{Command, ResultCode};

record! {
    /// Opens a session.
    pub struct Login {
        /// The registrar's id.
        pub client_id: String,
        /// Its password, 6 to 16 characters.
        pub password: String,
        /// The password for later sessions.
        pub new_password: Option<String>,
        /// The language of messages; `en` is written if empty.
        pub language: String,
        /// The namespaces of the objects that the session uses.
        pub objects: Vec<String>,
        /// The namespaces of the extensions that the session uses.
        pub extensions: Vec<String>,
    }
}

/// Closes the session.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Logout;

/// The only version of the protocol.
pub(crate) const VERSION: &str = "1.0";

const PASSWORD: Bounds = 6..=16;

impl Command for Login {
    type Data = ();
}

impl Encode for Login {
    fn write(&self, out: &mut Writer) {
        out.element("login", |out| {
            out.leaf("clID", &self.client_id);
            out.leaf("pw", &self.password);
            out.leaves("newPW", &self.new_password);
            out.element("options", |out| {
                out.leaf("version", VERSION);
                let language = if self.language.is_empty() {
                    "en"
                } else {
                    &self.language
                };
                out.leaf("lang", language);
            });
            out.element("svcs", |out| {
                write_services(out, &self.objects, &self.extensions)
            });
        });
    }
}

impl Login {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let client_id = node.required("clID")?.token(ID)?;
        let password = node.required("pw")?.token(PASSWORD)?;
        let new_password = node.optional("newPW", |password| password.token(PASSWORD))?;
        let options = node.required("options")?;
        let version = options.required("version")?;
        if version.collapsed_text() != VERSION {
            return Err(version.bad_value(ResultCode::UNIMPLEMENTED_VERSION, "must be 1.0"));
        }
        let language = options.required("lang")?.token(SOME)?;
        let (objects, extensions) = read_services(node.required("svcs")?)?;
        Ok(Self {
            client_id,
            password,
            new_password,
            language,
            objects,
            extensions,
        })
    }
}

impl Command for Logout {
    type Data = ();
}

impl Encode for Logout {
    fn write(&self, out: &mut Writer) {
        out.empty("logout");
    }
}

pub(crate) fn write_services(out: &mut Writer, objects: &[String], extensions: &[String]) {
    out.leaves("objURI", objects);
    out.unless_empty("svcExtension", |out| out.leaves("extURI", extensions));
}

/// Reads the namespaces of objects and of extensions.
pub(crate) fn read_services(parent: Node) -> Result<(Vec<String>, Vec<String>), Fault> {
    let uris = |parent: Node, name| parent.list(name, SOME, |uri| uri.token(ANY));
    let objects = uris(parent, "objURI")?;
    let extensions = parent.optional("svcExtension", |list| uris(list, "extURI"))?;
    Ok((objects, extensions.unwrap_or_default()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::namespace::{EXTENSIONS, OBJECTS};
    use crate::testing::{assert_refused, commands_survive};

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Login {
            client_id: random.id(),
            password: random.token(PASSWORD),
            new_password: random.maybe(|random| random.token(PASSWORD)),
            language: "fr".into(),
            objects: random.list(1..=3, |random| random.pick(OBJECTS).into()),
            extensions: random.list(0..=3, |random| random.pick(EXTENSIONS).into()),
        });
    }

    #[test]
    fn a_logout_survives() {
        commands_survive(|_| Logout);
    }

    #[test]
    fn a_refused_password_is_not_quoted() {
        let error = assert_refused(
            "<login><clID>abc</clID><pw>tiny</pw></login>",
            2004,
            "6 to 16",
        );
        assert!(!format!("{error:?}").contains("tiny"));
    }

    #[test]
    fn another_version_is_refused() {
        let options = "<options><version>2.0</version></options>";
        assert_refused(
            &format!("<login><clID>abc</clID><pw>secret</pw>{options}</login>"),
            2100,
            "1.0",
        );
    }
}

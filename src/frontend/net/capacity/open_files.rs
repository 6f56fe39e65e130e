//! Keeps connections within the process's limit on open files.

use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

/// The files kept free for the store, registries, mail, and connections that are being turned away.
const OTHER_FILES: u64 = 256;

/// Raises the soft limit towards what `connections` need, and says how many fit.
pub(super) fn reserve(connections: usize) -> usize {
    let Rlimit { current, maximum } = getrlimit(Resource::Nofile);
    let wanted = (connections as u64).saturating_add(OTHER_FILES);
    let mut files = current.unwrap_or(u64::MAX);
    let allowed = wanted.min(maximum.unwrap_or(u64::MAX));
    let raised = Rlimit {
        current: Some(allowed),
        maximum,
    };
    if files < allowed && setrlimit(Resource::Nofile, raised).is_ok() {
        files = allowed;
    }
    if files >= wanted {
        return connections;
    }
    let fitting = files.saturating_sub(OTHER_FILES).max(files / 4);
    tracing::warn!(
        "the limit of {files} open files leaves room for {fitting} connections on all listeners \
         together: raise it to {wanted} (ulimit -n, or LimitNOFILE in systemd)"
    );
    usize::try_from(fitting).unwrap_or(connections)
}

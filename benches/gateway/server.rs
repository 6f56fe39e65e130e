//! Servers in processes of their own, and the payloads that members send them.

use std::collections::HashMap;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use tempfile::TempDir;

use crate::client::Load;

pub const PASSWORD: &str = "bench-password";

/// A data folder. It lies under `target`, because `/tmp` may not be on a disk.
pub struct Site(TempDir);

impl Site {
    pub fn new() -> Result<Self> {
        Ok(Self(tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?))
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_eppgate"));
        command
            .args(arguments.split(' '))
            .arg("--data")
            .arg(self.path())
            .env("EPPGATE_LOG", "error");
        command
    }

    /// Runs an operator's subcommand, with the password on its input.
    pub fn run(&self, arguments: &str) -> Result<()> {
        let mut child = self
            .command(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()?;
        // A subcommand that reads no password may have ended already.
        let _ = writeln!(child.stdin.take().context("no input")?, "{PASSWORD}");
        ensure!(child.wait()?.success(), "`eppgate {arguments}` failed");
        Ok(())
    }

    pub fn serve(&self, flags: &str) -> Result<Server> {
        Server::start(
            self.command(format!("serve --http 127.0.0.1:0 --tcp off --smtp off {flags}").trim()),
        )
    }

    /// Makes `dotShop` the remote registry at `address`, or the embedded one.
    pub fn use_registry(&self, address: Option<&str>, settings: &str) -> Result<()> {
        let remote = address.map(|address| {
            format!(
                "[[registry]]\nid = 'dotShop'\ntlds = ['shop']\n[registry.remote]\naddress = '{address}'\n\
                 server_name = 'localhost'\nclient_id = 'bench'\npassword = '{PASSWORD}'\n{settings}"
            )
        });
        Ok(std::fs::write(
            self.path().join("eppgate.toml"),
            remote.unwrap_or_default(),
        )?)
    }

    /// Adds a funded member with a contact and two name servers.
    pub async fn member(&self, server: &Server, id: &'static str) -> Result<Member> {
        self.run(&format!(
            "member add {id} --email bench@example.com --atp-stdin"
        ))?;
        self.run(&format!("member credit {id} 100000000"))?;
        let member = Member(id);
        let contact = format!(
            "contact.id: {id}-holder\ncontact.name: Bench\ncontact.address.street.1: 1 Main Street\n\
             contact.address.city: Oslo\ncontact.address.postalcode: 0150\n\
             contact.address.countrycode: NO\ncontact.voice.number: +47.21000000\n\
             contact.email: bench@example.com\ncontact.authinfo: bench-secret\n"
        );
        let payload = |number| match number {
            0 => member.payload("contact.create", 0, &contact),
            _ => member.payload(
                "host.create",
                number,
                &format!("host.name: ns{number}.{id}.example\n"),
            ),
        };
        Load::of(3).run(server.address("http")?, payload).await?;
        Ok(member)
    }
}

pub struct Server {
    process: Child,
    listeners: HashMap<String, String>,
}

impl Server {
    pub fn start(mut command: Command) -> Result<Self> {
        let mut server = Self {
            process: command.stdout(Stdio::piped()).spawn()?,
            listeners: HashMap::new(),
        };
        for line in BufReader::new(server.process.stdout.take().context("no output")?).lines() {
            match line?.split(' ').collect::<Vec<_>>()[..] {
                ["listening", name, address] => {
                    server.listeners.insert(name.into(), address.into());
                }
                ["ready"] => return Ok(server),
                _ => {}
            }
        }
        bail!("the server did not start")
    }

    pub fn address(&self, listener: &str) -> Result<&str> {
        self.listeners
            .get(listener)
            .map(String::as_str)
            .context("no such listener")
    }

    pub fn peak_megabytes(&self) -> Result<u64> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.process.id()))?;
        let line = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:"))
            .context("no VmHWM")?;
        Ok(line.trim_end_matches("kB").trim().parse::<u64>()? * 1024 / 1_000_000)
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

#[derive(Clone, Copy)]
pub struct Member(&'static str);

impl Member {
    fn payload(self, request_type: &str, number: u64, fields: &str) -> String {
        format!(
            "request.type: {request_type}\npayload.version: 2.0\nmember.id: {}\n\
             transaction.atp: {PASSWORD}\ntransaction.id: {request_type}-{number:09}\n{fields}",
            self.0
        )
    }

    /// The names are scattered over the alphabet like real ones. Sorted names would flatter the
    /// indexes.
    fn domain(self, number: u64) -> String {
        format!(
            "{:016x}-{}.shop",
            number.wrapping_mul(0x9e37_79b9_7f4a_7c15),
            self.0
        )
    }

    pub fn create(self, number: u64) -> String {
        let id = self.0;
        let name = self.domain(number);
        let fields = format!(
            "domain.name: {name}\ndomain.authinfo: bench-secret\nperiod.value: 1\n\
             contact.1.id: {id}-holder\ncontact.1.type: registrant\n\
             ns.1.name: ns1.{id}.example\nns.2.name: ns2.{id}.example\n"
        );
        self.payload("domain.create", number, &fields)
    }

    /// Checks one name. Half of the names are among the first `stored` that were created.
    pub fn check(self, number: u64, stored: u64) -> String {
        let name = self.domain(number.wrapping_mul(7919) % (2 * stored));
        self.payload(
            "domain.check",
            stored + number,
            &format!("domain.1.name: {name}\n"),
        )
    }
}

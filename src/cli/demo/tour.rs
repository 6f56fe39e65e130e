//! What the demo's member does.

use std::net::SocketAddr;
use std::path::PathBuf;

use anyhow::{Context, ensure};
use common::actions::Actor;
use common::money::Money;
use common::password_hash::AtpHash;
use common::report::Format;
use eppgate_payload_spec::{Payload, ResultCode};
use frontend::console;
use registrar::accounts::ledger::Entry;
use registrar::accounts::sign_in::Purpose;
use registrar::accounts::{actions, ledger, members, otp, sign_in};
use store::Store;

use super::screen::{self, Voice};
use super::transports::{self, Answer, NewFiles};
use crate::cli::client::final_result;
use crate::cli::statement;
use crate::server::Server;
use crate::server::data_folder::DataFolder;

const MEMBER: &str = "M-1";
const MAIL_ADDRESS: &str = "robot@reseller.example";
const OPERATOR: &str = "operator";
const OPERATOR_ADDRESS: &str = "operator@registrar.example";
const FUNDS: Money = Money::whole(100);

const CONTACT: &str = "\
contact.id: bakery-owner
contact.name: Zoë Example
contact.address.street.1: 12 Mill Lane
contact.address.city: Ottawa
contact.address.postalcode: K1A 0A1
contact.address.countrycode: CA
contact.voice.number: +1.6135550142
contact.email: zoe@bakery.example
contact.authinfo: Rye-and-Spelt-7
";

const DOMAIN: &str = "\
domain.name: bakery.shop
domain.authinfo: Sour-Dough-42
contact.1.id: bakery-owner
contact.1.type: registrant
period.value: 2
period.unit: y
";

pub struct Tour {
    store: Store,
    folder: DataFolder,
    frames: NewFiles,
    http: SocketAddr,
    tcp: SocketAddr,
    smtp: SocketAddr,
    atp: String,
    otp: String,
}

impl Tour {
    /// Adds the member, with funds and one one-time password.
    pub async fn prepare(
        server: &Server,
        folder: DataFolder,
        trace_folder: PathBuf,
    ) -> anyhow::Result<Self> {
        let &[(_, http), (_, tcp), (_, smtp)] = server.addresses.as_slice() else {
            anyhow::bail!("the demo needs its three listeners");
        };
        let (atp, hash) = AtpHash::generate()?;
        let adding = server.store.write(move |tx| {
            members::add(tx, MEMBER, &[MAIL_ADDRESS.into()], &hash)?;
            ledger::post(tx, MEMBER, Entry::by_operator(FUNDS, None))?;
            otp::issue(tx, MEMBER, 1)
        });
        let otp = adding.await?.concat();
        let frames = NewFiles::new(trace_folder, "xml");
        Ok(Self {
            store: server.store.clone(),
            folder,
            frames,
            http,
            tcp,
            smtp,
            atp,
            otp,
        })
    }

    pub async fn run(&mut self) -> anyhow::Result<()> {
        let Self {
            http, tcp, smtp, ..
        } = *self;
        screen::heading("A throwaway gateway")?;
        screen::say(&format!(
            "It listens for HTTP on {http}, TCP on {tcp} and mail on {smtp}.\n\
             Behind it is an embedded registry for .shop. The member {MEMBER} has {FUNDS} to spend."
        ))?;
        let atp = format!("transaction.atp: {}", self.atp);

        let request = begin(
            "1. Create a contact, over HTTP",
            "contact.create",
            1,
            &atp,
            CONTACT,
        )?;
        self.show(transports::http(http, &request).await?)?;

        let request = begin(
            "2. Register a domain, over TCP",
            "domain.create",
            2,
            &atp,
            DOMAIN,
        )?;
        let created = self.show(transports::tcp(tcp, &request).await?)?;

        let expiry = created
            .get("expiration.date")
            .context("the domain has no expiry date")?;
        let request = begin(
            "3. Renew it by mail, with a one-time password",
            "domain.renew",
            3,
            &format!("transaction.otp: {}", self.otp),
            &format!(
                "domain.name: bakery.shop\nexpiration.date: {expiry}\n\
                 period.value: 1\nperiod.unit: y\n"
            ),
        )?;
        self.show(transports::mail(smtp, MAIL_ADDRESS, &request, self.folder.outbox()).await?)?;

        screen::heading("4. The member's statement")?;
        screen::say(&format!(
            "{MEMBER} made a contact over HTTP, registered bakery.shop over TCP and renewed it by mail.\n\
             It wrote only `key: value` lines; the gateway exchanged {} EPP frames for it.\n",
            self.frames.count()
        ))?;
        statement::print(&self.store, MEMBER.into(), Format::Table).await
    }

    /// Shows what became of a request, and returns the response if it is a success.
    fn show(&mut self, answer: Answer) -> anyhow::Result<Payload> {
        let Answer {
            acknowledge,
            response,
        } = answer;
        screen::payload(
            Voice::Gateway,
            "acknowledge: the command is on disk",
            &acknowledge,
        )?;
        for (path, frame) in self.frames.read()? {
            let is_command = path.to_string_lossy().ends_with("-command.xml");
            let route = if is_command {
                "gateway → registry"
            } else {
                "registry → gateway"
            };
            screen::frame(route, &frame)?;
        }
        screen::payload(Voice::Gateway, "response", &response)?;
        ensure!(
            final_result(&response) == Some(ResultCode::SUCCESS),
            "the command failed"
        );
        Ok(Payload::parse(&response)?)
    }

    /// Says how to use the gateway that is left running.
    pub async fn invite(&self) -> anyhow::Result<()> {
        let (_, hash) = AtpHash::generate()?;
        let passes = self.store.write(move |tx| {
            actions::add_member(
                &Actor::CommandLine,
                tx,
                OPERATOR,
                &[OPERATOR_ADDRESS.into()],
                &hash,
                true,
            )?;
            let pass = |id| sign_in::issue(tx, Purpose::Pass, id);
            anyhow::Ok([pass(MEMBER)?, pass(OPERATOR)?])
        });
        let site = format!("http://{}", self.http);
        let [as_member, as_operator] = passes.await?.map(|pass| console::pass_link(&site, &pass));
        let Self { http, atp, .. } = self;
        let data = self.folder.path().display();
        screen::heading("Your turn")?;
        Ok(screen::say(&format!(
            "The gateway goes on serving until Ctrl-C. These links sign in to its console:\n\n\
             As the member:   {as_member}\n\
             As the operator: {as_operator}\n\n\
             Or, in another terminal:\n\n\
             curl -u {MEMBER}:{atp} http://{http}/payload --data-binary \
             $'request.type: domain.check\\npayload.version: 2.0\\ntransaction.id: mine-1\\n\
             domain.1.name: bakery.shop\\ndomain.2.name: butcher.shop'\n\n\
             Operator subcommands reach it with --data {data}\n\
             Its EPP frames are in epp/ there, and its mail in outbox/."
        ))?)
    }
}

/// Prints the heading of a step and its request, and returns the request.
fn begin(
    heading: &str,
    request_type: &str,
    number: u32,
    password: &str,
    fields: &str,
) -> std::io::Result<String> {
    let request = format!(
        "request.type: {request_type}\npayload.version: 2.0\nmember.id: {MEMBER}\n\
         transaction.id: demo-{number}\n{password}\n{fields}"
    );
    screen::heading(heading)?;
    screen::payload(Voice::Member, "request", &request)?;
    Ok(request)
}

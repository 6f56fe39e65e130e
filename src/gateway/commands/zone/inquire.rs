//! `zone.inquire`. The gateway is the zone's one provider.

use eppgate_payload_spec::{Payload, format_instant};
use registrar::zones::{Zone, events, records, text};
use store::Transaction;

use crate::commands::engine::{CommandError, Context, Outcome};
use crate::commands::shared::describe;

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let (request, member) = (context.request.clone(), context.member.clone());
    let reading = context.store.scan(move |tx| {
        let zone = super::target(tx, &member.id, &request)??;
        let mut body = standing(&zone);
        add_provider(tx, &zone, &mut body)?;
        Ok::<_, CommandError>(body)
    });
    reading.await.map(Outcome::success)
}

fn standing(zone: &Zone) -> Payload {
    let mut body = Payload::new();
    body.push("zone.id", &zone.id);
    body.push("zone.status", zone.status());
    body.push_opt("zone.status.msg", zone.trouble.as_ref());
    body.push("notification", events::wanted(zone).join(","));
    body.push("sponsor.member.id", &zone.member);
    body.push("creation.date", format_instant(zone.created));
    body.push_opt("update.date", zone.updated.map(format_instant));
    body.push_opt("refresh.date", zone.refreshed.map(format_instant));
    body
}

fn add_provider(tx: &Transaction<'_>, zone: &Zone, body: &mut Payload) -> store::Result<()> {
    for (key, value) in configuration(zone, super::name_servers(tx, zone)?).iter() {
        body.push(format!("provider.1.{key}"), value);
    }
    let mut index = 0;
    records::each(tx, zone.number, |record| {
        index += 1;
        body.push(format!("provider.1.rr.{index}"), text::write(&record));
    })?;
    body.push_opt("provider.1.serial.newest", zone.serial);
    body.push_opt("provider.1.serial.oldest", zone.serial);
    Ok(())
}

fn configuration(zone: &Zone, name_servers: Vec<String>) -> Payload {
    let mut fields = Payload::new();
    fields.push("name", "eppgate");
    fields.extend(describe::names("domain", &zone.name));
    for (index, name) in (1..).zip(name_servers) {
        fields.push(format!("ns.{index}.name"), name);
        fields.push(
            format!("ns.{index}.notification"),
            events::wanted(zone).join(","),
        );
    }
    if let Some(master) = &zone.master {
        fields.push("src.1.addr.1.value", master.address);
        fields.push(
            "src.1.addr.1.type",
            if master.address.is_ipv4() {
                "ipv4"
            } else {
                "ipv6"
            },
        );
        fields.push_opt("src.1.tsig.name", master.key.as_ref().map(|key| &key.name));
        fields.push_opt(
            "src.1.tsig.alg",
            master.key.as_ref().map(|key| key.algorithm.name()),
        );
    }
    fields
}

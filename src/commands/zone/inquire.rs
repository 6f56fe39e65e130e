//! `zone.inquire`. The gateway is the zone's one provider.

use eppgate_payload_spec::{Payload, format_instant};
use hickory_proto::rr::{RData, Record};

use crate::commands::engine::{Context, Outcome, Stop};
use crate::commands::shared::describe;
use crate::zones::{Zone, events, records, text};

pub async fn run(context: &Context) -> Result<Outcome, Stop> {
    let (request, member) = (context.request.clone(), context.member.clone());
    let reading = context.store.scan(move |tx| {
        let zone = super::target(tx, &member.id, &request)??;
        let mut body = standing(&zone);
        let provided = provided(&zone, &records::all(tx, zone.number)?);
        provided.iter().for_each(|(key, value)| body.push(format!("provider.1.{key}"), value));
        Ok::<_, Stop>(body)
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

fn provided(zone: &Zone, records: &[Record]) -> Payload {
    let mut fields = Payload::new();
    fields.push("name", "eppgate");
    fields.extend(describe::names("domain", &zone.name));
    for (index, name) in (1..).zip(name_servers(zone, records)) {
        fields.push(format!("ns.{index}.name"), name);
        fields.push(format!("ns.{index}.notification"), events::wanted(zone).join(","));
    }
    if let Some(master) = &zone.master {
        fields.push("src.1.addr.1.value", master.address);
        fields.push("src.1.addr.1.type", if master.address.is_ipv4() { "ipv4" } else { "ipv6" });
        fields.push_opt("src.1.tsig.name", master.key.as_ref().map(|key| &key.name));
        fields.push_opt("src.1.tsig.alg", master.key.as_ref().map(|key| key.algorithm.name()));
    }
    for (index, record) in (1..).zip(records) {
        fields.push(format!("rr.{index}"), text::write(record));
    }
    fields.push_opt("serial.newest", zone.serial);
    fields.push_opt("serial.oldest", zone.serial);
    fields
}

/// Those that the member named, or else those that the zone publishes.
fn name_servers(zone: &Zone, records: &[Record]) -> Vec<String> {
    if !zone.name_servers.is_empty() {
        return zone.name_servers.clone();
    }
    let origin = zone.origin();
    let published = records.iter().filter_map(|record| match &record.data {
        RData::NS(server) if record.name == origin => Some(server.to_ascii()),
        _ => None,
    });
    published.map(|name| name.trim_end_matches('.').to_owned()).collect()
}

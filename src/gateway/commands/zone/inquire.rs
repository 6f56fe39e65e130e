//! `zone.inquire`. The gateway is the zone's one provider.

use eppgate_payload_spec::{Payload, catalogue, format_instant, keys};
use futures_util::FutureExt;
use registrar::zones::{Zone, events, records, text};
use store::Transaction;

use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome};
use crate::commands::shared::describe;

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::ZONE_INQUIRE,
    |context| run(context).boxed(),
    |survey| survey.zones(),
)
.reading_much()];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = context.request.clone();
    let member = context.member.clone();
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
    body.push(keys::ZONE_ID, &zone.id);
    body.push(keys::ZONE_STATUS, zone.status());
    body.push_opt(keys::ZONE_STATUS_MSG, zone.trouble.as_ref());
    body.push(keys::NOTIFICATION, events::wanted(zone).join(","));
    body.push(keys::SPONSOR_MEMBER_ID, &zone.member);
    body.push(keys::CREATION_DATE, format_instant(zone.created));
    body.push_opt(keys::UPDATE_DATE, zone.updated.map(format_instant));
    body.push_opt(keys::REFRESH_DATE, zone.refreshed.map(format_instant));
    body
}

fn add_provider(tx: &Transaction<'_>, zone: &Zone, body: &mut Payload) -> store::Result<()> {
    body.extend(configuration(zone, super::name_servers(tx, zone)?));
    let mut index = 0;
    records::each(tx, zone.number, |record| {
        index += 1;
        body.push(keys::PROVIDER_1_RR_N.at(index), text::write(&record));
    })?;
    body.push_opt(keys::PROVIDER_1_SERIAL_NEWEST, zone.serial);
    body.push_opt(keys::PROVIDER_1_SERIAL_OLDEST, zone.serial);
    Ok(())
}

fn configuration(zone: &Zone, name_servers: Vec<String>) -> Payload {
    let mut fields = Payload::new();
    fields.push(keys::PROVIDER_1_NAME, "eppgate");
    fields.extend(describe::names(&keys::PROVIDER_1_DOMAIN, &zone.name));
    for (index, name) in (1..).zip(name_servers) {
        fields.push(keys::PROVIDER_1_NS_N_NAME.at(index), name);
        fields.push(
            keys::PROVIDER_1_NS_N_NOTIFICATION.at(index),
            events::wanted(zone).join(","),
        );
    }
    if let Some(master) = &zone.master {
        fields.push(keys::PROVIDER_1_SRC_1_ADDR_1_VALUE, master.address);
        fields.push(
            keys::PROVIDER_1_SRC_1_ADDR_1_TYPE,
            if master.address.is_ipv4() {
                "ipv4"
            } else {
                "ipv6"
            },
        );
        fields.push_opt(
            keys::PROVIDER_1_SRC_1_TSIG_NAME,
            master.key.as_ref().map(|key| &key.name),
        );
        fields.push_opt(
            keys::PROVIDER_1_SRC_1_TSIG_ALG,
            master.key.as_ref().map(|key| key.algorithm.name()),
        );
    }
    fields
}

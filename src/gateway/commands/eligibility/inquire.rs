//! `ens.auth.inquire`

use common::money::Discount;
use eppgate_epp_client::eligibility::{
    Holder, Operation, PreauthInfoData, PreauthStatus, PromotionInfo, PromotionInfoData, Usability,
};
use eppgate_payload_spec::{Payload, Refusal, Request, ResultCode, format_instant};
use registrar::objects::{Domain, preauths};

use super::{ID, KEY, PROMOTION, admission, ask, check_offered, named_registry, question};
use crate::commands::engine::{CommandError, Context, Outcome, Target};
use crate::commands::registration::price;
use crate::commands::registration::price::Order;
use crate::commands::shared::fields::{against_policy, required};

const NAME: &str = "domain.name";
const YEARS: &str = "pricing.op.period.value";

pub async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let (request, registries) = (&context.request, &context.registries);
    let (id, name) = (request.text(ID), request.text(NAME));
    if id.is_none() && request.text(KEY).is_some() {
        return Err(required(ID, "add the id that this key belongs to").into());
    }
    let backend = match named_registry(context, &[NAME.into()])? {
        Some(backend) => backend,
        None => match &own_at(context, id.unwrap_or_default()).await?[..] {
            [] => registries.first(),
            [only] => registries.named(only).unwrap_or(registries.first()),
            several => {
                let advice = format!(
                    "you have one at each of {}: add registry.id",
                    several.join(", ")
                );
                return Err(Refusal::new(ResultCode::OBJECT_NAME_AMBIGUOUS, advice)
                    .key(ID)
                    .into());
            }
        },
    };
    check_offered(backend).await?;
    let target = Target::<Domain>::new(context, backend, name.unwrap_or_default(), NAME);

    let mut body = Payload::new();
    let mut discount = Discount::NONE;
    if let Some(id) = id {
        let answer = ask(&target, &question(request, id, name)).await?;
        body.push("registry.transaction.id", answer.server_transaction_id);
        body.extend(record(&target, answer.data).await?);
    }
    if let Some(code) = request.text(PROMOTION) {
        let question = PromotionInfo {
            code: code.into(),
            time: request.instant("reference.date"),
        };
        let answer = ask(&target, &question)
            .await
            .map_err(|stop| as_unknown(stop, code))?;
        let operation = request.text("pricing.op").and_then(Operation::from_name);
        discount = operation
            .and_then(|it| admission::offer(&answer.data, it))
            .unwrap_or(discount);
        if id.is_none() {
            body.push("registry.transaction.id", answer.server_transaction_id);
            body.push(ID, code);
            body.extend(promotion(&target, &answer.data));
        }
        body.push(PROMOTION, code);
        body.push("ens.promotion.name", answer.data.name);
    }
    if let Some(order) = order(&target)? {
        let price = match name {
            Some(_) => price::quote(&target, order).await?,
            None => order.list_price(&backend.prices),
        };
        body.push("ens.pricing.total.value", price.less(discount));
        body.push("ens.pricing.total.mu", backend.prices.currency);
    }
    Ok(Outcome::success(body))
}

/// The registries at which the member has a pre-authentication of this id.
async fn own_at(context: &Context, id: &str) -> Result<Vec<String>, CommandError> {
    let (member, id) = (context.member.id.clone(), id.to_owned());
    Ok(context
        .store
        .read(move |tx| preauths::registries(tx, &member, &id))
        .await?)
}

/// The registry shows the gateway everything, whichever member asked for the record.
async fn record(
    target: &Target<'_, Domain>,
    data: PreauthInfoData,
) -> Result<Payload, CommandError> {
    let context = target.context;
    let is_own = own_at(context, &data.id)
        .await?
        .contains(&target.backend.id);
    let may_try = is_own || context.request.text(KEY).is_some();
    if !may_try
        && [NAME, "reference.date"]
            .iter()
            .any(|key| context.request.text(key).is_some())
    {
        let advice = format!("this pre-authentication is not yours: add its {KEY} to try it");
        return Err(Refusal::new(ResultCode::AUTHORIZATION_ERROR, advice)
            .key(ID)
            .into());
    }
    let mut fields = Payload::new();
    fields.push("ens.auth.application.id", data.id);
    fields.push("ens.auth.status", data.status);
    fields.push_opt(ID, data.auth_id);
    if let Some(Holder {
        name,
        organization,
        email,
        fax,
    }) = data.holder.filter(|_| is_own)
    {
        fields.push_opt(KEY, data.key);
        fields.push("ens.auth.name", name);
        fields.push_opt("ens.auth.organization", organization);
        fields.push("ens.auth.email", email);
        fields.push_opt("ens.auth.fax", fax);
    }
    if let Some(usability) = data.usability.filter(|_| may_try) {
        let is_enabled = data.status == PreauthStatus::Granted;
        let operations: &[_] = if is_enabled {
            &[Operation::Create]
        } else {
            &[]
        };
        fields.extend(utilization(
            &context.request,
            is_enabled,
            &usability,
            operations,
        ));
    }
    Ok(fields)
}

fn promotion(target: &Target<'_, Domain>, data: &PromotionInfoData) -> Payload {
    let request = &target.context.request;
    let usability = Usability {
        from: data.from,
        until: data.until,
        is_current: data.is_current,
        has_uses_left: true,
        covers_name: request
            .text(NAME)
            .map(|name| target.backend.domain_of(name) == Some(name)),
    };
    utilization(request, true, &usability, &data.operations)
}

fn utilization(
    request: &Request,
    is_enabled: bool,
    usability: &Usability,
    operations: &[Operation],
) -> Payload {
    let &Usability {
        from,
        until,
        is_current,
        has_uses_left,
        covers_name,
    } = usability;
    let operations: Vec<_> = operations
        .iter()
        .map(|operation| operation.as_str())
        .collect();
    let suits_operation = request
        .text("pricing.op")
        .is_none_or(|it| operations.contains(&it));
    let conditions = [is_enabled, is_current, has_uses_left, suits_operation];
    let mut fields = Payload::new();
    fields.push_opt("ens.auth.validity.from", from.map(format_instant));
    fields.push_opt("ens.auth.validity.to", until.map(format_instant));
    fields.push(
        "ens.auth.utilization",
        conditions
            .into_iter()
            .chain(covers_name)
            .all(|is_met| is_met),
    );
    fields.push("ens.auth.utilization.enabled", is_enabled);
    fields.push("ens.auth.utilization.keyusable", has_uses_left);
    fields.push("ens.auth.utilization.validityperiod", is_current);
    fields.push("ens.auth.utilization.operations", operations.join(","));
    fields.push_opt("ens.auth.utilization.validdomainname", covers_name);
    fields
}

/// To a member, a registry without promotions simply does not know the code.
fn as_unknown(stop: CommandError, code: &str) -> CommandError {
    match stop {
        CommandError::Refused(refusal) if refusal.code == ResultCode::UNIMPLEMENTED_OPTION => {
            let advice = "this registry runs no promotions: check registry.id";
            Refusal::new(ResultCode::OBJECT_DOES_NOT_EXIST, advice)
                .key(PROMOTION)
                .value(code)
                .into()
        }
        other => other,
    }
}

fn order(target: &Target<'_, Domain>) -> Result<Option<Order>, Refusal> {
    let (request, backend) = (&target.context.request, target.backend);
    let (value, most) = (
        request.integer(YEARS).unwrap_or(1),
        backend.policy.max_years,
    );
    let years = u8::try_from(value)
        .ok()
        .filter(|years| *years <= most)
        .ok_or_else(|| {
            against_policy(YEARS, format!("{} allows 1 to {most} years", backend.id)).value(value)
        })?;
    Ok(request.text("pricing.op").map(|operation| match operation {
        "create" => Order::Create { years },
        "renew" => Order::Renew { years },
        _ => Order::Transfer {
            years,
            is_between_members: false,
        },
    }))
}

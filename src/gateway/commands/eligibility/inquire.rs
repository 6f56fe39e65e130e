//! `ens.auth.inquire`

use common::money::Discount;
use eppgate_epp_client::eligibility::{
    Holder, Operation, PreauthInfoData, PreauthStatus, PromotionInfo, PromotionInfoData, Usability,
};
use eppgate_payload_spec::{
    Payload, Refusal, Request, ResultCode, catalogue, format_instant, keys,
};
use futures_util::FutureExt;
use registrar::objects::{Domain, preauths};

use super::{admission, ask, check_offered, named_registry, question};
use crate::commands::declaration::Declaration;
use crate::commands::engine::{CommandError, Context, Outcome, Target};
use crate::commands::registration::price;
use crate::commands::registration::price::Order;
use crate::commands::shared::fields::{against_policy, required};

pub static COMMANDS: &[Declaration] = &[Declaration::new(
    &catalogue::ENS_AUTH_INQUIRE,
    |context| run(context).boxed(),
    |survey| survey.pre_authentications(),
)];

async fn run(context: &Context) -> Result<Outcome, CommandError> {
    let request = &context.request;
    let registries = &context.registries;
    let id = request.text(&keys::ENS_AUTH_ID);
    let name = request.text(&keys::DOMAIN_NAME);
    if id.is_none() && request.text(&keys::ENS_AUTH_KEY).is_some() {
        return Err(required(&keys::ENS_AUTH_ID, "add the id that this key belongs to").into());
    }
    let backend = match named_registry(context, &[keys::DOMAIN_NAME.into()])? {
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
                    .key(keys::ENS_AUTH_ID)
                    .into());
            }
        },
    };
    check_offered(backend).await?;
    let target = Target::<Domain>::new(
        context,
        backend,
        name.unwrap_or_default(),
        &keys::DOMAIN_NAME,
    );

    let mut body = Payload::new();
    let mut discount = Discount::NONE;
    if let Some(id) = id {
        let answer = ask(&target, &question(request, id, name)).await?;
        body.push(keys::REGISTRY_TRANSACTION_ID, answer.server_transaction_id);
        body.extend(record(&target, answer.data).await?);
    }
    if let Some(code) = request.text(&keys::ENS_PROMOTION_CODE) {
        let question = PromotionInfo {
            code: code.into(),
            time: request.get(keys::REFERENCE_DATE),
        };
        let answer = ask(&target, &question)
            .await
            .map_err(|error| as_unknown(error, code))?;
        let operation = request.get(keys::PRICING_OP).and_then(Operation::from_name);
        discount = operation
            .and_then(|operation| admission::offer(&answer.data, operation))
            .unwrap_or(discount);
        if id.is_none() {
            body.push(keys::REGISTRY_TRANSACTION_ID, answer.server_transaction_id);
            body.push(keys::ENS_AUTH_ID, code);
            body.extend(promotion(&target, &answer.data));
        }
        body.push(keys::ENS_PROMOTION_CODE, code);
        body.push(keys::ENS_PROMOTION_NAME, answer.data.name);
    }
    if let Some(order) = order(&target)? {
        let price = match name {
            Some(_) => price::quote(&target, order).await?,
            None => order.list_price(&backend.prices),
        };
        body.push(keys::ENS_PRICING_TOTAL_VALUE, price.less(discount));
        body.push(keys::ENS_PRICING_TOTAL_MU, backend.prices.currency);
    }
    Ok(Outcome::success(body))
}

/// Returns the registries at which the member has a pre-authentication with this id.
async fn own_at(context: &Context, id: &str) -> Result<Vec<String>, CommandError> {
    let member = context.member.id.clone();
    let id = id.to_owned();
    Ok(context
        .store
        .read(move |tx| preauths::registries(tx, &member, &id))
        .await?)
}

/// Returns the fields that this member may see. The registry shows the gateway everything,
/// whichever member asked for the record.
async fn record(
    target: &Target<'_, Domain>,
    data: PreauthInfoData,
) -> Result<Payload, CommandError> {
    let context = target.context;
    let is_own = own_at(context, &data.id)
        .await?
        .contains(&target.backend.id);
    let may_try = is_own || context.request.text(&keys::ENS_AUTH_KEY).is_some();
    if !may_try
        && [keys::DOMAIN_NAME.as_str(), keys::REFERENCE_DATE.as_str()]
            .iter()
            .any(|key| context.request.text(key).is_some())
    {
        let advice = format!(
            "this pre-authentication is not yours: add its {} to try it",
            keys::ENS_AUTH_KEY
        );
        return Err(Refusal::new(ResultCode::AUTHORIZATION_ERROR, advice)
            .key(keys::ENS_AUTH_ID)
            .into());
    }
    let mut fields = Payload::new();
    fields.push(keys::ENS_AUTH_APPLICATION_ID, data.id);
    fields.push(keys::ENS_AUTH_STATUS, data.status);
    fields.push_opt(keys::ENS_AUTH_ID, data.auth_id);
    if let Some(Holder {
        name,
        organization,
        email,
        fax,
    }) = data.holder.filter(|_| is_own)
    {
        fields.push_opt(keys::ENS_AUTH_KEY, data.key);
        fields.push(keys::ENS_AUTH_NAME, name);
        fields.push_opt(keys::ENS_AUTH_ORGANIZATION, organization);
        fields.push(keys::ENS_AUTH_EMAIL, email);
        fields.push_opt(keys::ENS_AUTH_FAX, fax);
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
            .text(&keys::DOMAIN_NAME)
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
        .get(keys::PRICING_OP)
        .is_none_or(|operation| operations.contains(&operation));
    let conditions = [is_enabled, is_current, has_uses_left, suits_operation];
    let mut fields = Payload::new();
    fields.push_opt(keys::ENS_AUTH_VALIDITY_FROM, from.map(format_instant));
    fields.push_opt(keys::ENS_AUTH_VALIDITY_TO, until.map(format_instant));
    fields.push(
        keys::ENS_AUTH_UTILIZATION,
        conditions
            .into_iter()
            .chain(covers_name)
            .all(|is_met| is_met),
    );
    fields.push(keys::ENS_AUTH_UTILIZATION_ENABLED, is_enabled);
    fields.push(keys::ENS_AUTH_UTILIZATION_KEYUSABLE, has_uses_left);
    fields.push(keys::ENS_AUTH_UTILIZATION_VALIDITYPERIOD, is_current);
    fields.push(keys::ENS_AUTH_UTILIZATION_OPERATIONS, operations.join(","));
    fields.push_opt(keys::ENS_AUTH_UTILIZATION_VALIDDOMAINNAME, covers_name);
    fields
}

/// To a member, a registry without promotions simply does not know the code.
fn as_unknown(error: CommandError, code: &str) -> CommandError {
    match error {
        CommandError::Refused(refusal) if refusal.code == ResultCode::UNIMPLEMENTED_OPTION => {
            let advice = "this registry runs no promotions: check registry.id";
            Refusal::new(ResultCode::OBJECT_DOES_NOT_EXIST, advice)
                .key(keys::ENS_PROMOTION_CODE)
                .value(code)
                .into()
        }
        other => other,
    }
}

fn order(target: &Target<'_, Domain>) -> Result<Option<Order>, Refusal> {
    let request = &target.context.request;
    let backend = target.backend;
    let value = request.get(keys::PRICING_OP_PERIOD_VALUE).unwrap_or(1);
    let most = backend.policy.max_years;
    let years = u8::try_from(value)
        .ok()
        .filter(|years| *years <= most)
        .ok_or_else(|| {
            against_policy(
                &keys::PRICING_OP_PERIOD_VALUE,
                format!("{} allows 1 to {most} years", backend.id),
            )
            .value(value)
        })?;
    Ok(request
        .get(keys::PRICING_OP)
        .map(|operation| match operation {
            "create" => Order::Create { years },
            "renew" => Order::Renew { years },
            _ => Order::Transfer {
                years,
                is_between_members: false,
            },
        }))
}

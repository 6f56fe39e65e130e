//! `eppgate registry preauth`, `verification` and `validation`.

use std::io;
use std::sync::Arc;

use anyhow::{bail, ensure};
use clap::{Args, Subcommand};
use common::actions::Actor::CommandLine;
use common::report::{Cell, Report, printable};
use eppgate_epp_client::eligibility::{PreauthStatus, ValidationState, VerificationState};
use eppgate_payload_spec::{DomainName, format_instant};
use frontend::embedded::MaybeEmbedded;
use registry::eligibility::{Preauth, PreauthDecision, Review, Terms};
use registry::{ObjectKind, Registry};
use store::{Store, Transaction};

use crate::cli::{FormatOption, Site, print};

#[derive(Subcommand)]
pub enum Command {
    /// List, show, grant or deny applications for a pre-authentication
    Preauth {
        /// The application to show or decide [default: list those that are pending]
        id: Option<String>,
        /// Denying one that was granted withdraws it
        #[arg(value_parser = ["grant", "deny"])]
        verdict: Option<String>,
        /// How long a grant lasts [default: as the policy says]
        #[arg(long, value_name = "DAYS", requires = "verdict")]
        valid_days: Option<u16>,
        /// How many domains a grant is good for [default: as the policy says]
        #[arg(long, value_name = "N", requires = "verdict")]
        max_domains: Option<u32>,
        #[command(flatten)]
        scope: Scope,
    },
    /// List the registrants under review, or set the state of one
    Verification {
        /// The contact's id [default: list]
        #[arg(requires = "state")]
        contact: Option<String>,
        /// Refusing it deletes its domains
        #[arg(value_parser = ["verified", "pendingVerification", "underInvestigation", "ableToAppeal", "refused"])]
        state: Option<String>,
        #[command(flatten)]
        scope: Scope,
    },
    /// List the domains that await their validation, or clear, hold or delete one
    Validation {
        /// The domain's name [default: list]
        #[arg(requires = "state")]
        domain: Option<String>,
        /// A deleted one cannot be restored
        #[arg(value_parser = ["cleared", "hold", "deleted"])]
        state: Option<String>,
        #[command(flatten)]
        scope: Scope,
    },
}

#[derive(Args)]
pub struct Scope {
    /// Its id or TLD [default: any embedded one]
    #[arg(long, value_name = "ID")]
    registry: Option<String>,
    #[command(flatten)]
    output: FormatOption,
}

/// The embedded registries that a command is about.
struct Selection {
    store: Store,
    cores: Vec<(String, Arc<Registry>)>,
    output: FormatOption,
}

type Listing<T> = fn(&Registry, &Transaction<'_>, usize) -> store::Result<Vec<T>>;

/// A list shows this many of each registry, the oldest first.
const MOST_ROWS: usize = 10_000;

impl Command {
    pub async fn run(self, site: &Site) -> anyhow::Result<()> {
        match self {
            Self::Preauth {
                id,
                verdict,
                valid_days,
                max_domains,
                scope,
            } => {
                let selection = Selection::open(site, scope).await?;
                let Some(id) = id else {
                    return selection.list_preauths().await;
                };
                let (core, found) = selection.preauth(&id).await?;
                let verdict = match verdict.as_deref() {
                    Some("grant") => PreauthDecision::Grant(Terms {
                        valid_days,
                        max_domains,
                    }),
                    Some(_) => PreauthDecision::Deny,
                    None => return show(&found),
                };
                let has_terms = valid_days.is_some() || max_domains.is_some();
                ensure!(
                    !has_terms || matches!(verdict, PreauthDecision::Grant(_)),
                    "only a grant has limits"
                );
                show(&core.judge_preauth(CommandLine, id, verdict).await?)
            }
            Self::Verification {
                contact,
                state,
                scope,
            } => {
                let selection = Selection::open(site, scope).await?;
                let state = state.as_deref().and_then(VerificationState::from_name);
                let Some((id, state)) = contact.zip(state) else {
                    return selection
                        .list_reviews("contact", Registry::open_verifications)
                        .await;
                };
                selection
                    .holder(ObjectKind::Contact, &id)
                    .await?
                    .verify(CommandLine, id, state)
                    .await
            }
            Self::Validation {
                domain,
                state,
                scope,
            } => {
                let selection = Selection::open(site, scope).await?;
                let state = state.as_deref().and_then(ValidationState::from_name);
                let Some((name, state)) = domain.zip(state) else {
                    return selection
                        .list_reviews("domain", Registry::open_validations)
                        .await;
                };
                let name =
                    DomainName::parse(&name).map_or(name, |parsed| parsed.ascii().to_owned());
                let core = selection.holder(ObjectKind::Domain, &name).await?;
                core.validate(CommandLine, name, state).await
            }
        }
    }
}

impl Selection {
    async fn open(site: &Site, scope: Scope) -> anyhow::Result<Self> {
        let (store, all) = site.open_registries().await?;
        let backends = super::chosen(&all, scope.registry.as_deref())?;
        let cores: Vec<_> = backends
            .iter()
            .filter_map(|backend| Some((backend.id.clone(), backend.core()?.clone())))
            .collect();
        ensure!(
            !cores.is_empty(),
            "a remote registry decides for itself: ask its operator"
        );
        Ok(Self {
            store,
            cores,
            output: scope.output,
        })
    }

    async fn holder(&self, kind: ObjectKind, name: &str) -> anyhow::Result<&Registry> {
        let mut found = Vec::new();
        for (_, core) in &self.cores {
            if core.holds(kind, name).await? {
                found.push(&**core);
            }
        }
        match found[..] {
            [only] => Ok(only),
            [] => bail!("no embedded registry has {name}: check the spelling"),
            _ => bail!("several registries have {name}: choose with --registry"),
        }
    }

    async fn preauth(&self, id: &str) -> anyhow::Result<(&Registry, Preauth)> {
        for (_, core) in &self.cores {
            let asked = core.clone();
            let id = id.to_owned();
            if let Some(found) = self.store.read(move |tx| asked.preauth(tx, &id)).await? {
                return Ok((core, found));
            }
        }
        bail!("no embedded registry has the application {id}: check the id")
    }

    async fn list_preauths(&self) -> anyhow::Result<()> {
        let columns = [
            "registry",
            "application",
            "registrar",
            "since",
            "name",
            "email",
        ];
        let printing = self.print(columns, Registry::pending_preauths, |registry, preauth| {
            let holder = preauth.request.holder.clone();
            let since = format_instant(preauth.created).to_string();
            [
                registry,
                preauth.application_id(),
                preauth.creator,
                since,
                holder.name,
                holder.email,
            ]
        });
        printing.await
    }

    async fn list_reviews(&self, kind: &'static str, list: Listing<Review>) -> anyhow::Result<()> {
        let columns = ["registry", kind, "registrar", "since", "state"];
        let printing = self.print(columns, list, |registry, review| {
            [
                registry,
                review.name,
                review.sponsor,
                format_instant(review.since).to_string(),
                review.state,
            ]
        });
        printing.await
    }

    async fn print<T: Send + 'static, const N: usize>(
        &self,
        columns: [&'static str; N],
        list: Listing<T>,
        row: fn(String, T) -> [String; N],
    ) -> anyhow::Result<()> {
        let mut rows = Vec::new();
        for (id, core) in self.cores.clone() {
            let items = self
                .store
                .scan(move |tx| list(&core, tx, MOST_ROWS))
                .await?;
            rows.extend(
                items
                    .into_iter()
                    .map(|item| row(id.clone(), item).map(Cell::text)),
            );
        }
        Ok(Report::new(io::stdout(), self.output.format, columns).finish(&rows)?)
    }
}

fn show(preauth: &Preauth) -> anyhow::Result<()> {
    print(format_args!(
        "application: {}\nstatus: {}",
        preauth.application_id(),
        preauth.status
    ))?;
    if preauth.status == PreauthStatus::Granted
        && let Some((id, _)) = preauth.credentials()
    {
        print(format_args!(
            "id: {id}\ndomains registered: {}",
            preauth.uses
        ))?;
    }
    for (name, value) in preauth.evidence() {
        print(printable(&format!("{name}: {value}")))?;
    }
    Ok(())
}

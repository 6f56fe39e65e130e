//! Checks of names. A registry may refuse a whole check for its size, for one name, or for the account.

use eppgate_epp_client::{Command, Refusal, Response, ResultCode, domain};

use super::{Backend, Error};

/// The most names that nearly every registry takes in one check.
const MODEST_CHECK: usize = 10;

pub struct Checked<D> {
    pub responses: Vec<Response<D>>,
    /// The names that the registry refuses even alone.
    pub refused: Vec<(String, Refusal)>,
}

impl Backend {
    /// Sends the `check` of `names` in as many parts as it takes.
    pub async fn check_all<C: Command>(
        &self,
        names: &[String],
        check: impl Fn(Vec<String>) -> C,
    ) -> Result<Checked<C::Data>, Error> {
        let mut checked = Checked {
            responses: Vec::new(),
            refused: Vec::new(),
        };
        let mut parts: Vec<_> = names.chunks(self.names_per_check()).rev().collect();
        while let Some(part) = parts.pop() {
            match (self.send(&check(part.to_vec())).await, part) {
                (Ok(response), _) => checked.responses.push(response),
                (Err(Error::Refused(refusal)), [name]) if is_about_a_name(refusal.code) => {
                    checked.refused.push((name.clone(), refusal));
                }
                (Err(Error::Refused(_)), [_, _, ..]) => {
                    let size = if part.len() > MODEST_CHECK {
                        MODEST_CHECK
                    } else {
                        part.len().div_ceil(2)
                    };
                    parts.extend(part.chunks(size).rev());
                }
                (Err(error), _) => return Err(error),
            }
        }
        Ok(checked)
    }

    /// Checks that the registry still admits the gateway. This must pass before a refused info is
    /// taken to mean that an object is another registrar's. A registry that has suspended the
    /// account refuses everything in that way. It then also refuses a check, which is open to every
    /// registrar.
    pub async fn ensure_admitted(&self) -> Result<(), Error> {
        let names = self
            .tlds
            .iter()
            .take(1)
            .map(|tld| format!("example.{tld}"))
            .collect();
        match self.send(&domain::Check { names, fees: None }).await {
            Err(Error::Refused(refusal)) if refusal.code != ResultCode::AUTHORIZATION_ERROR => {
                Ok(())
            }
            Err(error) => Err(error),
            Ok(_) => Ok(()),
        }
    }
}

/// Returns whether a refusal concerns the name. Any other refusal tells of the registry or the
/// session, and must not make a name look taken.
fn is_about_a_name(code: ResultCode) -> bool {
    matches!(code.0, 2001 | 2003..=2005 | 2201 | 2302..=2307)
}

//! Asks about many names at a registry that may refuse a whole check for its size, or for one name.

use eppgate_epp_client::{Command, Refusal, Response, ResultCode};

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
        let mut checked = Checked { responses: Vec::new(), refused: Vec::new() };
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
}

/// Any other refusal tells of the registry or the session, and must not make a name look taken.
fn is_about_a_name(code: ResultCode) -> bool {
    matches!(code.0, 2001 | 2003..=2005 | 2201 | 2302..=2307)
}

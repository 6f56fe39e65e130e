//! Extends a domain's registration.

use jiff::Timestamp;
use jiff::civil::Date;

use crate::client::{Body, Payload};
use crate::mapping::{DOMAIN, Mapping};
use crate::sections::Sections;
use crate::xml::{Encode, Fault, Node, Writer};
use crate::{Command, Period, fee};

record! {
    /// Extends a domain's registration.
    pub struct Renew {
        /// Its name.
        pub name: String,
        /// The day on which it expires now, which keeps a repeated command from renewing twice.
        pub current_expiry_day: Date,
        /// The period to add; without it, the registry decides.
        pub period: Option<Period>,
        /// The fee agreed to.
        pub fee: Option<fee::Price>,
    }
}

record! {
    /// The answer to [`Renew`].
    pub struct RenewData {
        /// The name.
        pub name: String,
        /// When it expires now.
        pub expires: Option<Timestamp>,
        /// The day of expiry in the registry's own zone, for a renewal. It is read, never written.
        pub expiry_day: Option<Date>,
    }
}

impl Command for Renew {
    type Data = RenewData;
}

impl Encode for Renew {
    fn write(&self, out: &mut Writer) {
        self.write_as(&DOMAIN, out);
    }

    fn write_extensions(&self, out: &mut Writer) {
        if let Some(fee) = &self.fee {
            fee.write_agreed(out, "renew");
        }
    }
}

impl Renew {
    pub(crate) fn read(node: Node) -> Result<Self, Fault> {
        let command = Self::read_as(&DOMAIN, node)?;
        Ok(Self {
            fee: fee::Price::read_agreed(node, "renew")?,
            ..command
        })
    }

    pub(crate) fn write_as(&self, mapping: &Mapping, out: &mut Writer) {
        mapping.command(out, "renew", |out| {
            out.leaf(mapping.key, &self.name);
            out.leaf("curExpDate", self.current_expiry_day);
            Period::write_optional(out, self.period);
        });
    }

    pub(crate) fn read_as(mapping: &Mapping, node: Node) -> Result<Self, Fault> {
        Ok(Self {
            name: mapping.read_key(node)?,
            current_expiry_day: node.required("curExpDate")?.day()?,
            period: Period::read_optional(node)?,
            fee: None,
        })
    }
}

impl Payload for RenewData {
    fn read(body: Body) -> Result<Self, Fault> {
        Self::read_as(&DOMAIN, body)
    }
}

impl RenewData {
    pub(crate) fn read_as(mapping: &Mapping, body: Body) -> Result<Self, Fault> {
        let node = body.data(mapping.namespace, "renData")?;
        Ok(Self {
            name: mapping.read_key(node)?,
            expires: node.optional_time("exDate")?,
            expiry_day: node.optional_day("exDate"),
        })
    }

    pub(crate) fn write(&self, sections: &mut Sections) {
        self.write_as(&DOMAIN, sections);
    }

    pub(crate) fn write_as(&self, mapping: &Mapping, sections: &mut Sections) {
        sections.data(mapping.namespace, "renData", |out| {
            out.leaf(mapping.key, &self.name);
            out.leaves("exDate", self.expires);
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::server::Request;
    use crate::testing::{
        Random, answers_survive, assert_refused, command, commands_survive, read_data,
    };
    use jiff::civil::date;

    #[test]
    fn any_command_survives() {
        commands_survive(|random| Renew {
            name: random.name(),
            current_expiry_day: random.expiry().1.unwrap_or(date(2030, 1, 31)),
            period: random.period(),
            fee: random.maybe(Random::price),
        });
    }

    #[test]
    fn any_answer_survives() {
        answers_survive::<Renew>(|random| {
            let (expires, expiry_day) = random.expiry();
            RenewData {
                name: random.dns_name(),
                expires,
                expiry_day,
            }
        });
    }

    #[test]
    fn an_expiry_is_an_instant_and_the_registrys_own_day() {
        for (text, instant) in [
            ("2031-05-18T00:30:00+02:00", "2031-05-17T22:30:00Z"),
            ("2031-05-18T23:00:00.25-05:00", "2031-05-19T04:00:00.25Z"),
            ("2031-05-18T10:00:00", "2031-05-18T10:00:00Z"),
            ("\n 2031-05-18T10:00:00.0Z ", "2031-05-18T10:00:00Z"),
            (
                "2031-05-18T10:00:00.1234567891234Z",
                "2031-05-18T10:00:00.123456789Z",
            ),
            ("2031-05-18T24:00:00Z", "2031-05-19T00:00:00Z"),
            ("2031-05-18", "2031-05-18T00:00:00Z"),
        ] {
            let data =
                format!("<d:renData><d:name>a</d:name><d:exDate>{text}</d:exDate></d:renData>");
            let data = read_data::<Renew>(&data);
            assert_eq!(data.expires, Some(instant.parse().unwrap()), "{text}");
            assert_eq!(data.expiry_day, Some(date(2031, 5, 18)), "{text}");
        }
    }

    #[test]
    fn the_current_expiry_is_a_day_with_or_without_a_zone() {
        let renew = |day| {
            let content = format!("<d:name>a</d:name><d:curExpDate>{day}</d:curExpDate>");
            format!("<renew><d:renew>{content}</d:renew></renew>")
        };
        let expected = Renew {
            name: "a".into(),
            current_expiry_day: date(2031, 5, 18),
            ..Renew::default()
        };
        for day in ["2031-05-18", "2031-05-18Z", "2031-05-18-11:00"] {
            assert_eq!(
                Request::parse(&command(&renew(day))).unwrap().action,
                expected.clone().into()
            );
        }
        for day in [
            "2031-02-30",
            "2031-05-18T00:00:00Z",
            "20310518",
            "2031-05-1語",
            "",
        ] {
            assert_refused(&renew(day), 2005, "a day such as");
        }
    }
}

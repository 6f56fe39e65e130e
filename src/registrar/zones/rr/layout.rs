//! The fields that make up the data of each type of record.

use hickory_proto::rr::RecordType;

pub const LONGEST_LABEL: usize = 63;
/// The limit in bytes on the wire.
pub const LONGEST_NAME: usize = 255;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    U8,
    U16,
    U32,
    /// Seconds, which text may give as it gives a TTL.
    Period,
    /// This and the next three are numbers that have mnemonics.
    Algorithm,
    DigestType,
    CertificateType,
    KeyFlags,
    Ipv4,
    Ipv6,
    Name,
    /// Up to 255 bytes, after their count.
    String,
    /// A string that text gives without quotes.
    Tag,
    /// This and all below take the rest of the data.
    Strings,
    Text,
    Hex,
    /// Hexadecimal data that may be empty.
    Fingerprint,
    Base64,
    /// A bit map of types (RFC 4034, section 4.1.2).
    Types,
    /// The parameters of a service (RFC 9460).
    Parameters,
}

pub struct Layout {
    number: u16,
    /// The fields, each with the name by which a refusal calls it.
    pub fields: Fields,
}

type Fields = &'static [(&'static str, Field)];

/// Data that is cut into its fields.
pub type Values<'a> = Vec<(Field, &'a [u8])>;

const LAYOUTS: &[Layout] = {
    use Field::*;
    const fn layout(number: u16, fields: Fields) -> Layout {
        Layout { number, fields }
    }
    const TARGET: Fields = &[("target", Name)];
    const HOST: Fields = &[("preference", U16), ("host", Name)];
    const TEXT: Fields = &[("text", Strings)];
    const SOA: Fields = &[
        ("server", Name),
        ("mailbox", Name),
        ("serial", U32),
        ("refresh", Period),
        ("retry", Period),
        ("expire", Period),
        ("minimum", Period),
    ];
    const NAPTR: Fields = &[
        ("order", U16),
        ("preference", U16),
        ("flags", String),
        ("services", String),
        ("expression", String),
        ("replacement", Name),
    ];
    const CERT: Fields = &[
        ("type", CertificateType),
        ("key tag", U16),
        ("algorithm", Algorithm),
        ("certificate", Base64),
    ];
    const DS: Fields = &[
        ("key tag", U16),
        ("algorithm", Algorithm),
        ("digest type", DigestType),
        ("digest", Hex),
    ];
    const KEY: Fields = &[
        ("flags", KeyFlags),
        ("protocol", U8),
        ("algorithm", Algorithm),
        ("key", Base64),
    ];
    const TLSA: Fields = &[
        ("usage", U8),
        ("selector", U8),
        ("matching type", U8),
        ("data", Hex),
    ];
    const SERVICE: Fields = &[
        ("priority", U16),
        ("target", Name),
        ("parameters", Parameters),
    ];
    &[
        layout(1, &[("address", Ipv4)]),
        layout(2, TARGET),
        layout(5, TARGET),
        layout(6, SOA),
        layout(7, TARGET),
        layout(8, TARGET),
        layout(9, TARGET),
        layout(12, TARGET),
        layout(13, &[("processor", String), ("system", String)]),
        layout(14, &[("mailbox", Name), ("mailbox for errors", Name)]),
        layout(15, HOST),
        layout(16, TEXT),
        layout(17, &[("mailbox", Name), ("name of the text", Name)]),
        layout(18, &[("subtype", U16), ("host", Name)]),
        layout(21, HOST),
        layout(28, &[("address", Ipv6)]),
        layout(
            33,
            &[
                ("priority", U16),
                ("weight", U16),
                ("port", U16),
                ("host", Name),
            ],
        ),
        layout(35, NAPTR),
        layout(36, HOST),
        layout(37, CERT),
        layout(43, DS),
        layout(
            44,
            &[
                ("algorithm", U8),
                ("fingerprint type", U8),
                ("fingerprint", Fingerprint),
            ],
        ),
        layout(48, KEY),
        layout(49, &[("data", Base64)]),
        layout(52, TLSA),
        layout(53, TLSA),
        layout(59, DS),
        layout(60, KEY),
        layout(61, &[("key", Base64)]),
        layout(62, &[("serial", U32), ("flags", U16), ("types", Types)]),
        layout(64, SERVICE),
        layout(65, SERVICE),
        layout(99, TEXT),
        layout(256, &[("priority", U16), ("weight", U16), ("URI", Text)]),
        layout(257, &[("flags", U8), ("tag", Tag), ("value", Text)]),
    ]
};

/// Returns the layout of a type. The data of a type without a layout is opaque.
pub fn of(kind: RecordType) -> Option<&'static Layout> {
    let number = u16::from(kind);
    LAYOUTS.iter().find(|layout| layout.number == number)
}

impl Layout {
    /// Cuts `data` into its fields. Returns `None` unless they take up exactly `data`.
    pub fn split<'a>(&self, mut data: &'a [u8]) -> Option<Values<'a>> {
        let mut values = Vec::with_capacity(self.fields.len());
        for (_, field) in self.fields {
            values.push((*field, data.split_off(..field.length(data)?)?));
        }
        data.is_empty().then_some(values)
    }

    pub fn field_names(&self) -> String {
        self.fields
            .iter()
            .map(|(name, _)| *name)
            .collect::<Vec<_>>()
            .join(", ")
    }
}

impl Field {
    /// Returns how many bytes the field takes at the start of `data`.
    pub fn length(self, data: &[u8]) -> Option<usize> {
        match self {
            Self::U8 | Self::Algorithm | Self::DigestType => Some(1),
            Self::U16 | Self::CertificateType | Self::KeyFlags => Some(2),
            Self::U32 | Self::Period | Self::Ipv4 => Some(4),
            Self::Ipv6 => Some(16),
            Self::Name => name_length(data),
            Self::String | Self::Tag => Some(1 + usize::from(*data.first()?)),
            Self::Strings => strings(data)
                .filter(|all| !all.is_empty())
                .map(|_| data.len()),
            Self::Hex | Self::Base64 => (!data.is_empty()).then_some(data.len()),
            Self::Types => types(data).map(|_| data.len()),
            Self::Text | Self::Fingerprint | Self::Parameters => Some(data.len()),
        }
    }
}

fn name_length(data: &[u8]) -> Option<usize> {
    let mut length = 0;
    loop {
        match usize::from(*data.get(length)?) {
            0 => return (length < LONGEST_NAME).then_some(length + 1),
            label @ ..=LONGEST_LABEL => length += 1 + label,
            _ => return None,
        }
    }
}

/// Cuts `data` into strings that each follow their length. A name's labels are such.
pub fn strings(mut data: &[u8]) -> Option<Vec<&[u8]>> {
    let mut strings = Vec::new();
    while let Some(length) = data.split_off_first() {
        strings.push(data.split_off(..usize::from(*length))?);
    }
    Some(strings)
}

/// Returns the types in a bit map, if it has the one form that RFC 4034 allows.
pub fn types(mut data: &[u8]) -> Option<Vec<u16>> {
    let mut types: Vec<u16> = Vec::new();
    while let Some(window) = data.split_off_first() {
        let length = data.split_off_first().filter(|length| **length <= 32)?;
        let bytes = data.split_off(..usize::from(*length))?;
        let first = u16::from(*window) << 8;
        if *bytes.last()? == 0 || types.last().is_some_and(|last| *last >= first) {
            return None;
        }
        for (index, byte) in (0..).zip(bytes) {
            let bits = (0..8).filter(|bit| byte & (0x80 >> bit) != 0);
            types.extend(bits.map(|bit: u16| first + index * 8 + bit));
        }
    }
    Some(types)
}

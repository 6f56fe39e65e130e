//! The words that stand for numbers, from IANA's registries.

use hickory_proto::rr::RecordType;

use super::words::decimal;

pub struct Mnemonics(&'static [(&'static str, u16)]);

#[rustfmt::skip]
const TYPES: Mnemonics = Mnemonics(&[
    ("A", 1), ("NS", 2), ("MD", 3), ("MF", 4), ("CNAME", 5), ("SOA", 6), ("MB", 7), ("MG", 8),
    ("MR", 9), ("NULL", 10), ("WKS", 11), ("PTR", 12), ("HINFO", 13), ("MINFO", 14), ("MX", 15),
    ("TXT", 16), ("RP", 17), ("AFSDB", 18), ("X25", 19), ("ISDN", 20), ("RT", 21), ("NSAP", 22),
    ("NSAP-PTR", 23), ("SIG", 24), ("KEY", 25), ("PX", 26), ("GPOS", 27), ("AAAA", 28),
    ("LOC", 29), ("NXT", 30), ("EID", 31), ("NIMLOC", 32), ("SRV", 33), ("ATMA", 34),
    ("NAPTR", 35), ("KX", 36), ("CERT", 37), ("A6", 38), ("DNAME", 39), ("SINK", 40), ("OPT", 41),
    ("APL", 42), ("DS", 43), ("SSHFP", 44), ("IPSECKEY", 45), ("RRSIG", 46), ("NSEC", 47),
    ("DNSKEY", 48), ("DHCID", 49), ("NSEC3", 50), ("NSEC3PARAM", 51), ("TLSA", 52),
    ("SMIMEA", 53), ("HIP", 55), ("NINFO", 56), ("RKEY", 57), ("TALINK", 58), ("CDS", 59),
    ("CDNSKEY", 60), ("OPENPGPKEY", 61), ("CSYNC", 62), ("ZONEMD", 63), ("SVCB", 64),
    ("HTTPS", 65), ("SPF", 99), ("NID", 104), ("L32", 105), ("L64", 106), ("LP", 107),
    ("EUI48", 108), ("EUI64", 109), ("TKEY", 249), ("TSIG", 250), ("IXFR", 251), ("AXFR", 252),
    ("MAILB", 253), ("MAILA", 254), ("ANY", 255), ("URI", 256), ("CAA", 257), ("AVC", 258),
    ("DOA", 259), ("AMTRELAY", 260), ("TA", 32768), ("DLV", 32769),
]);

#[rustfmt::skip]
pub const ALGORITHMS: Mnemonics = Mnemonics(&[
    ("RSAMD5", 1), ("DH", 2), ("DSA", 3), ("RSASHA1", 5), ("NSEC3DSA", 6), ("NSEC3RSASHA1", 7),
    ("RSASHA256", 8), ("RSASHA512", 10), ("ECCGOST", 12), ("ECDSAP256SHA256", 13),
    ("ECDSAP384SHA384", 14), ("ED25519", 15), ("ED448", 16), ("INDIRECT", 252),
    ("PRIVATEDNS", 253), ("PRIVATEOID", 254),
]);

#[rustfmt::skip]
pub const DIGEST_TYPES: Mnemonics = Mnemonics(&[
    ("SHA-1", 1), ("SHA1", 1), ("SHA-256", 2), ("SHA256", 2), ("GOST", 3), ("SHA-384", 4),
    ("SHA384", 4),
]);

#[rustfmt::skip]
pub const CERTIFICATE_TYPES: Mnemonics = Mnemonics(&[
    ("PKIX", 1), ("SPKI", 2), ("PGP", 3), ("IPKIX", 4), ("ISPKI", 5), ("IPGP", 6), ("ACPKIX", 7),
    ("IACPKIX", 8), ("URI", 253), ("OID", 254),
]);

pub const KEY_FLAGS: Mnemonics = Mnemonics(&[("KSK", 1), ("REVOKE", 128), ("ZONE", 256)]);

impl Mnemonics {
    /// Returns the number that `text` is or stands for, in any letter case.
    pub fn number(&self, text: &str) -> Option<u16> {
        decimal(text).or_else(|| self.find(text))
    }

    fn find(&self, text: &str) -> Option<u16> {
        self.0
            .iter()
            .find(|(word, _)| word.eq_ignore_ascii_case(text))
            .map(|(_, number)| *number)
    }
}

/// Reads a type's mnemonic, or its number as in `TYPE999` (RFC 3597, section 5).
pub fn read_type(text: &str) -> Option<RecordType> {
    TYPES
        .find(text)
        .or_else(|| number_after("TYPE", text))
        .map(RecordType::from)
}

pub fn write_type(kind: RecordType) -> String {
    let number = u16::from(kind);
    let known = TYPES.0.iter().find(|(_, known)| *known == number);
    known.map_or_else(|| format!("TYPE{number}"), |(word, _)| (*word).into())
}

pub fn number_after(prefix: &str, text: &str) -> Option<u16> {
    let (start, digits) = text.split_at_checked(prefix.len())?;
    decimal(digits).filter(|_| start.eq_ignore_ascii_case(prefix))
}

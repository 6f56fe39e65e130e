//! One message of a master's answer.

use anyhow::{Context, ensure};
use hickory_proto::op::{Header, MessageType, Query, ResponseCode};
use hickory_proto::rr::rdata::tsig::TSIG;
use hickory_proto::rr::{self, RData};
use hickory_proto::serialize::binary::{BinDecodable, BinDecoder};

use crate::zones::rr::Record;

/// A reply gives its records one by one, since all at once may take fifty times the message's size.
pub struct Reply<'a> {
    header: Header,
    answers: BinDecoder<'a>,
    pub signature: Option<TSIG>,
}

impl<'a> Reply<'a> {
    /// Fails unless the master grants the query with this id.
    pub fn read(bytes: &'a [u8], id: u16) -> anyhow::Result<Self> {
        let reply = Self::decode(bytes).filter(|reply| {
            let metadata = &reply.header.metadata;
            metadata.id == id && metadata.message_type == MessageType::Response
        });
        let reply = reply.context("sent something that is no answer to the query")?;
        ensure!(
            reply
                .signature
                .as_ref()
                .is_none_or(|signature| signature.error.is_none()),
            "refused the TSIG key: check src.tsig.* and the master's clock"
        );
        let code = reply.header.metadata.response_code;
        ensure!(
            code == ResponseCode::NoError,
            "answered \"{code}\": let it give the gateway this zone"
        );
        Ok(reply)
    }

    fn decode(bytes: &'a [u8]) -> Option<Self> {
        let mut decoder = BinDecoder::new(bytes);
        let header = Header::read(&mut decoder).ok()?;
        for _ in 0..header.counts.queries {
            Query::read(&mut decoder).ok()?;
        }
        let answers = decoder.clone(decoder.index().try_into().ok()?);
        for _ in 0..header.counts.answers {
            Record::read(&mut decoder)?;
        }
        let mut signature = None;
        for _ in (0..header.counts.authorities).chain(0..header.counts.additionals) {
            if let RData::TSIG(tsig) = rr::Record::read(&mut decoder).ok()?.data {
                signature = Some(tsig);
            }
        }
        Some(Self {
            header,
            answers,
            signature,
        })
    }
}

impl Iterator for Reply<'_> {
    type Item = Record;

    fn next(&mut self) -> Option<Record> {
        let left = &mut self.header.counts.answers;
        *left = left.checked_sub(1)?;
        Record::read(&mut self.answers)
    }
}

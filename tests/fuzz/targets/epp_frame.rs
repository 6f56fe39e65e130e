//! The frames that are read from a stream are within the limit, and account for its bytes.
#![no_main]

use eppgate_epp_client::frame;
use futures_util::FutureExt;

const LIMIT_BYTES: usize = 5000;

libfuzzer_sys::fuzz_target!(|wire: &[u8]| {
    let mut unread = wire;
    let mut rewritten = Vec::new();
    while let Ok(xml) = frame::read(&mut unread, LIMIT_BYTES)
        .now_or_never()
        .unwrap()
    {
        assert!((1..=LIMIT_BYTES).contains(&xml.len()));
        frame::write(&mut rewritten, &xml)
            .now_or_never()
            .unwrap()
            .unwrap();
        assert_eq!(rewritten, wire[..wire.len() - unread.len()]);
    }
});

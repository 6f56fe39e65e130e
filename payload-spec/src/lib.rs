//! The CCLLC Gateway Payload format: syntax, command catalogue and result codes.

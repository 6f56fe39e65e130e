//! Typed EPP (RFC 5730 to 5734) and its XML in both directions.

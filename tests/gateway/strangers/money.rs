//! Quotes, grace periods and late decisions.

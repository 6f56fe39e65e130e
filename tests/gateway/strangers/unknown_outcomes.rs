//! Changes whose outcome a registry makes hard to learn.

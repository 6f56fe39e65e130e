//! The operator's verdict on an unknown outcome leaves what an ordinary run leaves.

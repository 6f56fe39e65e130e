//! Extends the registration of a protection.

renew_verb!(PROTECTION, id);

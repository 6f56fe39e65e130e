//! Extends the registration of an address.

renew_verb!(EMAIL, name);

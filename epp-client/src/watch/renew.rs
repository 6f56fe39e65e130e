//! Extends the registration of a watch.

renew_verb!(WATCH, id);

//! No member reaches another's domain through a host or a contact.

//! Stores that a release has written open whole, and their pending commands finish once.

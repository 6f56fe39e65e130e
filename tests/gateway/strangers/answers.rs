//! Answers that are spelled, encoded or limited in other ways than ours.

//! Sheets of sections.

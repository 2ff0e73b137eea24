//! The real router and the real binary, on a real database.

#![expect(clippy::unwrap_used, reason = "tests stop at the first surprise")]

mod access;
mod api;
mod app;
mod bounds;
mod college_settings;
mod commands;
mod crowds;
mod demo;
mod forms;
mod gradebook;
mod help;
mod home;
mod lists;
mod live;
mod logo;
mod metrics;
mod pages;
mod permits;
mod privacy;
mod process;
mod record_pages;
mod registering_parts;
mod registration;
mod section_pages;
mod security;
mod service;
mod student_pages;
mod transcripts;

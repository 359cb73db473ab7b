//! The `skipflow` command is in main.rs.

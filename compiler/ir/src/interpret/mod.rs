//! Runs a program without compiling it, on any host.

mod host;

pub use host::{Errno, Host};

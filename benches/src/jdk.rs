//! Finds the peer.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Outcome;

pub struct Jdk {
    pub home: PathBuf,
    pub version: String,
}

impl Jdk {
    pub fn find(named: Option<&Path>) -> Outcome<Self> {
        if let Some(home) = named {
            return Self::at(home.into()).ok_or_else(|| format!("{} holds no JDK", home.display()));
        }
        let installed = fs::read_dir("/usr/lib/jvm").into_iter().flatten().flatten().map(|entry| entry.path());
        let homes = installed.chain(std::env::var_os("JAVA_HOME").map(PathBuf::from));
        let newest = homes.filter_map(Self::at).max_by_key(|jdk| release_numbers(&jdk.version));
        newest.ok_or_else(|| "found no JDK; name one with --jdk".into())
    }

    fn at(home: PathBuf) -> Option<Self> {
        let home = home.canonicalize().ok().filter(|home| home.join("bin/javac").is_file())?;
        let release = fs::read_to_string(home.join("release")).ok()?;
        let version = release.lines().find_map(|line| line.strip_prefix("JAVA_VERSION="))?.trim_matches('"').into();
        Some(Self { home, version })
    }

    /// `java` or `javac`, with its default settings.
    pub fn tool(&self, name: &str) -> Command {
        let mut command = Command::new(self.home.join("bin").join(name));
        command.env_remove("JAVA_TOOL_OPTIONS").env_remove("JDK_JAVA_OPTIONS").env_remove("_JAVA_OPTIONS");
        command
    }
}

fn release_numbers(version: &str) -> Vec<u32> {
    version.split(['.', '_', '-']).map_while(|part| part.parse().ok()).collect()
}

#[test]
fn releases_are_ordered_by_number() {
    assert!(release_numbers("25.0.1") > release_numbers("9.0.4"));
    assert!(release_numbers("1.8.0_402") < release_numbers("11"));
}

//! Real applications, from Debian's jars.
//!
//! The repository holds only a [workload](workload) for each: which packages it needs, and an input to run it on. The
//! rest is made on first use and kept in a [`Store`]: the jars, the compiled driver, and the reflection metadata that
//! `skipflow trace` finds. The result is an [`Application`], which can make the command line of any skipflow command.

mod workload;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use crate::digest::Digest;
use crate::jdk::Jdk;
use crate::process::{measure, run_within};
use crate::{Outcome, Tools, about};
pub use workload::Workload;

const METADATA: &str = "reachability-metadata.json";
/// `trace` interprets the program, and starts it again for each class that it had not expected.
const TRACE_LIMIT: Duration = Duration::from_secs(30 * 60);

/// The folder that outlives a run of the harness, and the tools that fill it.
pub struct Store {
    pub folder: PathBuf,
    pub skipflow: PathBuf,
    pub jdk: Jdk,
    /// Holds metadata that was traced elsewhere, in a subfolder for each application.
    seeds: Option<PathBuf>,
}

/// A workload that is ready to be built and run. Its paths are absolute.
pub struct Application {
    pub workload: Workload,
    /// The driver's classes and the application's own jars.
    pub own: Vec<PathBuf>,
    pub libraries: Vec<PathBuf>,
    pub metadata: PathBuf,
    /// Differs if the workload, a jar, the JDK or the metadata does.
    pub digest: String,
    jdk: Option<PathBuf>,
}

impl Store {
    pub fn open(tools: &Tools) -> Outcome<Self> {
        let folder = tools.cache.clone().unwrap_or_else(|| std::env::temp_dir().join("skipflow-applications"));
        let folder = fs::create_dir_all(&folder).and_then(|()| folder.canonicalize()).map_err(about(&folder))?;
        let seeds = tools.metadata.as_ref().map(|seeds| seeds.canonicalize().map_err(about(seeds))).transpose()?;
        Ok(Self { folder, skipflow: tools.skipflow()?, jdk: tools.jdk()?, seeds })
    }

    /// Unpacks a Debian package here, unless that has been done. Nothing is installed.
    pub fn fetch(&self, package: &str) -> Outcome {
        let done = self.folder.join(format!("{package}.done"));
        if done.exists() {
            return Ok(());
        }
        eprintln!("fetching {package}");
        let downloads = crate::scratch()?;
        measure(Command::new("apt-get").args(["download", package]).current_dir(&downloads))?;
        for archive in crate::suite::entries(downloads.path())? {
            measure(Command::new("dpkg").arg("-x").arg(archive).arg(&self.folder))?;
        }
        fs::write(&done, "").map_err(about(&done))
    }

    /// Where a jar is once its package has been [fetched](Self::fetch).
    pub fn jar(&self, name: &str) -> PathBuf {
        self.folder.join(format!("usr/share/java/{name}.jar"))
    }

    pub fn prepare(&self, workload: Workload) -> Outcome<Application> {
        workload.packages.iter().try_for_each(|package| self.fetch(package))?;
        let mut own: Vec<PathBuf> = workload.jars.iter().map(|name| self.jar(name)).collect();
        let mut digest = Digest::default();
        digest.add(&self.jdk.version);
        workload.files.iter().chain(&own).try_for_each(|file| digest.add_file(file))?;
        let folder = self.folder.join(format!("prepared/{}-{}", workload.name, digest.text()));
        fs::create_dir_all(&folder).map_err(about(&folder))?;

        let classes = workload.driver().map(|driver| self.compile(driver, &own, &folder)).transpose()?;
        let libraries = own.split_off(workload.own_jars);
        own.splice(..0, classes);
        let (metadata, jdk) = (folder.join(METADATA), workload.needs_jdk.then(|| self.jdk.home.clone()));
        let application = Application { workload, own, libraries, metadata, digest: String::new(), jdk };
        self.provide_metadata(&application)?;
        digest.add_file(&application.metadata)?;
        Ok(Application { digest: digest.text(), ..application })
    }

    /// Gives the folder of class files. It gets its name only when it is complete.
    fn compile(&self, driver: &Path, jars: &[PathBuf], folder: &Path) -> Outcome<PathBuf> {
        let (partial, classes) = (folder.join("compiling"), folder.join("classes"));
        if !classes.exists() {
            let mut javac = self.jdk.tool("javac");
            measure(javac.args(["-nowarn", "-cp", &class_path(jars), "-d"]).arg(&partial).arg(driver))?;
            fs::rename(&partial, &classes).map_err(about(&classes))?;
        }
        Ok(classes)
    }

    fn provide_metadata(&self, application: &Application) -> Outcome {
        let Application { workload, metadata, .. } = application;
        let seed = self.seeds.as_ref().map(|seeds| seeds.join(&workload.name).join(METADATA));
        if let Some(seed) = seed.filter(|seed| seed.exists()) {
            return crate::write_whole(metadata, &fs::read_to_string(&seed).map_err(about(&seed))?);
        }
        if metadata.exists() {
            return Ok(());
        }
        eprintln!("tracing {}", workload.name);
        let folder = workload.fresh_folder()?;
        let (mut trace, traced) = (application.bare_command(&self.skipflow, "trace"), folder.path().join(METADATA));
        trace.arg("-o").arg(&traced).arg("--").args(&workload.arguments).current_dir(&folder);
        let ended = run_within(&mut trace, TRACE_LIMIT)?.ok_or("`trace` did not end in time")?;
        if !ended.status.success() {
            return Err(format!("`trace` failed: {}", ended.complaint()));
        }
        crate::write_whole(metadata, &fs::read_to_string(&traced).map_err(about(&traced))?)
    }
}

impl Application {
    /// `skipflow NAME`, with all that it must be told of this program.
    pub fn command(&self, skipflow: &Path, name: &str) -> Command {
        let mut command = self.bare_command(skipflow, name);
        command.arg("--reflection").arg(&self.metadata);
        command
    }

    fn bare_command(&self, skipflow: &Path, name: &str) -> Command {
        let mut command = Command::new(skipflow);
        command.arg(name).args(&self.own).args(["--main", &self.workload.main]).args(&self.workload.properties);
        if !self.libraries.is_empty() {
            command.args(["--class-path", &class_path(&self.libraries)]);
        }
        if let Some(home) = &self.jdk {
            command.arg("--jdk").arg(home);
        }
        command.envs(workload::ENVIRONMENT);
        command
    }

    /// The command that runs it on the JDK, but for its arguments.
    pub fn on_jdk(&self, jdk: &Jdk) -> Command {
        let (mut java, path) = (jdk.tool("java"), class_path(&[&self.own[..], &self.libraries].concat()));
        java.args(&self.workload.properties).args(["-cp", &path, &self.workload.main]);
        java
    }
}

pub fn class_path(entries: &[PathBuf]) -> String {
    entries.iter().map(|entry| entry.display().to_string()).collect::<Vec<_>>().join(":")
}

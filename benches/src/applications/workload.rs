//! A workload: a folder with `workload.json`, the input files, and a `Main.java` if the jars have no command of their
//! own. `docs/measuring.md` lists the keys.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::{Map, Value};
use tempfile::TempDir;

use crate::process::{Finished, measure};
use crate::{Outcome, about, suite};

const SETTINGS: &str = "workload.json";
/// What a program prints must not depend on who runs it.
pub const ENVIRONMENT: [(&str, &str); 2] = [("LC_ALL", "C.UTF-8"), ("TZ", "UTC")];

#[derive(Clone, Debug, Default)]
pub struct Workload {
    /// That of its folder.
    pub name: String,
    /// Its name in a table.
    pub title: String,
    pub files: Vec<PathBuf>,
    pub packages: Vec<String>,
    /// In the order of the class path.
    pub jars: Vec<String>,
    /// How many of the jars, from the first, are the application. The others are its libraries.
    pub own_jars: usize,
    pub main: String,
    pub arguments: Vec<String>,
    /// Each as `-Dname=value`.
    pub properties: Vec<String>,
    pub needs_jdk: bool,
    /// A line of output that holds this text differs from run to run.
    unstable: Option<String>,
}

impl Workload {
    pub fn is_in(folder: &Path) -> bool {
        folder.join(SETTINGS).is_file()
    }

    pub fn read(folder: &Path) -> Outcome<Self> {
        let settings = folder.join(SETTINGS);
        let text = fs::read_to_string(&settings).map_err(about(&settings))?;
        let folder = folder.canonicalize().map_err(about(folder))?;
        let name = folder.file_name().unwrap_or_default().display().to_string();
        Ok(Self { files: suite::entries(&folder)?, ..Self::parse(&name, &text).map_err(about(&settings))? })
    }

    fn parse(name: &str, text: &str) -> Outcome<Self> {
        let settings: Map<String, Value> = serde_json::from_str(text).map_err(|error| error.to_string())?;
        let mut workload =
            Self { name: name.into(), title: name.into(), main: "Main".into(), own_jars: 1, ..Self::default() };
        for (key, value) in &settings {
            workload.set(key, value).ok_or_else(|| format!("`{key}` is no key of a workload, or cannot be {value}"))?;
        }
        if workload.own_jars > workload.jars.len() {
            return Err(format!("`jars` must name at least {} jar(s)", workload.own_jars));
        }
        Ok(workload)
    }

    fn set(&mut self, key: &str, value: &Value) -> Option<()> {
        let text = |value: &Value| value.as_str().map(String::from);
        let texts = || value.as_array()?.iter().map(text).collect::<Option<Vec<_>>>();
        let property = |(name, value): (&String, &Value)| Some(format!("-D{name}={}", value.as_str()?));
        match key {
            "title" => self.title = text(value)?,
            "packages" => self.packages = texts()?,
            "jars" => self.jars = texts()?,
            "own_jars" => self.own_jars = value.as_u64().filter(|&count| count > 0)? as usize,
            "main" => self.main = text(value)?,
            "arguments" => self.arguments = texts()?,
            "properties" => self.properties = value.as_object()?.iter().map(property).collect::<Option<_>>()?,
            "jdk" => self.needs_jdk = value.as_bool()?,
            "unstable" => self.unstable = Some(text(value).filter(|mark| !mark.is_empty())?),
            _ => return None,
        }
        Some(())
    }

    pub fn driver(&self) -> Option<&Path> {
        self.files.iter().map(PathBuf::as_path).find(|file| file.ends_with("Main.java"))
    }

    /// A folder to run in, with the inputs and an empty `out`, so that no run sees what another has left.
    pub fn fresh_folder(&self) -> Outcome<TempDir> {
        let folder = crate::scratch()?;
        for file in &self.files {
            fs::copy(file, folder.path().join(file.file_name().unwrap_or_default())).map_err(about(file))?;
        }
        fs::create_dir(folder.path().join("out")).map_err(about(folder.path()))?;
        Ok(folder)
    }

    /// Runs a build of the program on the workload. The output is what it printed, and then each file that it wrote in
    /// `out`, without the unstable lines and with any byte that is not plain text escaped.
    pub fn observe(&self, command: &mut Command) -> Outcome<Finished> {
        let folder = self.fresh_folder()?;
        let finished = measure(command.args(&self.arguments).envs(ENVIRONMENT).current_dir(&folder))?;
        let mut output = self.stable_lines(finished.output.as_bytes());
        for file in suite::files_below(&folder.path().join("out"))? {
            output += &format!("{}:\n", file.strip_prefix(&folder).unwrap_or(&file).display());
            output += &self.stable_lines(&fs::read(&file).map_err(about(&file))?);
        }
        Ok(Finished { output, ..finished })
    }

    fn stable_lines(&self, bytes: &[u8]) -> String {
        let lines = bytes.split_inclusive(|&byte| byte == b'\n').map(|line| format!("{}\n", line.escape_ascii()));
        lines.filter(|line| self.unstable.as_ref().is_none_or(|mark| !line.contains(mark))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_repositorys_workloads_can_be_read() {
        let folders = suite::entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join("applications")).unwrap();
        let workloads: Vec<Workload> = folders.iter().map(|folder| Workload::read(folder).unwrap()).collect();
        assert!(workloads.iter().all(|it| it.driver().is_some() == (it.main == "Main") && !it.packages.is_empty()));
        let sunflow = workloads.iter().find(|it| it.title == "Sunflow").unwrap();
        assert!(sunflow.needs_jdk);
        assert_eq!(sunflow.properties, ["-Djava.awt.headless=true"]);
    }

    #[test]
    fn a_wrong_setting_is_refused_by_name() {
        let problem = |text| Workload::parse("app", text).unwrap_err();
        assert!(problem(r#"{"jars": ["a"], "mian": "A"}"#).contains("`mian`"));
        assert!(problem(r#"{"jars": "a"}"#).contains("`jars`"));
        assert!(problem(r#"{"jars": ["a"], "own_jars": 2}"#).contains("at least 2"));
    }

    #[test]
    fn a_run_is_observed_with_its_files_but_not_its_unstable_lines() {
        let workload = Workload::parse("app", r#"{"jars": ["a"], "unstable": "Date"}"#).unwrap();
        let script = r"echo done; printf 'Date 7\n\377' > out/page";
        let output = workload.observe(Command::new("sh").args(["-c", script])).unwrap().output;
        assert_eq!(output, "done\\n\nout/page:\n\\xff\n");
    }
}

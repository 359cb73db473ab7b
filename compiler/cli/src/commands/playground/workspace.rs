//! The files that were opened, and the one way in which the playground writes: saving.
//!
//! The page never sends a path that is followed. It names an opened file, which is looked up here, or a plain new name.
//! With a file it gets a *version*, a hash of the bytes, and a save goes through only if the file on disk still has it.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use serde_json::{Value, json};
use skipflow_source::{Diagnostic, Sources};

use super::http::{MOST_BODY_BYTES, Refusal, Status};
use super::job::text;
use crate::class_path::{ClassPathBuilder, has_extension};
use crate::failure::{Failure, Outcome, reason};
use crate::inputs::is_source;
use crate::output::{self, Mode};
use crate::terminal;

/// Half of a request, which leaves room for JSON's escapes and for edits.
const MOST_PROGRAM_BYTES: usize = MOST_BODY_BYTES / 2;
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub struct Workspace {
    /// Each file's name as the user gave it, and its real path.
    files: Vec<(String, PathBuf)>,
    /// Where new files go: beside the first file, or else into the folder that was named, or the current one.
    folder: PathBuf,
    /// Tells this program's unsaved edits from those of others that the browser keeps.
    key: String,
}

impl Workspace {
    pub fn open(paths: &[PathBuf]) -> Outcome<Self> {
        let cannot_read = |path: &Path, error: io::Error| {
            Failure::input(format!("cannot read `{}`: {}", path.display(), reason(&error)))
        };
        let (mut files, mut bytes_in_all) = (Vec::<(String, PathBuf)>::new(), 0);
        let sources = sources_in(paths)?;
        for path in &sources {
            let real = fs::canonicalize(path).map_err(|error| cannot_read(path, error))?;
            if files.iter().any(|(_, known)| *known == real) {
                continue;
            }
            let name = path.strip_prefix(".").unwrap_or(path).to_string_lossy().into_owned();
            let bytes = read(&real).map_err(|error| cannot_read(path, error))?;
            bytes_in_all += bytes.len();
            if bytes_in_all > MOST_PROGRAM_BYTES {
                let title = format!("the playground opens at most {} MB of source", MOST_PROGRAM_BYTES >> 20);
                return Err(Failure::input(title).hint("`skipflow explore` takes larger programs"));
            }
            if let Some(warning) = skipflow_source::decode(&name, &bytes).map_err(Failure::input)?.warning {
                terminal::progress(&warning);
            }
            files.push((name, real));
        }
        let folder = sources.first().map(|first| output::folder(first)).or(paths.first().map(PathBuf::as_path));
        let folder = folder.unwrap_or(Path::new("."));
        let folder = fs::canonicalize(folder).map_err(|error| cannot_read(folder, error))?;
        let key = version(format!("{:?}", (std::env::current_dir().ok(), paths)).as_bytes());
        Ok(Self { files, folder, key })
    }

    /// The files as they are on disk now. One that can no longer be read has no text and no version.
    pub fn json(&self) -> Value {
        let file = |(name, path): &(String, PathBuf)| {
            let current = read(path).ok().and_then(|bytes| {
                Some((skipflow_source::decode(name, &bytes).ok()?.file.text.into_owned(), version(&bytes)))
            });
            let (text, version) = current.unzip();
            json!({ "name": name, "text": text, "version": version })
        };
        let files: Value = self.files.iter().map(file).collect();
        json!({ "key": self.key, "folder": self.folder.to_string_lossy(), "files": files })
    }

    /// Writes `text` to the file `name`, and gives its version. Unless it is a `copy`, a new file joins the program.
    pub fn save(&mut self, request: &Value) -> Result<Value, Refusal> {
        let member = |key| text(request, key).map_err(|message| Status::BAD_REQUEST.because(message));
        let (name, text, is_copy) = (member("name")?, member("text")?, request["copy"] == true);
        let version = match self.files.iter().find(|(known, _)| known == name && !is_copy) {
            Some((_, path)) if fs::symlink_metadata(path).is_ok() => {
                replace(name, path, text, request["version"].as_str())?
            }
            Some((_, path)) => create(name, path, text)?,
            None if is_plain_name(name) => {
                let path = self.folder.join(name);
                let version = create(name, &path, text)?;
                self.files.extend((!is_copy).then(|| (name.to_owned(), path)));
                version
            }
            None => {
                let message = format!("`{name}` was not opened, and is not a plain name such as `Main.java`.");
                return Err(Status::FORBIDDEN.because(message));
            }
        };
        Ok(json!({ "version": version }))
    }
}

/// The source files that the paths name or hold.
fn sources_in(paths: &[PathBuf]) -> Outcome<Vec<PathBuf>> {
    let (mut sources, mut walker) = (Vec::new(), ClassPathBuilder::default());
    for path in paths {
        if path.is_dir() {
            let files = walker.walk(path);
            if files.iter().any(|file| has_extension(file, "jar") || has_extension(file, "class")) {
                terminal::progress(&format!("the jars and class files in `{}` are left out", path.display()));
            }
            sources.extend(files.into_iter().filter(|file| is_source(file) && !file.ends_with("module-info.java")));
        } else if is_source(path) || !path.exists() {
            sources.push(path.clone());
        } else {
            let title = format!("the playground edits .java and .ssa files, and `{}` is neither", path.display());
            return Err(Failure::call(title).hint("`skipflow explore` takes jars and class files too"));
        }
    }
    if walker.problems.iter().any(Diagnostic::is_error) {
        return Err(Failure::rejected(walker.problems, Sources::new()));
    }
    Ok(sources)
}

fn is_plain_name(name: &str) -> bool {
    let stem = name.strip_suffix(".java").or_else(|| name.strip_suffix(".ssa")).unwrap_or_default();
    !stem.is_empty() && stem.chars().all(|letter| letter.is_alphanumeric() || "_$-".contains(letter))
}

fn version(bytes: &[u8]) -> String {
    sha1_smol::Sha1::from(bytes).digest().to_string()
}

/// `path` was real when it was opened, so a link that has taken its place would lead to a file that was not given.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let metadata = fs::symlink_metadata(path)?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(MOST_BODY_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > MOST_BODY_BYTES { Err(io::Error::other("it is too large for the playground")) } else { Ok(bytes) }
}

fn cannot_save(name: &str, error: &io::Error) -> Refusal {
    let status = if error.kind() == ErrorKind::AlreadyExists { Status::CONFLICT } else { Status::FAILED };
    status.because(format!("Cannot save `{name}`: {}.", reason(error)))
}

fn create(name: &str, path: &Path, text: &str) -> Result<String, Refusal> {
    let staged = output::stage(path, text.as_bytes(), Mode::Data);
    let created = staged.and_then(|staged| staged.persist_noclobber(path).map_err(|failure| failure.error));
    created.map(|()| version(text.as_bytes())).map_err(|error| cannot_save(name, &error))
}

/// Keeps the file's permissions, line ends and byte-order mark.
fn replace(name: &str, path: &Path, text: &str, expected: Option<&str>) -> Result<String, Refusal> {
    let failed = |error: io::Error| cannot_save(name, &error);
    let read_unchanged = || match read(path).map_err(failed)? {
        bytes if expected == Some(&*version(&bytes)) => Ok(bytes),
        _ => Err(Status::CONFLICT.because(format!("`{name}` has changed on disk, so it was not overwritten."))),
    };
    let Some(old) = String::from_utf8(read_unchanged()?).ok().filter(|old| !old.contains('\0')) else {
        return Err(Status::CONFLICT.because(format!("`{name}` is not in UTF-8, so it was not overwritten.")));
    };
    let permissions = fs::metadata(path).map_err(failed)?.permissions();
    if permissions.readonly() {
        return Err(Status::CONFLICT.because(format!("`{name}` is read-only, so it was not overwritten.")));
    }
    let line_end =
        if old.split_inclusive('\n').next().is_some_and(|line| line.ends_with("\r\n")) { "\r\n" } else { "\n" };
    let mark = if old.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK } else { "" };
    let new = format!("{mark}{}", text.replace("\r\n", "\n").replace('\n', line_end));

    let staged = output::stage(path, new.as_bytes(), Mode::Private).map_err(failed)?;
    fs::set_permissions(&staged, permissions).map_err(failed)?;
    // Staging waits for the disk, which is long enough for an editor to have written the file.
    read_unchanged()?;
    staged.persist(path).map_err(|failure| failed(failure.error))?;
    Ok(version(new.as_bytes()))
}

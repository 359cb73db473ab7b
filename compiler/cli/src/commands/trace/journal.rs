//! A host that lets a program run several times, while the system sees one run.
//!
//! It keeps the system's answers to each request, in order. A later run that makes the request again gets the answers
//! from the journal, and only when they are used up does it reach the system, whose files are still open where the
//! earlier run left them. The interpreter is deterministic, so with the same answers the run takes the same course.

use std::any::Any;
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

use skipflow_classfile::ClassPath;
use skipflow_frontend::{RESOURCE_DESCRIPTOR, TRACE_DESCRIPTOR};
use skipflow_ir::interpret::{Errno, FileHost, FileStatus, FileTime, Host};

use crate::host::System;

#[derive(Default)]
struct Answers {
    all: Vec<Box<dyn Any>>,
    /// How many of them the current run has had.
    given: usize,
}

pub struct Journal {
    system: System,
    /// By the request's name and arguments.
    answers: HashMap<String, Answers>,
    /// For each descriptor, how many bytes the system has taken, and how many of those the current run has written.
    written: HashMap<i32, (usize, usize)>,
    /// The entries for the reflection file. Those for a miss begin with `!`.
    reports: BTreeSet<Vec<u8>>,
    /// The entry for lack of which the current run has stopped.
    miss: Option<String>,
    class_path: Arc<ClassPath>,
    /// The resource that the program has asked to borrow, and reads next.
    lent: Vec<u8>,
}

impl Journal {
    pub fn new(system: System, class_path: Arc<ClassPath>) -> Self {
        let (answers, written, reports) = Default::default();
        Self { system, answers, written, reports, miss: None, class_path, lent: Vec::new() }
    }

    pub fn reports(&self) -> impl Iterator<Item = &[u8]> {
        self.reports.iter().map(|report| report.strip_prefix(b"!").unwrap_or(report))
    }

    /// Prepares for another run. If the last one stopped because it needs that, gives the entry that it lacked.
    pub fn rewind_after_miss(&mut self) -> Option<String> {
        self.answers.values_mut().for_each(|answers| answers.given = 0);
        self.written.values_mut().for_each(|(_, repeated)| *repeated = 0);
        self.miss.take()
    }

    fn answer<T: Clone + 'static>(&mut self, request: String, ask: impl FnOnce(&mut System) -> T) -> T {
        let answers = self.answers.entry(request).or_default();
        answers.given += 1;
        let known = answers.all.get(answers.given - 1).and_then(|answer| answer.downcast_ref::<T>()).cloned();
        known.unwrap_or_else(|| {
            let answer = ask(&mut self.system);
            answers.all.push(Box::new(answer.clone()));
            answer
        })
    }

    /// For a request whose answer is the bytes that it puts into a buffer.
    fn fill(
        &mut self,
        request: String,
        buffer: &mut [u8],
        read: impl FnOnce(&mut System, &mut [u8]) -> Result<usize, Errno>,
    ) -> Result<usize, Errno> {
        let request = format!("{request} {}", buffer.len());
        let bytes = self.answer(request, |system| read(system, buffer).map(|count| buffer[..count].to_vec()))?;
        buffer[..bytes.len()].copy_from_slice(&bytes);
        Ok(bytes.len())
    }

    /// A miss that listing has not mended is left to the program, as an error that it throws.
    fn report(&mut self, entry: &[u8]) -> usize {
        if self.reports.insert(entry.into())
            && let Some(missed) = entry.strip_prefix(b"!")
        {
            self.miss = Some(String::from_utf8_lossy(missed).into_owned());
            return 0;
        }
        entry.len()
    }

    /// Gives the size of the resource. One that cannot be read is not lent, so that the compiler reports it.
    fn lend(&mut self, request: &[u8]) -> Option<usize> {
        let (place, name) = str::from_utf8(request).ok()?.split_once(' ')?;
        self.lent = self.class_path.resources(name).nth(place.parse().ok()?)?.1.ok()?;
        Some(self.lent.len())
    }
}

/// Writes methods that pass a request on to a part of the system, unless the journal has the answer.
macro_rules! journaled {
    (|$system:ident| $server:expr; $(fn $name:ident($($argument:ident: $ty:ty),*) -> $result:ty;)*) => {$(
        fn $name(&mut self, $($argument: $ty),*) -> $result {
            let request = format!("{:?}", (stringify!($name), $($argument),*));
            self.answer(request, |$system| $server.$name($($argument),*))
        }
    )*};
}

// A method that is left to its default would hide the system from a traced program.
#[deny(clippy::missing_trait_methods)]
impl Host for Journal {
    /// Output is counted in bytes, since a buffer that is flushed by the clock may be cut elsewhere in the next run.
    fn write(&mut self, descriptor: i32, bytes: &[u8]) -> Result<usize, Errno> {
        if descriptor == TRACE_DESCRIPTOR {
            return Ok(self.report(bytes));
        }
        if descriptor == RESOURCE_DESCRIPTOR {
            return Ok(self.lend(bytes).map_or(0, |size| size + 1));
        }
        let (taken, repeated) = self.written.entry(descriptor).or_default();
        let count = match *taken - *repeated {
            0 => self.system.write(descriptor, bytes).inspect(|count| *taken += count)?,
            left => left.min(bytes.len()),
        };
        *repeated += count;
        Ok(count)
    }

    fn read(&mut self, descriptor: i32, buffer: &mut [u8]) -> Result<usize, Errno> {
        if descriptor == RESOURCE_DESCRIPTOR {
            let count = buffer.len().min(self.lent.len());
            buffer[..count].copy_from_slice(&std::mem::take(&mut self.lent)[..count]);
            return Ok(count);
        }
        self.fill(format!("read {descriptor}"), buffer, |system, buffer| system.read(descriptor, buffer))
    }

    fn file_host(&mut self) -> Option<&mut dyn FileHost> {
        self.system.file_host().is_some().then_some(self)
    }

    journaled! {
        |system| (system as &mut dyn Host);
        fn open(path: &[u8], mode: i32) -> Result<i32, Errno>;
        fn close(descriptor: i32) -> Result<(), Errno>;
        fn seek(descriptor: i32, offset: i64, whence: i32) -> Result<i64, Errno>;
        fn truncate(descriptor: i32, length: i64) -> Result<(), Errno>;
        fn available(descriptor: i32) -> Result<i32, Errno>;
        fn is_terminal(descriptor: i32) -> bool;
        fn file_kind(path: &[u8]) -> Result<i32, Errno>;
        fn file_size(path: &[u8]) -> Result<i64, Errno>;
        fn modified_millis(path: &[u8]) -> Result<i64, Errno>;
        fn access(path: &[u8], rights: i32) -> Result<(), Errno>;
        fn delete(path: &[u8]) -> Result<(), Errno>;
        fn make_directory(path: &[u8]) -> Result<(), Errno>;
        fn rename(from: &[u8], to: &[u8]) -> Result<(), Errno>;
        fn list(path: &[u8]) -> Result<Vec<Vec<u8>>, Errno>;
        fn read_link(path: &[u8]) -> Result<Vec<u8>, Errno>;
        fn working_directory() -> Vec<u8>;
        fn arguments() -> Vec<Vec<u8>>;
        fn environment() -> Vec<Vec<u8>>;
        fn current_time_millis() -> i64;
        fn current_time_nanos() -> i64;
        fn processor_count() -> i32;
        fn nano_time() -> i64;
        fn sleep(nanos: u64) -> ();
    }
}

#[deny(clippy::missing_trait_methods)]
impl FileHost for Journal {
    fn random(&mut self, buffer: &mut [u8]) -> Result<usize, Errno> {
        self.fill("random".into(), buffer, |system, buffer| {
            system.file_host().ok_or(Errno::UNSUPPORTED)?.random(buffer)
        })
    }

    fn read_at(&mut self, descriptor: i32, buffer: &mut [u8], position: u64) -> Result<usize, Errno> {
        self.fill(format!("read_at {descriptor} {position}"), buffer, |system, buffer| {
            system.file_host().ok_or(Errno::UNSUPPORTED)?.read_at(descriptor, buffer, position)
        })
    }

    journaled! {
        |system| system.file_host().ok_or(Errno::UNSUPPORTED)?;
        fn open(path: &[u8], flags: i32, permissions: u32) -> Result<i32, Errno>;
        fn make_directory(path: &[u8], permissions: u32) -> Result<(), Errno>;
        fn status(path: &[u8], follows_links: bool) -> Result<FileStatus, Errno>;
        fn descriptor_status(descriptor: i32) -> Result<FileStatus, Errno>;
        fn read_directory(descriptor: i32) -> Result<Vec<Vec<u8>>, Errno>;
        fn set_permissions(path: &[u8], permissions: u32) -> Result<(), Errno>;
        fn set_owner(path: &[u8], follows_links: bool, user: i32, group: i32) -> Result<(), Errno>;
        fn set_times(path: &[u8], follows_links: bool, times: [FileTime; 2]) -> Result<(), Errno>;
        fn make_symbolic_link(target: &[u8], link: &[u8]) -> Result<(), Errno>;
        fn make_hard_link(existing: &[u8], link: &[u8]) -> Result<(), Errno>;
        fn make_pipe(path: &[u8], permissions: u32) -> Result<(), Errno>;
        fn write_at(descriptor: i32, bytes: &[u8], position: u64) -> Result<usize, Errno>;
        fn sync(descriptor: i32) -> Result<(), Errno>;
        fn lock(descriptor: i32, kind: i32, range: [i64; 2], waits: bool) -> Result<(), Errno>;
        fn space(path: &[u8]) -> Result<[i64; 4], Errno>;
        fn system_name(part: i32) -> Result<Vec<u8>, Errno>;
        fn user_id() -> Result<u32, Errno>;
        fn set_echo(is_on: bool) -> Result<bool, Errno>;
    }
}

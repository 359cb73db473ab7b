//! Reads the text of a profile, which `docs/profiles.md` describes.

use std::fmt;
use std::str::FromStr;

use super::{Profile, Receiver, Record};

pub(super) const HEADING: &str = "skipflow profile";
pub(super) const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProfileError {
    /// Counted from 1.
    pub line: usize,
    pub problem: String,
}

impl fmt::Display for ProfileError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "line {}: {}", self.line, self.problem)
    }
}

impl std::error::Error for ProfileError {}

impl FromStr for Profile {
    type Err = ProfileError;

    fn from_str(text: &str) -> Result<Self, ProfileError> {
        let mut lines = text.lines().zip(1..);
        check_heading(lines.next().map_or("", |(line, _)| line))
            .map_err(|problem| ProfileError { line: 1, problem })?;
        let mut reader = Reader::default();
        for (text, line) in lines {
            let words: Vec<&str> = text.split_whitespace().collect();
            reader.read(&words).map_err(|problem| ProfileError { line, problem })?;
        }
        if !reader.has_ended {
            let problem = "the file stops before the line `end`, so it was cut short".into();
            return Err(ProfileError { line: text.lines().count(), problem });
        }
        Ok(reader.profile)
    }
}

fn check_heading(line: &str) -> Result<(), String> {
    match line.strip_prefix(HEADING).map(|version| version.trim().parse::<u32>()) {
        Some(Ok(VERSION)) => Ok(()),
        Some(Ok(version)) => {
            Err(format!("this is version {version} of the format, and skipflow reads version {VERSION}"))
        }
        _ => Err(format!("a profile begins with `{HEADING} {VERSION}`")),
    }
}

#[derive(Default)]
struct Reader {
    profile: Profile,
    /// The one whose lines are being read.
    method: Option<(String, Record)>,
    /// The block and the method of its last `call` line.
    call: Option<(u32, String)>,
    has_ended: bool,
}

impl Reader {
    fn read(&mut self, words: &[&str]) -> Result<(), String> {
        match *words {
            [] => {}
            [first, ..] if first.starts_with('#') => {}
            _ if self.has_ended => return Err("nothing may follow `end`; give `--profile` once for each run".into()),
            ["method", name, fingerprint] => {
                self.end_method()?;
                let fingerprint = u64::from_str_radix(fingerprint, 16)
                    .map_err(|_| format!("`{fingerprint}` is not a fingerprint of up to 16 hexadecimal digits"))?;
                self.method = Some((name.into(), Record { fingerprint, ..Record::default() }));
            }
            ["blocks", ref counts @ ..] => {
                let record = self.method.as_mut().map(|(_, record)| record).filter(|record| record.blocks.is_empty());
                let record = record.ok_or("`blocks` must come straight after `method`")?;
                record.blocks = counts.iter().map(|count| number(count)).collect::<Result<_, _>>()?;
            }
            ["call", block, method] => {
                let (name, record) = self.method.as_ref().ok_or("`call` must come after `method`")?;
                let block: u32 = number(block)?;
                if block as usize >= record.blocks.len() {
                    return Err(format!("`{name}` has no block {block}"));
                }
                self.call = Some((block, method.into()));
            }
            ["receiver", class, count] => {
                let (Some((_, record)), Some((block, method))) = (&mut self.method, self.call.clone()) else {
                    return Err("`receiver` must come after `call`".into());
                };
                record.receivers.push(Receiver { block, method, class: class.into(), count: number(count)? });
            }
            ["end"] => {
                self.end_method()?;
                self.has_ended = true;
            }
            ["method", ..] => return Err("expected `method NAME FINGERPRINT`".into()),
            ["call", ..] => return Err("expected `call BLOCK METHOD`".into()),
            ["receiver", ..] => return Err("expected `receiver CLASS COUNT`".into()),
            _ => return Err("expected `method`, `blocks`, `call`, `receiver`, or `end` alone".into()),
        }
        Ok(())
    }

    fn end_method(&mut self) -> Result<(), String> {
        self.call = None;
        match self.method.take() {
            Some((name, record)) if record.blocks.is_empty() => {
                return Err(format!("`{name}` has no counts of blocks"));
            }
            Some((name, record)) => self.profile.add_record(name, record),
            None => {}
        }
        Ok(())
    }
}

fn number<T: FromStr>(word: &str) -> Result<T, String> {
    word.parse().map_err(|_| format!("`{word}` is not a whole number in the range of a count"))
}

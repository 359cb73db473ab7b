//! What the page asks of a worker. `playground/server.js` declares the same shape, and that of the events that answer.

use serde_json::Value;
use skipflow_analysis::{Analysis, Saturation};
use skipflow_source::SourceFile;

pub enum Task {
    Analyze,
    Run { arguments: Vec<String>, input: String },
    Compare,
}

pub struct Job {
    pub task: Task,
    /// The whole program. A name is only a label: no file of that name is opened.
    pub files: Vec<SourceFile>,
    pub main: Option<String>,
    /// Never empty. A run takes the last.
    pub analyses: Vec<Analysis>,
    pub saturation: Option<Saturation>,
    pub is_textbook: bool,
}

impl Job {
    pub fn read(request: &Value) -> Result<Self, String> {
        let task = match text(request, "task")? {
            "analyze" => Task::Analyze,
            "compare" => Task::Compare,
            "run" => Task::Run {
                arguments: texts(request, "arguments")?.into_iter().map(String::from).collect(),
                input: text(request, "input")?.into(),
            },
            other => return Err(format!("There is no task `{other}`.")),
        };
        let file = |file: &Value| Ok(SourceFile::new(text(file, "name")?, text(file, "text")?.to_owned()));
        let files = list(request, "files")?.iter().map(file).collect::<Result<Vec<_>, String>>()?;
        let mut analyses = Vec::new();
        for name in texts(request, "analyses")? {
            let analysis = name.parse()?;
            if !analyses.contains(&analysis) {
                analyses.push(analysis);
            }
        }
        if files.is_empty() || analyses.is_empty() {
            return Err("A job needs a file and an analysis.".into());
        }
        let optional = |key: &str| (!request[key].is_null()).then(|| text(request, key)).transpose();
        Ok(Self {
            task,
            files,
            main: optional("main")?.map(String::from),
            analyses,
            saturation: optional("saturation")?.map(str::parse).transpose()?,
            is_textbook: request["textbook"] == true,
        })
    }
}

pub fn text<'a>(object: &'a Value, key: &str) -> Result<&'a str, String> {
    object[key].as_str().ok_or_else(|| format!("`{key}` must be a string."))
}

fn list<'a>(object: &'a Value, key: &str) -> Result<&'a Vec<Value>, String> {
    object[key].as_array().ok_or_else(|| format!("`{key}` must be a list."))
}

fn texts<'a>(object: &'a Value, key: &str) -> Result<Vec<&'a str>, String> {
    let texts: Option<Vec<&str>> = list(object, key)?.iter().map(Value::as_str).collect();
    texts.ok_or_else(|| format!("`{key}` must hold strings."))
}

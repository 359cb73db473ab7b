//! The server of `playground`, each test against one that it starts itself. Its page is tested by `tests/browser`.

mod guards;
mod jobs;
mod saving;

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpStream};
use std::process::{Child, Stdio};
use std::time::Duration;

use serde_json::{Value, json};

use crate::support::Scratch;
use crate::with_hello;

struct Playground {
    server: Child,
    port: u16,
    token: String,
}

#[derive(Debug)]
struct Answer {
    status: u16,
    head: String,
    body: String,
}

impl Answer {
    fn read(mut stream: TcpStream) -> Self {
        let mut text = String::new();
        stream.read_to_string(&mut text).unwrap();
        let (head, body) = text.split_once("\r\n\r\n").unwrap();
        Self { status: head[9..12].parse().unwrap(), head: head.into(), body: body.into() }
    }

    #[track_caller]
    fn is(self, status: u16, words: &str) -> Self {
        assert!(self.status == status && self.body.contains(words), "expected {status} and {words:?}: {self:?}");
        self
    }
}

impl Playground {
    fn start(scratch: &Scratch, words: &[&str]) -> Self {
        let mut command = scratch.compiler();
        command.args(["playground", "--port", "0"]).args(words).env("SECRET", "marmalade");
        let mut server = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        let mut address = String::new();
        BufReader::new(server.stdout.take().unwrap()).read_line(&mut address).unwrap();
        let (port, token) = address.trim().strip_prefix("http://127.0.0.1:").unwrap().split_once("/?token=").unwrap();
        Self { port: port.parse().unwrap(), token: token.into(), server }
    }

    /// Sends the text as it is, but for `PORT` and `TOKEN`.
    fn connect(&self, text: &str) -> TcpStream {
        let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, self.port)).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(200))).unwrap();
        let text = text.replace("PORT", &self.port.to_string()).replace("TOKEN", &self.token);
        stream.write_all(text.as_bytes()).unwrap();
        stream
    }

    fn send(&self, text: &str) -> Answer {
        Answer::read(self.connect(text))
    }

    fn get(&self, target: &str) -> Answer {
        self.send(&format!("GET {target} HTTP/1.1\r\nHost: 127.0.0.1:PORT\r\n\r\n"))
    }

    fn begin_post(&self, name: &str, body: &Value) -> TcpStream {
        let body = body.to_string();
        let head = format!("POST /TOKEN/{name} HTTP/1.1\r\nHost: 127.0.0.1:PORT\r\nOrigin: http://127.0.0.1:PORT");
        self.connect(&format!("{head}\r\nContent-Length: {}\r\n\r\n{body}", body.len()))
    }

    fn post(&self, name: &str, body: &Value) -> Answer {
        Answer::read(self.begin_post(name, body))
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.get(&format!("/TOKEN/{name}")).is(200, "").body).unwrap()
    }
}

impl Drop for Playground {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

fn job(task: &str, text: &str) -> Value {
    let files = json!([{ "name": "Main.java", "text": text }]);
    json!({ "task": task, "files": files, "analyses": ["skipflow-plus"], "arguments": [], "input": "" })
}

fn names_in(scratch: &Scratch, folder: &str) -> Vec<String> {
    let entries = std::fs::read_dir(scratch.path(folder)).unwrap();
    let mut names: Vec<String> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn what_cannot_be_opened_is_refused_by_name() {
    let scratch = with_hello();
    scratch.write("app.jar", "");
    scratch.write("Binary.java", b"\x7fELF");
    scratch.write("Large.java", " ".repeat(3 << 20));
    scratch.skipflow(&["playground", "Helo.java"]).exits(1).says("cannot read `Helo.java`");
    scratch.skipflow(&["playground", "app.jar"]).exits(2).says("`app.jar` is neither");
    scratch.skipflow(&["playground", "Binary.java"]).exits(1).says("Binary.java: this is an executable");
    scratch.skipflow(&["playground", "Large.java"]).exits(1).says("at most 2 MB");
    let first = Playground::start(&scratch, &[]);
    scratch.skipflow(&["playground", "--port", &first.port.to_string()]).exits(1).says("cannot listen on 127.0.0.1:");
}

#[test]
fn every_lesson_is_built_in() {
    let scratch = Scratch::new();
    let setup = Playground::start(&scratch, &[]).json("setup");
    let lessons = crate::course::lessons();
    assert_eq!(setup["lessons"].as_object().unwrap().len(), lessons.len());
    for folder in lessons {
        let text = std::fs::read_to_string(folder.join("README.md")).unwrap();
        assert_eq!(setup["lessons"][folder.file_name().unwrap().to_str().unwrap()]["README.md"], text);
    }
}

#[test]
fn the_page_works_in_a_browser() {
    crate::exploring::run_in_browser("playground.test.js");
}

//! Which requests the server turns away.

use std::io::Write;
use std::time::{Duration, Instant};

use serde_json::json;

use super::{Answer, Playground, job, names_in};
use crate::with_hello;

#[cfg(target_os = "linux")]
#[test]
fn it_listens_on_loopback_only() {
    let scratch = with_hello();
    let playground = Playground::start(&scratch, &[]);
    let tables = ["tcp", "tcp6"].map(|name| std::fs::read_to_string(format!("/proc/net/{name}")).unwrap_or_default());
    let rows = tables.iter().flat_map(|table| table.lines()).map(|row| row.split_whitespace().collect::<Vec<_>>());
    let (port, listening) = (format!(":{:04X}", playground.port), "0A");
    let addresses: Vec<&str> =
        rows.filter(|row| row[3] == listening).filter_map(|row| row[1].strip_suffix(&port)).collect();
    assert_eq!(addresses, ["0100007F"]);
}

#[test]
fn everything_needs_the_token() {
    let scratch = with_hello();
    let [playground, other] = [(); 2].map(|()| Playground::start(&scratch, &["Hello.java"]));
    assert_eq!(playground.token.len(), 32);
    playground.get("/?token=TOKEN").is(200, "<title>skipflow playground");
    playground.get("/TOKEN/files").is(200, "twice");
    for token in ["", &other.token, &playground.token[..31], "TOKEN0"] {
        playground.get(&format!("/?token={token}")).is(403, "token");
        playground.get(&format!("/{token}/files")).is(403, "token");
    }
    for target in ["/", "/files", "/cli/playground/main.js", "*"] {
        playground.get(target).is(403, "token");
    }
    playground.send("POST /job HTTP/1.1\r\nHost: 127.0.0.1:PORT\r\nContent-Length: 2\r\n\r\n{}").is(403, "token");
}

#[test]
fn the_host_and_the_origin_must_be_its_own() {
    let scratch = with_hello();
    let playground = Playground::start(&scratch, &["Hello.java"]);
    let save = |headers: &str| {
        let body = json!({ "name": "New.java", "text": "" }).to_string();
        playground.send(&format!("POST /TOKEN/save HTTP/1.1\r\n{headers}Content-Length: {}\r\n\r\n{body}", body.len()))
    };
    for host in ["site.example:PORT", "127.0.0.1.site.example:PORT", "127.0.0.1", "localhost:PORT0"] {
        save(&format!("Host: {host}\r\n")).is(403, "only as 127.0.0.1");
    }
    save("").is(403, "only as 127.0.0.1");
    save("Host: 127.0.0.1:PORT\r\nHost: site.example\r\n").is(403, "only as 127.0.0.1");
    for origin in ["http://site.example", "null", "http://127.0.0.1:PORT0", "https://127.0.0.1:PORT", ""] {
        save(&format!("Host: 127.0.0.1:PORT\r\nOrigin: {origin}\r\n")).is(403, "only its own page");
    }
    assert_eq!(names_in(&scratch, ""), ["Hello.java"]);
    save("host: localhost:PORT\r\norigin: http://localhost:PORT\r\n").is(200, "version");
}

#[test]
fn only_what_is_built_in_is_served_and_under_a_policy() {
    let scratch = with_hello();
    let playground = Playground::start(&scratch, &["Hello.java"]);
    for name in ["Hello.java", "cli/playground/../../Hello.java", "report/page/../../Cargo.toml"] {
        playground.get(&format!("/TOKEN/{name}")).is(404, "no such thing");
    }
    let page = playground.get("/?token=TOKEN");
    for part in ["default-src 'none'; script-src 'self';", "frame-ancestors 'none'", "require-trusted-types", "nosniff"]
    {
        assert!(page.head.contains(part), "{part} is not in {}", page.head);
    }
    playground.get("/TOKEN/explorer.html").is(200, "default-src 'none'");
}

#[test]
fn a_request_is_limited_in_size() {
    let scratch = with_hello();
    let playground = Playground::start(&scratch, &[]);
    let post = |rest: &str| playground.send(&format!("POST /TOKEN/job HTTP/1.1\r\nHost: 127.0.0.1:PORT\r\n{rest}"));
    post("Content-Length: 99999999999\r\n\r\n").is(413, "at most 4 MB");
    playground.post("job", &job("analyze", &" ".repeat(4 << 20))).is(413, "at most 4 MB");
    post(&format!("Padding: {}\r\n\r\n", "x".repeat(40_000))).is(431, "at most 32 KB");
    post("Transfer-Encoding: chunked\r\n\r\n0\r\n\r\n").is(411, "length");
    post("Content-Length: -1\r\n\r\n").is(400, "not a number");
}

#[test]
fn a_request_is_limited_in_time_and_holds_up_no_other() {
    let scratch = with_hello();
    let playground = Playground::start(&scratch, &[]);
    let silent = playground.connect("POST /TOKEN/job HTTP/1.1\r\nHost: 127.0.0.1:PORT\r\nContent-Length: 9\r\n\r\n{");
    let mut dripping = playground.connect("GET /");
    playground.get("/?token=TOKEN").is(200, "");
    // Each byte comes in good time, and the whole never does. Writing fails once the server has hung up.
    let started = Instant::now();
    while dripping.write_all(b"x").is_ok() {
        assert!(started.elapsed() < Duration::from_secs(60), "the server is still listening");
        std::thread::sleep(Duration::from_millis(200));
    }
    Answer::read(silent).is(408, "within 5 seconds");
}

#[test]
fn a_malformed_request_is_told_why() {
    let scratch = with_hello();
    let playground = Playground::start(&scratch, &[]);
    playground.send("\u{1}\u{2}\r\n\r\n").is(400, "not HTTP");
    playground
        .send("POST /TOKEN/job HTTP/1.1\r\nHost: localhost:PORT\r\nContent-Length: 1\r\n\r\n{")
        .is(400, "not JSON");
    playground.post("job", &json!([])).is(400, "`task` must be a string");
    playground.post("job", &job("dance", "")).is(400, "no task `dance`");
    for (key, value, words) in [
        ("analyses", json!(["psychic"]), "psychic"),
        ("analyses", json!([]), "needs a file and an analysis"),
        ("files", json!([{ "name": "Hello.java" }]), "`text` must be a string"),
        ("saturation", json!("some"), "a number or `off`"),
    ] {
        let mut request = job("analyze", "");
        request[key] = value;
        playground.post("job", &request).is(400, words);
    }
}

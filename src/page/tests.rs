//! The server over real sockets: its guards, its limits, and the routes that programs rely on.

use super::server::{self, Limits, Page, Route, Work};
use super::start::Start;
use crate::error::Result;
use crate::{Case, Units};
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::sync::{Condvar, Mutex};
use std::time::Duration;

/// Long enough for anything that a test waits for, so that only a fault reaches it.
const PATIENCE: Duration = Duration::from_secs(120);
const SOON: Duration = Duration::from_millis(200);
const PATIENT: Limits = Limits {
    reading: PATIENCE,
    answer: PATIENCE,
    long_answer: PATIENCE,
    ..Limits::USUAL
};

/// What the endless jobs have done, such as `a started`.
static EVENTS: (Mutex<Vec<String>>, Condvar) = (Mutex::new(Vec::new()), Condvar::new());

fn record(event: String) {
    EVENTS.0.lock().unwrap().push(event);
    EVENTS.1.notify_all();
}

fn has_happened(event: &str) -> bool {
    EVENTS.0.lock().unwrap().iter().any(|known| known == event)
}

fn wait_for(event: &str) {
    let is_missing = |events: &mut Vec<String>| events.iter().all(|known| known != event);
    let timed_out = EVENTS
        .1
        .wait_timeout_while(EVENTS.0.lock().unwrap(), PATIENCE, is_missing)
        .unwrap()
        .1
        .timed_out();
    assert!(!timed_out, "never: {event}");
}

/// Works until it is stopped. The body is its name.
fn endless(body: &[u8]) -> Result<Value> {
    let name = String::from_utf8_lossy(body);
    crate::headway::begin(1, 4, || "Thinking".into());
    record(format!("{name} started"));
    while crate::interrupt::check().is_ok() {
        std::thread::sleep(Duration::from_millis(2));
    }
    record(format!("{name} stopped"));
    Ok(Value::Null)
}

const ROUTES: &[Route] = &[
    Route {
        path: "/private/endless",
        work: Work::Usual,
        answer: endless,
    },
    Route {
        path: "/private/long",
        work: Work::Long,
        answer: endless,
    },
    Route {
        path: "/private/broken",
        work: Work::Usual,
        answer: |_| panic!("a fault of the test's own"),
    },
];

struct Server(u16);

impl Server {
    fn start(limits: Limits) -> Self {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
        let port = listener.local_addr().unwrap().port();
        let page = Page::new(port, Start::new(None, Units::Si).unwrap(), limits, ROUTES);
        std::thread::spawn(move || server::run(listener, page));
        Self(port)
    }

    /// `request` is the first line without its version, and each of `headers` ends its line.
    fn send_as(&self, host: &str, request: &str, headers: &str, body: &str) -> TcpStream {
        let mut stream = TcpStream::connect((Ipv4Addr::LOCALHOST, self.0)).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        let text = format!("{request} HTTP/1.1\r\nHost: {host}\r\nConnection: close\r\n{headers}\r\n{body}");
        stream.write_all(text.as_bytes()).unwrap();
        stream
    }

    fn send(&self, request: &str, headers: &str, body: &str) -> TcpStream {
        self.send_as(&format!("127.0.0.1:{}", self.0), request, headers, body)
    }

    fn post(&self, path: &str, body: &str) -> TcpStream {
        self.send(
            &format!("POST {path}"),
            &format!("Content-Length: {}\r\n", body.len()),
            body,
        )
    }

    fn json(&self, path: &str, body: &str) -> Value {
        body_of(self.post(path, body))
    }

    fn still_answers(&self) -> bool {
        status(self.send("GET /", "", "")) == 200
    }
}

fn whole(mut stream: TcpStream) -> String {
    let mut text = String::new();
    stream.read_to_string(&mut text).unwrap();
    text
}

fn body_of(stream: TcpStream) -> Value {
    serde_json::from_str(whole(stream).split_once("\r\n\r\n").unwrap().1).unwrap()
}

fn status(stream: TcpStream) -> u16 {
    let line = BufReader::new(stream).lines().next().unwrap().unwrap();
    line.split(' ').nth(1).unwrap().parse().unwrap()
}

#[test]
fn only_its_own_page_is_answered() {
    let server = Server::start(PATIENT);
    assert_eq!(status(server.send_as("other.test", "GET /start", "", "")), 403);
    assert_eq!(
        status(server.send("GET /start", "Origin: http://other.test\r\n", "")),
        403
    );
    assert_eq!(
        status(server.send("POST /private/endless", "Origin: null\r\n", "")),
        403
    );
    assert_eq!(
        status(server.send_as(&format!("localhost:{}", server.0), "GET /start", "", "")),
        200
    );
    assert_eq!(status(server.send("GET /Cargo.toml", "", "")), 404);
    assert_eq!(status(server.send("GET /solve", "", "")), 404);
    assert!(whole(server.send("GET /", "", "")).contains("content-security-policy: default-src 'none'"));
}

#[test]
fn a_client_that_declares_a_petabyte_is_refused_and_the_server_lives() {
    let server = Server::start(PATIENT);
    assert_eq!(
        status(server.send("POST /solve", "Content-Length: 1000000000000000\r\n", "{}")),
        413
    );
    assert!(server.still_answers());
}

#[test]
fn a_client_that_sends_less_than_it_declares_is_not_waited_for() {
    let server = Server::start(Limits {
        reading: SOON,
        ..PATIENT
    });
    assert_eq!(status(server.send("POST /solve", "Content-Length: 500\r\n", "{}")), 408);
    assert!(server.still_answers());
}

#[test]
fn a_body_is_limited_whether_or_not_it_declares_its_length() {
    let server = Server::start(Limits { bytes: 16, ..PATIENT });
    assert_eq!(server.json("/edit", r#"{"text":"a = 1"}"#)["text"], "a = 1");
    assert_eq!(status(server.post("/edit", r#"{"text":"a = 10"}"#)), 413);
    let chunks = "10\r\n0123456789abcdef\r\n1\r\n0\r\n0\r\n\r\n";
    assert_eq!(
        status(server.send("POST /edit", "Transfer-Encoding: chunked\r\n", chunks)),
        413
    );
}

#[test]
fn work_is_stopped_at_its_own_time_limit() {
    let server = Server::start(Limits {
        answer: SOON,
        ..PATIENT
    });
    let _long = server.post("/private/long", "long work");
    wait_for("long work started");
    assert!(whole(server.post("/private/endless", "slow work")).contains("no answer in time"));
    wait_for("slow work stopped");
    assert!(!has_happened("long work stopped"));

    let server = Server::start(Limits {
        long_answer: SOON,
        ..PATIENT
    });
    assert!(whole(server.post("/private/long", "endless work")).contains("no answer in time"));
    wait_for("endless work stopped");
}

#[test]
fn a_client_hears_the_headway_and_cancels_its_own_work_alone() {
    let server = Server::start(PATIENT);
    let one = server.post("/private/endless", "one tab");
    let _other = server.post("/private/endless", "other tab");
    wait_for("other tab started");
    let mut lines = BufReader::new(one).lines().map(Result::unwrap);
    assert!(lines.any(|line| line.contains(r#"{"done":1,"total":4,"round":null,"stage":"Thinking""#)));
    drop(lines);
    wait_for("one tab stopped");
    assert!(!has_happened("other tab stopped"));
}

#[test]
fn work_beyond_the_most_jobs_waits_for_a_place() {
    let server = Server::start(Limits {
        jobs: 1,
        answer: SOON,
        ..PATIENT
    });
    let first = server.post("/private/long", "first");
    wait_for("first started");
    assert_eq!(status(server.post("/private/endless", "refused")), 503);
    let _second = server.post("/private/long", "second");
    drop(first);
    wait_for("second started");
    assert!(has_happened("first stopped") && !has_happened("refused started"));
}

#[test]
fn a_fault_in_one_job_ends_that_job_alone() {
    let server = Server::start(Limits { jobs: 1, ..PATIENT });
    assert!(whole(server.post("/private/broken", "")).contains("a fault of its own"));
    assert_eq!(server.json("/edit", r#"{"text":""}"#)["text"], "");
}

#[test]
fn the_released_routes_keep_their_names() {
    let server = Server::start(PATIENT);
    let text = Case::template("eurocode").unwrap();
    for file in ["/", "/page.js", "/page.css"] {
        assert_eq!(status(server.send(&format!("GET {file}"), "", "")), 200);
    }
    let start = body_of(server.send("GET /start", "", ""));
    assert_eq!((&start["text"], &start["units"]), (&json!(text), &json!("si")));
    assert_eq!(start["templates"]["eurocode"], text);
    assert!(start["schema"]["properties"]["wall"].is_object());

    let edits = json!([
        [["masonry", "k"], "0.1"],
        [["actions", 3], null],
        [["bars"], {}],
        [["title"], "7"]
    ]);
    let edited = server.json("/edit", &json!({ "text": text, "edits": edits }).to_string());
    assert!(
        edited["text"]
            .as_str()
            .unwrap()
            .contains("k = 0.1                        # from your national annex")
    );
    assert_eq!(edited["values"]["actions"].as_array().unwrap().len(), 3);
    assert_eq!(
        (&edited["values"]["bars"], &edited["values"]["title"]),
        (&json!([{}]), &json!("7"))
    );

    let asked = json!({ "text": text }).to_string();
    let solved = server.json("/solve", &asked);
    assert_eq!(solved["passes"], true);
    assert!(solved["verdict"].as_str().unwrap().contains("PASSES") && solved["pictures"]["sketch.svg"].is_string());
    assert!(solved["details"].is_string() && solved["warnings"].is_array());
    assert_eq!(server.json("/micro", &asked)["error"]["key"], "masonry.course_height");
    assert!(
        server.json("/report", &asked)["html"]
            .as_str()
            .unwrap()
            .starts_with("<!DOCTYPE html>")
    );
    let schedule = server.json("/schedule", include_str!("../../cases/design-schedule.csv"));
    assert_eq!(schedule["table"]["rows"].as_array().unwrap().len(), 3);
}

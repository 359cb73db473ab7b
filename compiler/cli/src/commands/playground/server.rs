//! Takes connections, each on a thread of its own, and passes each request to the module that serves it.

use std::io::Write;
use std::net::TcpListener;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use serde_json::Value;

use super::assets::{self, Asset};
use super::guard::Guard;
use super::http::{Connection, Refusal, Status};
use super::job::Job;
use super::supervisor::Supervisor;
use super::workspace::Workspace;

/// Further ones wait in the system's queue.
const MOST_CONNECTIONS: usize = 64;

pub struct Server {
    pub guard: Guard,
    pub supervisor: Supervisor,
    pub workspace: Mutex<Workspace>,
    /// The JSON that the page starts from.
    pub setup: String,
}

/// One of a limited number of places, which is free again when this is dropped.
pub struct Seat<'a>(&'a AtomicUsize);

impl<'a> Seat<'a> {
    pub fn take(taken: &'a AtomicUsize, most: usize) -> Option<Self> {
        let seat = Self(taken);
        (taken.fetch_add(1, SeqCst) < most).then_some(seat)
    }
}

impl Drop for Seat<'_> {
    fn drop(&mut self) {
        self.0.fetch_sub(1, SeqCst);
    }
}

impl Server {
    pub fn serve(&self, listener: &TcpListener) -> ! {
        let connections = AtomicUsize::new(0);
        thread::scope(|scope| {
            loop {
                let next =
                    Seat::take(&connections, MOST_CONNECTIONS).and_then(|it| Some((it, listener.accept().ok()?)));
                let Some((seat, (stream, _))) = next else {
                    thread::sleep(Duration::from_millis(10));
                    continue;
                };
                // If there is no thread to be had, the connection is dropped, and the page says so.
                let _ = thread::Builder::new().spawn_scoped(scope, move || {
                    self.converse(Connection::new(stream));
                    drop(seat);
                });
            }
        })
    }

    fn converse(&self, mut connection: Connection) {
        if let Err(Refusal { status, message }) = self.answer(&mut connection) {
            send(&mut connection, status, &Asset::new("text/plain", message));
        }
        connection.close();
    }

    fn answer(&self, connection: &mut Connection) -> Result<(), Refusal> {
        let head = connection.read_head()?;
        let name = self.guard.admit(&head)?;
        let workspace = || self.workspace.lock().unwrap_or_else(PoisonError::into_inner);
        let json = |text: String| Asset::new("application/json", text);
        let not_found = || Status::NOT_FOUND.because("The playground has no such thing.");
        let asset = match (&*head.method, name) {
            ("GET", "setup") => json(self.setup.clone()),
            ("GET", "files") => json(workspace().json().to_string()),
            ("GET", _) => assets::find(name, self.guard.token()).ok_or_else(not_found)?,
            ("POST", "save") => {
                let request = parse(&connection.read_body(&head)?)?;
                json(workspace().save(&request)?.to_string())
            }
            ("POST", "job") => {
                let request = parse(&connection.read_body(&head)?)?;
                Job::read(&request).map_err(|message| Status::BAD_REQUEST.because(message))?;
                return self.supervisor.run(&request, connection);
            }
            _ => return Err(not_found()),
        };
        send(connection, Status::OK, &asset);
        Ok(())
    }
}

fn parse(body: &[u8]) -> Result<Value, Refusal> {
    serde_json::from_slice(body).map_err(|error| Status::BAD_REQUEST.because(format!("This is not JSON: {error}.")))
}

/// If the client is gone, there is nobody to tell.
fn send(connection: &mut Connection, status: Status, asset: &Asset) {
    let begun = connection.begin(status, asset.media_type, asset.policy, Duration::ZERO);
    let _ = begun.and_then(|()| connection.write_all(asset.text.as_bytes()));
}

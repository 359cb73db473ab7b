//! As much of HTTP/1.1 as the page needs, over the parser `httparse`: one request on each connection, within limits.

use std::io::{self, ErrorKind, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::{Duration, Instant};

const MOST_HEAD_BYTES: usize = 32 << 10;
pub const MOST_BODY_BYTES: usize = 4 << 20;
/// For the whole of a request to arrive, and again for an answer to be taken.
const PATIENCE: Duration = Duration::from_secs(5);

#[derive(Clone, Copy)]
pub struct Status(u16, &'static str);

impl Status {
    pub const OK: Self = Self(200, "OK");
    pub const BAD_REQUEST: Self = Self(400, "Bad Request");
    pub const FORBIDDEN: Self = Self(403, "Forbidden");
    pub const NOT_FOUND: Self = Self(404, "Not Found");
    pub const TIMEOUT: Self = Self(408, "Request Timeout");
    pub const CONFLICT: Self = Self(409, "Conflict");
    pub const LENGTH_REQUIRED: Self = Self(411, "Length Required");
    pub const BODY_TOO_LARGE: Self = Self(413, "Content Too Large");
    pub const HEAD_TOO_LARGE: Self = Self(431, "Request Header Fields Too Large");
    pub const FAILED: Self = Self(500, "Internal Server Error");
    pub const BUSY: Self = Self(503, "Service Unavailable");

    pub fn because(self, message: impl Into<String>) -> Refusal {
        Refusal { status: self, message: message.into() }
    }
}

/// Why a request is not served. The page shows the message to the user.
pub struct Refusal {
    pub status: Status,
    pub message: String,
}

impl From<io::Error> for Refusal {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::TimedOut | ErrorKind::WouldBlock => {
                Status::TIMEOUT.because(format!("A request must arrive within {} seconds.", PATIENCE.as_secs()))
            }
            _ => Status::BAD_REQUEST.because("The request broke off."),
        }
    }
}

/// All of a request but its body, which is read only once the request is admitted.
pub struct Head {
    pub method: String,
    /// The path, with its query.
    pub target: String,
    headers: Vec<(String, String)>,
}

impl Head {
    pub fn values(&self, name: &str) -> Vec<&str> {
        self.headers.iter().filter(|(it, _)| it.eq_ignore_ascii_case(name)).map(|(_, value)| &**value).collect()
    }

    /// The head and its length, or `None` if more bytes are needed.
    fn parse(bytes: &[u8]) -> Result<Option<(Self, usize)>, httparse::Error> {
        let mut headers = [httparse::EMPTY_HEADER; 100];
        let mut request = httparse::Request::new(&mut headers);
        let httparse::Status::Complete(length) = request.parse(bytes)? else { return Ok(None) };
        let owned = |header: &httparse::Header| (header.name.into(), String::from_utf8_lossy(header.value).into());
        let head = Self {
            method: request.method.unwrap_or_default().into(),
            target: request.path.unwrap_or_default().into(),
            headers: request.headers.iter().map(owned).collect(),
        };
        Ok(Some((head, length)))
    }
}

/// Reading and writing fail after a deadline, so a client cannot hold a thread with a byte now and then.
pub struct Connection {
    stream: TcpStream,
    deadline: Instant,
    /// What came after the head, in the same read.
    start_of_body: Vec<u8>,
}

impl Connection {
    pub fn new(stream: TcpStream) -> Self {
        // Without this, the system holds a short event back until the one before it is acknowledged.
        let _ = stream.set_nodelay(true);
        Self { stream, deadline: Instant::now() + PATIENCE, start_of_body: Vec::new() }
    }

    pub fn read_head(&mut self) -> Result<Head, Refusal> {
        let (mut bytes, mut filled) = (vec![0; MOST_HEAD_BYTES], 0);
        while filled < bytes.len() {
            match self.read(&mut bytes[filled..])? {
                0 => return Err(io::Error::from(ErrorKind::UnexpectedEof).into()),
                count => filled += count,
            }
            let malformed = |error| Status::BAD_REQUEST.because(format!("This is not HTTP/1.1: {error}."));
            if let Some((head, length)) = Head::parse(&bytes[..filled]).map_err(malformed)? {
                self.start_of_body = bytes[length..filled].to_vec();
                return Ok(head);
            }
        }
        Err(Status::HEAD_TOO_LARGE.because(format!("Headers may hold at most {} KB.", MOST_HEAD_BYTES >> 10)))
    }

    pub fn read_body(&mut self, head: &Head) -> Result<Vec<u8>, Refusal> {
        let ([length], []) = (&head.values("Content-Length")[..], &head.values("Transfer-Encoding")[..]) else {
            return Err(Status::LENGTH_REQUIRED.because("A request must state its length."));
        };
        let length: usize = length.parse().map_err(|_| Status::BAD_REQUEST.because("The length is not a number."))?;
        if length > MOST_BODY_BYTES {
            let message = format!("A program and its input may hold at most {} MB.", MOST_BODY_BYTES >> 20);
            return Err(Status::BODY_TOO_LARGE.because(message));
        }
        let mut body = std::mem::take(&mut self.start_of_body);
        let received = body.len().min(length);
        body.resize(length, 0);
        self.read_exact(&mut body[received..])?;
        Ok(body)
    }

    /// Sends the head of an answer. Its body ends where the connection does, and must be taken `within` this time.
    pub fn begin(&mut self, status: Status, media_type: &str, policy: &str, within: Duration) -> io::Result<()> {
        self.deadline = Instant::now() + within + PATIENCE;
        let Status(code, phrase) = status;
        let head = format!(
            "HTTP/1.1 {code} {phrase}\r\n\
             Content-Type: {media_type}; charset=utf-8\r\n\
             Content-Security-Policy: {policy}\r\n\
             X-Content-Type-Options: nosniff\r\n\
             Cross-Origin-Resource-Policy: same-origin\r\n\
             Referrer-Policy: same-origin\r\n\
             Cache-Control: no-store\r\n\
             Connection: close\r\n\r\n"
        );
        self.write_all(head.as_bytes())
    }

    /// Whether the client has hung up, as the page does on a request that a newer one has made stale.
    pub fn is_abandoned(&self) -> bool {
        let peeked = self.stream.set_nonblocking(true).and_then(|()| self.stream.peek(&mut [0]));
        let _ = self.stream.set_nonblocking(false);
        peeked.map_or_else(|error| error.kind() != ErrorKind::WouldBlock, |count| count == 0)
    }

    /// Closing with bytes unread would reset the connection, and the client might never see why it was refused.
    pub fn close(mut self) {
        let _ = self.stream.shutdown(Shutdown::Write);
        self.deadline = Instant::now() + Duration::from_secs(1);
        let _ = io::copy(&mut self, &mut io::sink());
    }

    fn time_left(&self) -> io::Result<Duration> {
        let left = self.deadline.saturating_duration_since(Instant::now());
        if left.is_zero() { Err(ErrorKind::TimedOut.into()) } else { Ok(left) }
    }
}

impl Read for Connection {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.stream.set_read_timeout(Some(self.time_left()?))?;
        self.stream.read(buffer)
    }
}

impl Write for Connection {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stream.set_write_timeout(Some(self.time_left()?))?;
        self.stream.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

//! Admits only the requests of the page that the user opened.
//!
//! | Check | Keeps out |
//! |---|---|
//! | The token | Other users of this machine, and whoever has not seen the address |
//! | `Host` | A site that has pointed its own name at 127.0.0.1, and so counts as our origin to the browser |
//! | `Origin` | A script or a form of another site, even if it has learnt the token |

use super::http::{Head, Refusal, Status};
use crate::failure::{Failure, Outcome};

pub struct Guard {
    port: u16,
    token: String,
}

impl Guard {
    pub fn new(port: u16) -> Outcome<Self> {
        let mut random = [0; 16];
        getrandom::fill(&mut random).map_err(|error| Failure::input(format!("cannot make a token: {error}")))?;
        Ok(Self { port, token: format!("{:032x}", u128::from_le_bytes(random)) })
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/?token={}", self.port, self.token)
    }

    pub fn token(&self) -> &str {
        &self.token
    }

    /// Gives the name of what is asked for, which is empty for the page itself.
    ///
    /// The page is `/?token=TOKEN`. All else is `/TOKEN/name`, so that a script's imports carry the token too.
    pub fn admit<'a>(&self, head: &'a Head) -> Result<&'a str, Refusal> {
        let host = match head.values("Host")[..] {
            [host] if self.is_our_host(host) => host,
            _ => return Err(Status::FORBIDDEN.because("The playground answers only as 127.0.0.1 or localhost.")),
        };
        if head.values("Origin").iter().any(|origin| origin.strip_prefix("http://") != Some(host)) {
            return Err(Status::FORBIDDEN.because("The playground answers only its own page."));
        }
        let (path, query) = head.target.split_once('?').unwrap_or((&head.target, ""));
        let (token, name) = path.strip_prefix('/').and_then(|path| path.split_once('/')).unwrap_or_else(|| {
            let token = query.split('&').find_map(|pair| pair.strip_prefix("token=")).filter(|_| path == "/");
            (token.unwrap_or_default(), "")
        });
        if !is_same_secret(token, &self.token) {
            let message = "The token is missing or out of date. Open the address that `skipflow playground` printed.";
            return Err(Status::FORBIDDEN.because(message));
        }
        Ok(name)
    }

    fn is_our_host(&self, host: &str) -> bool {
        let (name, port) = host.split_once(':').unwrap_or((host, "80"));
        matches!(name, "127.0.0.1" | "localhost") && port == self.port.to_string()
    }
}

/// Looks at every byte, so that the time of a refusal does not tell how much of a guess was right.
fn is_same_secret(guess: &str, secret: &str) -> bool {
    let differences = guess.bytes().zip(secret.bytes()).fold(0, |bits, (one, other)| bits | (one ^ other));
    guess.len() == secret.len() && std::hint::black_box(differences) == 0
}

//! The call protocol between Caraway's JavaScript packages and its Rust core.
//!
//! JavaScript writes a call's arguments into a scratch buffer that both sides can see, and calls
//! one function with the routine's number. The reply replaces the request. The addon and the
//! WebAssembly module differ only in how they implement [`Host`], and this crate depends on neither.
//! The other half of the protocol is in `@caraway/backend-contract`, under `channel/`.
#![forbid(unsafe_code)]

mod decode;
mod direct;
mod encode;
mod host;
mod names;
mod server;
mod tag;

pub use host::{Attachment, Host, Input, Room, SCRATCH_SLOTS};
pub use server::Server;

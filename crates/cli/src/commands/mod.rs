//! The subcommands, each with its `Arguments` and its `run`.

pub mod events;
pub mod excerpt;
pub mod info;
pub mod state;
pub mod time;

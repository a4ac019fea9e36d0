//! The model, parser and generators of Caraway's routine catalog.
//!
//! The catalog's entries live in `caraway-backend-contract`; their syntax is described in
//! `docs/catalog.md`. This crate depends on no other part of Caraway.
#![forbid(unsafe_code)]

pub mod emit;
mod entry;
pub mod model;
mod parse;

pub use entry::{Binding, Catalog, Declaration, Domain, Entry, FacadeRole, Signature};
pub use parse::ParseError;

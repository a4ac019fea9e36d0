//! Unsafe declarations for `shim-c`, the C layer that loads and guards NAIF's CSPICE.
//!
//! `shim-c/include/caraway_shim.h` documents them. `bindings.rs` is bindgen's output, committed so that a
//! build needs no libclang; `scripts/shim-bindings.sh` checks or rewrites it.

#![allow(missing_docs, non_camel_case_types, non_upper_case_globals)]

mod bindings;

pub use bindings::*;

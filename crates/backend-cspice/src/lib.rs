//! Caraway's backend on NAIF's CSPICE, a shared library that is loaded at run time.
//!
//! CSPICE keeps its state in globals. So one lock lets a single thread in at a time, and all backends
//! that open the same library file share its kernels, pool and definitions. This crate depends on the
//! contract and the C shim.

mod backend;
mod bindings;
mod callbacks;
mod irregular;
mod library;
mod lock;
mod marshal;
mod native_call;
mod sharing;
mod staging;
mod word;

pub use backend::CspiceBackend;

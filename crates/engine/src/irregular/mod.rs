//! Stand-ins for the routines that rsspice lacks, or that CSPICE does otherwise: one file a domain.
//!
//! A function here is called like one of rsspice's. It may take the context first, takes any
//! type that `fortran::Argument` can view a slot as, and may return a value or a `Result`.
#![allow(clippy::too_many_arguments, reason = "the signatures are SPICE's")]

include!(concat!(env!("OUT_DIR"), "/irregular.rs"));

//! Declarations of Caraway's C shim over NAIF's CSPICE.

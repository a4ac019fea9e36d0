//! Caraway's backend on NAIF's CSPICE, loaded at run time.

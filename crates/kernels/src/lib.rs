//! Starter SPICE kernels for Caraway: leap seconds, body constants and a DE440 excerpt.

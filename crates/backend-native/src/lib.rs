//! Caraway's N-API addon.

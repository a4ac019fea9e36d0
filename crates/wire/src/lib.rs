//! The call protocol between Caraway's JavaScript packages and its Rust core.

#!/bin/sh
# Checks that the committed bindings match shim-c's header, or rewrites them with --write. Needs libclang.
set -eu
cd "$(dirname "$0")/../crates/shim-sys"

generated=$(cargo run --quiet --locked --manifest-path bindgen/Cargo.toml --example print)
if [ "${1:-}" = --write ]; then
    printf '%s\n' "$generated" >src/bindings.rs
elif ! printf '%s\n' "$generated" | diff -u src/bindings.rs -; then
    echo "src/bindings.rs is out of date: run scripts/shim-bindings.sh --write" >&2
    exit 1
fi

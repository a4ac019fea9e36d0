#!/bin/sh
# Links for macOS with Rust's own LLD. Zig's linker would export every symbol and keep unused code.
for argument; do
  shift
  case "$argument" in
    # All three are part of libSystem or unused, and only Apple's SDK has files for them.
    -lc | -lm | -liconv) ;;
    # chrono asks for it to find the time zone, which no code of ours reaches. If some did, the link would fail.
    -framework | CoreFoundation) ;;
    # napi's build script allows undefined symbols, which would hide a missing one until it is called.
    -Wl | -undefined | dynamic_lookup) ;;
    # A library's own name would be its path on the builder's disk.
    -dylib) set -- "$@" -dylib -install_name caraway.node ;;
    *) set -- "$@" "$argument" ;;
  esac
done
exec rust-lld "$@"

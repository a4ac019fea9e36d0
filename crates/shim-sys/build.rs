//! Compiles the C shim.

use std::path::Path;

fn main() {
    // The link puts the sources in the published crate. A checkout without links has them at the root.
    let shim = ["shim-c", "../../shim-c"]
        .into_iter()
        .map(Path::new)
        .find(|folder| folder.is_dir())
        .expect("the shim-c folder is missing");
    println!("cargo::rerun-if-changed={}", shim.display());

    cc::Build::new()
        .include(shim.join("include"))
        .files(["library.c", "call.c", "cell.c", "linkage.c"].map(|name| shim.join("src").join(name)))
        .compile("caraway_shim");

    // Before glibc 2.34, dlopen was in a library of its own.
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "linux") {
        println!("cargo::rustc-link-lib=dl");
    }
}

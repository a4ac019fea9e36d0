//! Generates the table of routines and the typed methods from the catalog.

use caraway_catalog::Catalog;
use caraway_catalog::emit::{rust, write_build_output};

fn main() {
    let folder = std::env::current_dir().expect("Cargo runs this in the crate").join("catalog");
    println!("cargo::metadata=catalog={}", folder.display());
    let catalog = Catalog::for_build_script(folder);
    write_build_output("table.rs", &rust::table(&catalog));
    write_build_output("structures.rs", &rust::structures(&catalog));
    write_build_output("methods.rs", &rust::methods(&catalog));
}

//! Prints the Rust declarations for `shim-c`.
//!
//! It is an example so that the command is the repository's only binary, as `cargo install --git` needs.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let rust_target = bindgen::RustTarget::stable(85, 0).map_err(|error| error.to_string())?;
    let bindings = bindgen::builder()
        .header(concat!(env!("CARGO_MANIFEST_DIR"), "/../../../shim-c/include/caraway_shim.h"))
        .allowlist_item("(caraway|CARAWAY)_.*")
        .prepend_enum_name(false)
        .generate_comments(false)
        // Layout tests would tie the committed file to one pointer width.
        .layout_tests(false)
        .rust_target(rust_target)
        .rust_edition(bindgen::RustEdition::Edition2024)
        .generate()?;
    print!("{bindings}");
    Ok(())
}

//! Generates one small function for each routine, which hands a frame's slots to rsspice.

mod arithmetic;

use caraway_catalog::emit::{join, rust, rust_name, write_build_output};
use caraway_catalog::{Catalog, Domain, Entry, FacadeRole};

fn main() {
    let catalog = Catalog::from_contract();
    let is_custom = |entry: &Entry| entry.facade != FacadeRole::Only && entry.rsspice.function.is_none();
    write_build_output("irregular.rs", &rust::hand_written_modules(&catalog, "irregular", is_custom));

    let thunks = join(catalog.entries(), ",\n", |(domain, entry)| thunk(domain, entry));
    let count = catalog.entries().count();
    write_build_output(
        "thunks.rs",
        &format!("pub static THUNKS: [Option<Thunk>; {count}] = [\n{thunks}\n];\n"),
    );

    let thunks =
        join(catalog.entries(), ",\n", |(_, entry)| arithmetic::thunk(entry).unwrap_or("None".to_owned()));
    write_build_output(
        "arithmetic.rs",
        &format!("pub static THUNKS: [Option<Thunk>; {count}] = [\n{thunks}\n];\n"),
    );
}

fn thunk(domain: &Domain, entry: &Entry) -> String {
    if entry.facade == FacadeRole::Only {
        return "None".to_owned();
    }
    let function = match &entry.rsspice.function {
        Some(name) => format!("rsspice::raw::{}", rust_name(name)),
        None => format!("crate::irregular::{}::{}", domain.name, rust_name(entry.routine.name)),
    };
    let slots = join(entry.routine.params.iter().enumerate(), ", ", |(position, param)| {
        format!("{}_{position}", param.name.to_lowercase())
    });
    let arguments = join(&entry.rsspice.arguments, " ", |&position| {
        format!("Argument::from_slot({}_{position}),", entry.routine.params[position].name.to_lowercase())
    });
    format!(
        "Some(|context, slots| {{ let [{slots}] = slots else {{ mismatch() }}; \
         Function::run({function}, context, ({arguments})).finish() }})"
    )
}

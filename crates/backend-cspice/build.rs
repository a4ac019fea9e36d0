//! Generates, from the catalog, a thunk for each distinct C signature and the table of bindings.

use caraway_catalog::emit::{join, rust_name, write_build_output};
use caraway_catalog::model::{Element, Param, Role, Shape};
use caraway_catalog::{Catalog, Entry, FacadeRole};
use std::collections::BTreeSet;

/// A C type as far as the calling convention cares: its letter in a thunk's name, and its Rust type.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct CType(char, &'static str);

const POINTER: CType = CType('p', "*mut c_void");
const VOID: CType = CType('v', "()");

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Signature {
    arguments: Vec<CType>,
    result: CType,
}

impl Signature {
    fn of(entry: &Entry) -> Self {
        let params = entry.routine.params;
        let passed = |param: &Param| if param.role.is_written() { POINTER } else { by_value(param) };
        Self {
            arguments: entry.cspice.arguments.iter().map(|&position| passed(&params[position])).collect(),
            result: params.iter().find(|param| param.role == Role::Returned).map_or(VOID, by_value),
        }
    }

    fn name(&self) -> String {
        format!("thunk_{}{}", self.result.0, join(&self.arguments, "", |argument| argument.0.into()))
    }

    fn thunk(&self) -> String {
        let values = join(self.arguments.iter().enumerate(), ", ", |(position, argument)| {
            format!("<{}>::from_word(words[{position}])", argument.1)
        });
        format!(
            "unsafe fn {}(function: Function, words: &[Word]) -> Word {{\n    \
             unsafe {{ transmute::<Function, unsafe extern \"C\" fn({}) -> {}>(function)({values}) }}.into_word()\n}}\n",
            self.name(),
            join(&self.arguments, ", ", |argument| argument.1.into()),
            self.result.1,
        )
    }
}

fn by_value(param: &Param) -> CType {
    match param.element {
        _ if param.shape != Shape::Scalar => POINTER,
        Element::Bool | Element::Int | Element::Index | Element::Handle(_) => CType('i', "i32"),
        Element::Float => CType('d', "f64"),
        Element::Char => CType('c', "c_char"),
        _ => POINTER,
    }
}

fn binding(domain: &str, entry: &Entry) -> String {
    if entry.facade == FacadeRole::Only {
        return "None".to_owned();
    }
    let name = entry.routine.name;
    let (symbol, custom) = match &entry.cspice.function {
        Some(symbol) => (symbol.clone(), "None".to_owned()),
        None => (format!("{name}_c"), format!("Some(crate::irregular::{domain}::{})", rust_name(name))),
    };
    format!(
        "Some(Binding {{ symbol: c{symbol:?}, arguments: &{:?}, thunk: {}, custom: {custom} }})",
        entry.cspice.arguments,
        Signature::of(entry).name(),
    )
}

fn main() {
    let catalog = Catalog::from_contract();
    let native = catalog.entries().filter(|(_, entry)| entry.facade != FacadeRole::Only);
    let signatures: BTreeSet<_> = native.map(|(_, entry)| Signature::of(entry)).collect();
    let text = format!(
        "{}\npub static BINDINGS: &[Option<Binding>] = &[\n{}\n];\n",
        join(&signatures, "\n", Signature::thunk),
        join(catalog.entries(), ",\n", |(domain, entry)| binding(&domain.name, entry)),
    );
    write_build_output("bindings.rs", &text);
}

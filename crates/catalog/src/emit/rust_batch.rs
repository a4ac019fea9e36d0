//! The typed methods of the Rust kit's `Batch`.

use super::rust::{argument, field, input_type, item_type};
use super::{join, pascal_case, rust_name};
use crate::model::{Element, Param, Role, Shape};
use crate::{Catalog, Entry};

/// A method for each routine that can be batched, and the structures that they return.
pub fn methods(catalog: &Catalog) -> String {
    let batchable = catalog.entries().filter(|(_, entry)| entry.routine.is_batchable());
    join(batchable, "\n", |(_, entry)| method(catalog, entry))
}

fn method(catalog: &Catalog, entry: &Entry) -> String {
    let (routine, name) = (&entry.routine, entry.routine.name);
    let (params, arguments): (Vec<_>, Vec<_>) = routine.inputs().map(|param| input(catalog, param)).unzip();
    let mut outputs: Vec<_> = routine.outputs().map(|param| (param.name, output(param))).collect();
    if routine.has_found_flag() {
        outputs.push(("found", ("Vec<bool>".to_owned(), "outputs.take()?")));
    }
    let (structure, result, body) = match &outputs[..] {
        [(_, (kind, read))] => (String::new(), kind.clone(), (*read).to_owned()),
        several => {
            let result = format!("{}Batch", pascal_case(name));
            let fields = join(several, "\n", |(name, (kind, _))| field(name, kind));
            let reads = join(several, ", ", |(name, (_, read))| format!("{}: {read}", rust_name(name)));
            let structure = format!(
                "/// What a batch of `{name}` returns.\n#[derive(Debug, Clone, PartialEq)]\npub struct {result} {{\n{fields}\n}}\n"
            );
            let body = format!("{result} {{ {reads} }}");
            (structure, result, body)
        }
    };
    format!(
        "{structure}impl Batch<'_> {{\n#[doc = {:?}]\npub fn {}<'a>(&self, {}) -> Result<{result}> {{\n\
         let mut outputs = self.invoke({}, &[{}])?;\nOk({body})\n}}\n}}",
        entry.summary.replace('[', "\\[").replace('<', "\\<"),
        rust_name(name),
        params.join(", "),
        routine.id,
        arguments.join(", "),
    )
}

/// A parameter's declaration, and the value that it makes.
fn input(catalog: &Catalog, param: &Param) -> (String, String) {
    let name = rust_name(param.name);
    let each = |item: &str| (format!("impl Into<Each<'a, {item}>>"), format!("{name}.into().0"));
    let once = || (input_type(catalog, param), argument(catalog, param));
    let item = item_type(param.element);
    let (kind, value) = match (param.element, param.batch_width()) {
        _ if param.role == Role::Optional => once(),
        (_, None) | (Element::Char, _) => once(),
        (Element::Record(..), _) => (format!("&[{item}]"), format!("Value::records({name})")),
        (element, _) if element.is_text() => each("str"),
        _ if param.shape == Shape::Scalar => each(item),
        (_, Some(width)) => each(&format!("[{item}; {width}]")),
    };
    (format!("{name}: {kind}"), value)
}

/// An output's type, and how it is read.
fn output(param: &Param) -> (String, &'static str) {
    let item = item_type(param.element);
    match (param.element, param.batch_width()) {
        (Element::Int | Element::Index | Element::Float, Some(width)) if param.shape != Shape::Scalar => {
            (format!("Vec<[{item}; {width}]>"), "rows(outputs.take()?)")
        }
        _ => (format!("Vec<{item}>"), "outputs.take()?"),
    }
}

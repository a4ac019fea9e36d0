//! One parameter: its modifiers, name, type and sizes.

use super::expression::{self, Positions};
use super::tokens::{Parsed, Tokens};
use crate::Catalog;
use crate::model::{CellType, Element, Op, Param, Role, Shape, Side};

const ROLES: [(&str, Role); 6] = [
    ("out", Role::Output),
    ("inout", Role::InOut),
    ("mut", Role::Changed),
    ("close", Role::Closed),
    ("let", Role::Computed),
    ("tmp", Role::Scratch),
];

const HANDLE_KINDS: [&str; 10] = ["daf", "spk", "ck", "pck", "das", "dla", "dsk", "ek", "loaded", "open"];

pub fn blank(name: &'static str, role: Role) -> Param {
    Param {
        name,
        role,
        side: Side::Both,
        element: Element::Int,
        shape: Shape::Scalar,
        value: &[],
        width: &[],
    }
}

pub fn parse(tokens: &mut Tokens, catalog: &Catalog, position: Positions) -> Parsed<Param> {
    let sides = [("c", Side::OnlyC), ("f", Side::OnlyFortran)];
    let side = sides.iter().find(|(word, _)| tokens.accept_modifier(word)).map_or(Side::Both, |pair| pair.1);
    let role = ROLES.iter().find(|(word, _)| tokens.accept_modifier(word)).map_or(Role::Input, |pair| pair.1);
    let mut param = Param { side, ..blank(tokens.word()?, role) };

    if param.name == "lenof" {
        tokens.expect("(")?;
        let value = vec![Op::WidthOf(position(tokens.word()?)?), Op::Number(1), Op::Add].leak();
        tokens.expect(")")?;
        return Ok(Param { role: Role::Stride, side: Side::OnlyC, value, ..param });
    }
    if param.name == "found" && tokens.peek() != ":" {
        return Ok(Param { role: Role::Found, element: Element::Bool, ..param });
    }
    if tokens.accept("?") {
        param.role = Role::Optional;
    }
    if role != Role::Computed || tokens.peek() == ":" {
        tokens.expect(":")?;
        parse_type(tokens, catalog, position, &mut param)?;
    }
    if tokens.accept(if param.role.is_output() { ".." } else { "=" }) {
        param.value = expression::parse(tokens, position)?;
    }
    check(&param).map_err(|problem| format!("`{}` {problem}", param.name))?;
    Ok(param)
}

fn check(param: &Param) -> Result<(), &'static str> {
    let is_cell = matches!(param.element, Element::Cell(_));
    let is_unsized = matches!(param.shape, Shape::AnyLength | Shape::AtLeast(_));
    match param.role {
        Role::Computed if param.value.is_empty() => Err("needs a value"),
        Role::Changed if !is_cell => Err("is not a cell; use `inout`"),
        Role::Output | Role::Scratch if is_unsized => Err("needs a size"),
        _ => Ok(()),
    }
}

pub fn parse_type(
    tokens: &mut Tokens,
    catalog: &Catalog,
    position: Positions,
    param: &mut Param,
) -> Parsed<()> {
    let size = |tokens: &mut Tokens| expression::parse(tokens, position);
    if tokens.accept("mat") {
        tokens.expect("[")?;
        let rows = size(tokens)?;
        tokens.expect(",")?;
        (param.element, param.shape) = (Element::Float, Shape::Matrix(rows, size(tokens)?));
        return tokens.expect("]");
    }
    for (name, order) in [("mat2", &[Op::Number(2)]), ("mat3", &[Op::Number(3)]), ("mat6", &[Op::Number(6)])]
    {
        if tokens.accept(name) {
            (param.element, param.shape) = (Element::Float, Shape::Matrix(order, order));
            return Ok(());
        }
    }
    param.element = element(tokens, catalog)?;
    if tokens.accept("(") {
        param.width = size(tokens)?;
        tokens.expect(")")?;
    }
    if tokens.accept("[") {
        param.shape = match tokens.peek() {
            "]" => Shape::AnyLength,
            _ if tokens.accept(">=") => Shape::AtLeast(size(tokens)?),
            _ => Shape::Exactly(size(tokens)?),
        };
        tokens.expect("]")?;
    }
    Ok(())
}

pub fn element(tokens: &mut Tokens, catalog: &Catalog) -> Parsed<Element> {
    let name = tokens.word()?;
    let mut argument = "";
    if tokens.accept("<") {
        argument = tokens.word()?;
        tokens.expect(">")?;
    }
    Ok(match (name, argument) {
        ("bool", "") => Element::Bool,
        ("int", "") => Element::Int,
        ("index", "") => Element::Index,
        ("f64", "") => Element::Float,
        ("packed", "") => Element::Packed,
        ("char", "") => Element::Char,
        ("str", "") => Element::Text,
        ("text", "") => Element::AnyText,
        ("path", "") => Element::Path,
        ("newpath", "") => Element::NewPath,
        ("kernel", "") => Element::Kernel,
        ("bytes", "") => Element::Bytes,
        ("window", "") => Element::Cell(CellType::Window),
        ("cell", "") => Element::Cell(CellType::AnyCell),
        ("cell", "int") => Element::Cell(CellType::IntCell),
        ("cell", "f64") => Element::Cell(CellType::DoubleCell),
        ("cell", "str") => Element::Cell(CellType::CharCell),
        ("handle", kind) if HANDLE_KINDS.contains(&kind) => Element::Handle(kind),
        _ if catalog.choices.iter().any(|choice| choice.name == name) => Element::Choice(name),
        _ if catalog.callbacks.iter().any(|callback| callback.name == name) => Element::Callback(name),
        _ => match catalog.records.iter().find(|record| record.name == name) {
            Some(record) => Element::Record(name, record.body),
            None => return Err(format!("unknown type `{name}`")),
        },
    })
}

//! One routine's entry: its signature, then its directives.

use super::tokens::{Parsed, Tokens};
use super::{Block, param};
use crate::model::{Effect, Element, Param, Role, Routine, Side};
use crate::{Binding, Catalog, Entry, FacadeRole};

pub fn parse(block: &Block, catalog: &Catalog, id: u16) -> Parsed<Entry> {
    let mut tokens = Tokens::new(block.head);
    let name = tokens.word()?;

    // Sizes may name later parameters, so a first pass learns the names.
    let names = tokens.clone().list(|tokens| Ok(param::parse(tokens, catalog, &|_| Ok(0))?.name))?;
    let position = |name: &str| match names.iter().position(|known| *known == name) {
        Some(position) => Ok(position as u8),
        None => Err(format!("no parameter is named `{name}`")),
    };
    let mut params = tokens.list(|tokens| param::parse(tokens, catalog, &position))?;
    if tokens.accept("->") {
        let mut result = param::blank("value", Role::Returned);
        param::parse_type(&mut tokens, catalog, &position, &mut result)?;
        params.push(result);
    }
    tokens.expect("")?;

    let effect = if params.iter().any(is_stateful) { Effect::Volatile } else { Effect::Pure };
    let params: &[Param] = params.leak();
    let native = |function: String, other_side: Side| Binding {
        function: Some(function),
        arguments: (0..names.len()).filter(|&index| params[index].side != other_side).collect(),
    };
    let mut entry = Entry {
        routine: Routine { id, name, effect, params },
        summary: block.summary.clone(),
        rsspice: native(name.to_owned(), Side::OnlyC),
        cspice: native(format!("{name}_c"), Side::OnlyFortran),
        facade: FacadeRole::Forwards,
        has_js_adapter: false,
        is_extra: false,
    };
    for directive in &block.directives {
        let mut tokens = Tokens::new(directive);
        while tokens.accept("@") {
            apply_directive(&mut tokens, &mut entry, &position)?;
        }
        tokens.expect("")?;
    }
    Ok(entry)
}

fn is_stateful(param: &Param) -> bool {
    param.element.is_file()
        || matches!(param.element, Element::Handle(_) | Element::Cell(_) | Element::Callback(_))
}

fn apply_directive(
    tokens: &mut Tokens,
    entry: &mut Entry,
    position: &dyn Fn(&str) -> Parsed<u8>,
) -> Parsed<()> {
    match tokens.word()? {
        "mutates" => entry.routine.effect = Effect::Mutates,
        "volatile" => entry.routine.effect = Effect::Volatile,
        "extra" => entry.is_extra = true,
        "js" => entry.has_js_adapter = true,
        "wrapped" => entry.facade = FacadeRole::Wraps,
        "facade" => entry.facade = FacadeRole::Only,
        engine @ ("rsspice" | "cspice") => {
            let binding = if engine == "rsspice" { &mut entry.rsspice } else { &mut entry.cspice };
            binding.function = Some(tokens.word()?).filter(|&name| name != "custom").map(str::to_owned);
            if tokens.peek() == "(" {
                binding.arguments = tokens.list(|tokens| Ok(position(tokens.word()?)?.into()))?;
            }
        }
        other => return Err(format!("unknown directive `@{other}`")),
    }
    Ok(())
}

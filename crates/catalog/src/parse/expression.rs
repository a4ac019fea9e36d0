//! Size and value expressions: integers, parameters, `+ - * /`, `len`, `width`, `max` and `grow`.

use super::tokens::{Parsed, Tokens};
use crate::model::{Expression, Op};

/// Turns a parameter's name into its position.
pub type Positions<'a> = &'a dyn Fn(&str) -> Parsed<u8>;

pub fn parse(tokens: &mut Tokens, position: Positions) -> Parsed<Expression> {
    if tokens.peek().starts_with('"') {
        return Ok(vec![Op::Literal(tokens.quoted()?)].leak());
    }
    Ok(operation(tokens, position, 0)?.leak())
}

const PRECEDENCE: [[(&str, Op); 2]; 2] =
    [[("+", Op::Add), ("-", Op::Subtract)], [("*", Op::Multiply), ("/", Op::Divide)]];

fn operation(tokens: &mut Tokens, position: Positions, level: usize) -> Parsed<Vec<Op>> {
    let Some(operators) = PRECEDENCE.get(level) else {
        return operand(tokens, position);
    };
    let mut ops = operation(tokens, position, level + 1)?;
    while let Some((_, op)) = operators.iter().find(|(symbol, _)| tokens.accept(symbol)) {
        ops.extend(operation(tokens, position, level + 1)?);
        ops.push(*op);
    }
    Ok(ops)
}

fn operand(tokens: &mut Tokens, position: Positions) -> Parsed<Vec<Op>> {
    if tokens.accept("(") {
        let ops = operation(tokens, position, 0)?;
        tokens.expect(")")?;
        return Ok(ops);
    }
    let token = tokens.take();
    if let Ok(number) = token.parse() {
        return Ok(vec![Op::Number(number)]);
    }
    if tokens.peek() != "(" {
        return Ok(vec![Op::ValueOf(position(token)?)]);
    }
    let arguments = tokens.list(|tokens| operation(tokens, position, 0))?;
    match (token, arguments.len(), arguments.concat().as_slice()) {
        ("len", 1, &[Op::ValueOf(param)]) => Ok(vec![Op::LengthOf(param)]),
        ("width", 1, &[Op::ValueOf(param)]) => Ok(vec![Op::WidthOf(param)]),
        ("grow", 1, ops) => Ok([ops, &[Op::Grow]].concat()),
        ("max", 2, ops) => Ok([ops, &[Op::Max]].concat()),
        _ => Err(format!("`{token}` is not len(name), width(name), grow(size) or max(a, b)")),
    }
}

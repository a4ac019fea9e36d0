//! Splits a signature or directive into words, quoted strings and punctuation.

pub type Parsed<T> = Result<T, String>;

#[derive(Clone)]
pub struct Tokens {
    rest: &'static str,
}

impl Tokens {
    pub fn new(text: &'static str) -> Self {
        Self { rest: text }
    }

    /// The next token; empty at the end.
    pub fn peek(&self) -> &'static str {
        let rest = self.rest.trim_start();
        let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let length = match rest.chars().next() {
            None => 0,
            Some('"') => rest[1..].find('"').map_or(rest.len(), |end| end + 2),
            Some(first) if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
            Some(_) if ["->", "..", ">="].iter().any(|pair| rest.starts_with(pair)) => 2,
            Some(first) => first.len_utf8(),
        };
        &rest[..length]
    }

    pub fn take(&mut self) -> &'static str {
        let token = self.peek();
        self.rest = &self.rest.trim_start()[token.len()..];
        token
    }

    pub fn accept(&mut self, token: &str) -> bool {
        let present = self.peek() == token;
        if present {
            self.take();
        }
        present
    }

    /// Takes a keyword only if a word follows, so that a parameter may have the keyword's name.
    pub fn accept_modifier(&mut self, keyword: &str) -> bool {
        let mut ahead = self.clone();
        ahead.take() == keyword && ahead.word().is_ok() && self.accept(keyword)
    }

    pub fn expect(&mut self, token: &str) -> Parsed<()> {
        match self.take() {
            found if found == token => Ok(()),
            found => Err(format!("expected `{token}`, found `{found}`")),
        }
    }

    pub fn word(&mut self) -> Parsed<&'static str> {
        match self.take() {
            word if word.starts_with(|c: char| c.is_ascii_alphabetic()) => Ok(word),
            found => Err(format!("expected a name, found `{found}`")),
        }
    }

    pub fn quoted(&mut self) -> Parsed<&'static str> {
        let token = self.take();
        let text = token.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        text.ok_or_else(|| format!("expected a quoted string, found `{token}`"))
    }

    /// A parenthesised, comma-separated list.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        self.expect("(")?;
        let mut items = Vec::new();
        while !self.accept(")") {
            items.push(item(self)?);
            if self.peek() != ")" {
                self.expect(",")?;
            }
        }
        Ok(items)
    }
}

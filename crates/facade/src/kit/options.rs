//! Reads the option objects that JavaScript passes to the kit, and builds the objects that it gets back.

use super::{Body, Interval, Observer, Site, Time};
use caraway_backend_contract::{Result, SpiceError, Value};
use std::borrow::Cow;

/// A type that an option can have.
pub trait OptionValue: Sized {
    /// What it is, in the words of an error.
    const EXPECTED: &str;

    /// `None` if the value is something else.
    fn read(value: &Value) -> Result<Option<Self>>;
}

macro_rules! option_values {
    ($($target:ty, $expected:literal, |$value:ident| $read:expr;)*) => {$(
        impl OptionValue for $target {
            const EXPECTED: &str = $expected;

            fn read($value: &Value) -> Result<Option<Self>> {
                Ok($read)
            }
        }
    )*};
}

option_values! {
    f64, "a number", |value| value.float().ok();
    usize, "a count", |value| value.int().ok().and_then(|count| count.try_into().ok());
    String, "a string", |value| value.text().ok().map(str::to_owned);
    Body, "a body's name or integer id", |value| value.int().map(Body::from).or(value.text().map(Body::from)).ok();
    Time, "ET, a UTC string or a Date", |value| value.float().map(Time::from).or(value.text().map(Time::from)).ok();
    [f64; 3], "three numbers", |value| match value {
        Value::List(items) => items.iter().map(Value::float).collect::<Result<Vec<_>>>().ok(),
        other => other.floats().ok().map(<[f64]>::to_vec),
    }.and_then(|numbers| numbers.try_into().ok());
    Observer, "a body, or a site { latitudeDeg, longitudeDeg, heightKm? }", |value| match value {
        Value::Object(_) => Some(Options::read(value, site)?.into()),
        other => Body::read(other)?.map(Observer::Body),
    };
}

fn site(options: &mut Options) -> Result<Site> {
    let mut site = Site::new(options.required("latitudeDeg")?, options.required("longitudeDeg")?, 0.0);
    options.fill("heightKm", &mut site.height_km)?;
    options.fill("body", &mut site.body)?;
    site.frame = options.optional("frame")?;
    Ok(site)
}

/// An object whose fields are being read.
pub struct Options<'v> {
    fields: &'v [(Cow<'static, str>, Value<'v>)],
    known: Vec<&'static str>,
}

impl<'v> Options<'v> {
    /// Reads an object. A field that `read` does not ask for is refused, since a misspelt option
    /// would otherwise give the answer to another question.
    pub fn read<T>(value: &'v Value, read: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let Value::Object(fields) = value else {
            return Err(SpiceError::wrong_type("expected an object of options"));
        };
        let mut options = Self { fields, known: Vec::new() };
        let result = read(&mut options)?;
        match fields.iter().find(|(name, _)| !options.known.contains(&name.as_ref())) {
            Some((name, _)) => {
                let known = options.known.join(", ");
                Err(SpiceError::wrong_type(format!("there is no option `{name}`; the options are {known}")))
            }
            None => Ok(result),
        }
    }

    pub fn optional<T: OptionValue>(&mut self, name: &'static str) -> Result<Option<T>> {
        self.known.push(name);
        match self.fields.iter().find(|(field, _)| field == name) {
            None | Some((_, Value::Null)) => Ok(None),
            Some((_, value)) => T::read(value)?
                .map(Some)
                .ok_or_else(|| SpiceError::wrong_type(format!("`{name}` must be {}", T::EXPECTED))),
        }
    }

    pub fn required<T: OptionValue>(&mut self, name: &'static str) -> Result<T> {
        self.optional(name)?.ok_or_else(|| {
            let given: Vec<_> = self.fields.iter().map(|(field, _)| field.as_ref()).collect();
            let (expected, given) = (T::EXPECTED, given.join(", "));
            SpiceError::wrong_type(format!("`{name}` is missing from {{ {given} }}; it must be {expected}"))
        })
    }

    /// Replaces a default, if the option was given.
    pub fn fill<T: OptionValue>(&mut self, name: &'static str, default: &mut T) -> Result<()> {
        if let Some(given) = self.optional(name)? {
            *default = given;
        }
        Ok(())
    }
}

pub fn object<const N: usize>(fields: [(&'static str, Value<'static>); N]) -> Value<'static> {
    Value::Object(fields.into_iter().map(|(name, value)| (name.into(), value)).collect())
}

/// A plain array, where a list of doubles would arrive as a typed one.
pub fn numbers(items: &[f64]) -> Value<'static> {
    Value::List(items.iter().copied().map(Value::from).collect())
}

pub fn intervals(spans: &[Interval]) -> Value<'static> {
    Value::List(
        spans.iter().map(|span| object([("start", span.start.into()), ("end", span.end.into())])).collect(),
    )
}

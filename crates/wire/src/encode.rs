//! Writes values into a message.

use crate::{Attachment, tag};
use caraway_backend_contract::{SpiceError, Value};
use std::collections::VecDeque;
use std::sync::Arc;

/// A list of more doubles than this is attached instead of copied into the message.
const INLINE_FLOATS: usize = 1024;

#[derive(Default)]
pub struct Encoder {
    pub slots: Vec<u64>,
    pub attachments: VecDeque<Attachment>,
}

impl Encoder {
    pub fn value(&mut self, value: Value) {
        match value {
            Value::Bool(flag) => self.header(tag::BOOL, flag.into()),
            Value::Int(number) => self.header(tag::INT, number),
            Value::Float(number) => self.items(tag::FLOAT, &[number]),
            Value::Handle(id) => self.items(tag::HANDLE, &[id as f64]),
            Value::Text(text) => self.text(&text),
            Value::Bools(flags) => self.items(tag::BOOLS, &flags),
            Value::Ints(numbers) => self.items(tag::INTS, &numbers),
            Value::Floats(numbers) if numbers.len() <= INLINE_FLOATS => self.items(tag::FLOATS, &numbers),
            Value::Floats(numbers) => {
                self.attach(tag::ATTACHED_FLOATS, Attachment::Floats(numbers.into_owned()))
            }
            Value::Bytes(bytes) => self.attach(tag::BYTES, Attachment::Bytes(Arc::unwrap_or_clone(bytes))),
            Value::Texts(texts) => {
                self.header(tag::TEXTS, texts.len() as i32);
                texts.iter().for_each(|text| self.text(text));
            }
            Value::List(items) => {
                self.header(tag::LIST, items.len() as i32);
                items.into_iter().for_each(|item| self.value(item));
            }
            Value::Object(fields) => {
                self.header(tag::OBJECT, fields.len() as i32);
                for (name, field) in fields {
                    self.text(&name);
                    self.value(field);
                }
            }
            Value::Null | Value::File(_) | Value::Cell(_) | Value::Callback(_) => self.header(tag::NULL, 0),
        }
    }

    pub fn error(&mut self, error: &SpiceError) {
        self.header(tag::INT, error.kind as i32);
        self.header(tag::INT, error.index.map_or(-1, |index| index as i32));
        for part in
            [&error.to_string(), &error.operation, &error.short, &error.long, &error.trace, &error.hint]
        {
            self.text(part);
        }
    }

    pub fn header(&mut self, tag: i32, count: i32) {
        self.slots.push(tag::header(tag, count));
    }

    fn text(&mut self, text: &str) {
        self.items(tag::TEXT, text.as_bytes());
    }

    fn items<T: bytemuck::NoUninit>(&mut self, tag: i32, items: &[T]) {
        self.header(tag, items.len() as i32);
        let (bytes, start): (&[u8], _) = (bytemuck::cast_slice(items), self.slots.len());
        self.slots.resize(start + bytes.len().div_ceil(8), 0);
        bytemuck::cast_slice_mut(&mut self.slots[start..])[..bytes.len()].copy_from_slice(bytes);
    }

    fn attach(&mut self, tag: i32, attachment: Attachment) {
        self.header(tag, 0);
        self.attachments.push_back(attachment);
    }
}

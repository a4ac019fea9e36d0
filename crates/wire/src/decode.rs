//! Reads values from a message, borrowing their strings and arrays from it.

use crate::names::Names;
use crate::{Attachment, Input, tag};
use caraway_backend_contract::{FileRef, Result, SpiceError, Value};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::sync::Arc;

pub struct Decoder<'m, 'c> {
    pub slots: &'m [u64],
    pub names: &'m Names,
    pub inputs: &'m [Input],
    pub attachments: &'c RefCell<VecDeque<Attachment>>,
    /// Makes the value for the JavaScript function with a given number.
    pub callback: &'c dyn Fn(i32) -> Value<'static>,
}

#[cold]
pub fn malformed() -> SpiceError {
    SpiceError::wrong_type("the message is malformed; are all @caraway packages at one version?")
}

impl<'m> Decoder<'m, '_> {
    pub fn value(&mut self) -> Result<Value<'m>> {
        let [tag, count]: [i32; 2] = bytemuck::cast(*self.slots.split_off_first().ok_or_else(malformed)?);
        Ok(match tag {
            tag::NULL => Value::Null,
            tag::BOOL => Value::Bool(count != 0),
            tag::INT => Value::Int(count),
            tag::FLOAT => Value::Float(self.items(1)?[0]),
            tag::HANDLE => Value::Handle(self.items::<f64>(1)?[0] as i64),
            tag::TEXT => str::from_utf8(self.items(count)?).map_err(|_| malformed())?.into(),
            tag::NAME => self.names.get(count).ok_or_else(malformed)?.into(),
            tag::NEW_NAME => {
                let name = self.text()?;
                self.names.define(count, &name).ok_or_else(malformed)?;
                name.into()
            }
            tag::BOOLS => Value::Bools(self.items::<u8>(count)?.iter().map(|&flag| flag != 0).collect()),
            tag::INTS => self.items::<i32>(count)?.into(),
            tag::FLOATS => self.items::<f64>(count)?.into(),
            tag::TEXTS => Value::Texts(self.several(count, Self::text)?),
            tag::BYTES => Value::Bytes(self.bytes()?),
            tag::ATTACHED_FLOATS => match self.attachments.borrow_mut().pop_front() {
                Some(Attachment::Floats(numbers)) => numbers.into(),
                _ => return Err(malformed()),
            },
            tag::LENT_FLOATS => self.inputs.split_off_first().ok_or_else(malformed)?[..].into(),
            tag::CALLBACK => (self.callback)(count),
            tag::LIST => Value::List(self.several(count, Self::value)?),
            tag::OBJECT => {
                Value::Object(self.several(count, |this| Ok((this.text()?.into(), this.value()?)))?)
            }
            tag::KERNEL_BYTES => Value::File(FileRef::Bytes { path: self.text()?, bytes: self.bytes()? }),
            tag::VIRTUAL_OUTPUT => Value::File(FileRef::Output(self.text()?)),
            _ => return Err(malformed()),
        })
    }

    fn items<T: bytemuck::Pod>(&mut self, count: i32) -> Result<&'m [T]> {
        let count = usize::try_from(count).map_err(|_| malformed())?;
        let slots = self.slots.split_off(..count.div_ceil(8 / size_of::<T>())).ok_or_else(malformed)?;
        Ok(&bytemuck::cast_slice(slots)[..count])
    }

    fn several<T>(&mut self, count: i32, read: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        (0..count).map(|_| read(self)).collect()
    }

    fn text(&mut self) -> Result<String> {
        self.value()?.text().map(str::to_owned)
    }

    fn bytes(&mut self) -> Result<Arc<Vec<u8>>> {
        match self.attachments.borrow_mut().pop_front() {
            Some(Attachment::Bytes(bytes)) => Ok(Arc::new(bytes)),
            _ => Err(malformed()),
        }
    }
}

//! Caraway's N-API addon: the call protocol of `caraway-wire`, over a buffer shared with JavaScript.
//!
//! Nothing here knows any routine.

mod entry;
mod host;
mod pages;

use caraway_wire::{Attachment, Server};
use host::NodeHost;
use napi::bindgen_prelude::*;
use napi_derive::napi;
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

/// The hash of the catalog that the addon was built from, which the wrappers must match.
#[napi]
pub fn catalog_hash() -> u32 {
    caraway_backend_contract::CATALOG_HASH
}

/// One instance's end of the protocol.
#[napi]
pub struct Connection {
    server: Rc<Server<NodeHost>>,
    held: Option<Attachment>,
}

#[napi]
impl Connection {
    /// Shares `scratch` with the caller, who must not transfer its buffer.
    #[napi(constructor)]
    pub fn new(scratch: Float64Array) -> Result<Self> {
        entry::silence_panics();
        Ok(Self { server: Server::new(NodeHost::new(scratch)?), held: None })
    }

    /// Makes the function `(operation, length, onCallback?) => status` that runs a call.
    #[napi]
    pub fn entry<'env>(&self, env: &'env Env) -> Result<Unknown<'env>> {
        entry::create(env, self.server.clone())
    }

    /// Attaches a copy of some bytes to the next request.
    #[napi]
    pub fn attach_bytes(&self, bytes: &[u8]) -> Result<()> {
        self.server.attach(Attachment::Bytes(copy(bytes)?));
        Ok(())
    }

    /// Attaches a copy of some doubles to the next request.
    #[napi]
    pub fn attach_floats(&self, numbers: &[f64]) -> Result<()> {
        self.server.attach(Attachment::Floats(copy(numbers)?));
        Ok(())
    }

    /// Lends the next request a new array, which the caller must not touch until that has returned.
    #[napi]
    pub fn lend(&self, room: Float64Array) {
        pages::expect_to_fill(&room);
        self.server.lend(Box::new(LentArray(room)));
    }

    /// Lends the next request an array to read, which no other thread may be able to change.
    #[napi]
    pub fn lend_input(&self, input: Float64Array) {
        self.server.lend_input(Box::new(input));
    }

    /// Holds the reply's next attachment, and gives its number of items and their size in bytes.
    ///
    /// It is copied out, not handed over: Node frees an external buffer only when the event loop
    /// turns, so a loop of calls would pile them up, and no worker could transfer one.
    #[napi]
    pub fn hold(&mut self) -> Vec<f64> {
        self.held = self.server.detach();
        match &self.held {
            Some(Attachment::Bytes(bytes)) => vec![bytes.len() as f64, 1.0],
            Some(Attachment::Floats(numbers)) => vec![numbers.len() as f64, 8.0],
            None => vec![0.0, 1.0],
        }
    }

    /// Copies what is held into a new array of just its size, and frees it.
    #[napi]
    pub fn release(&mut self, mut into: Uint8Array) {
        let held = self.held.take();
        let bytes = match &held {
            Some(Attachment::Bytes(bytes)) => bytes,
            Some(Attachment::Floats(numbers)) => bytemuck::cast_slice(numbers),
            None => &[][..],
        };
        if !bytes.is_empty() && bytes.len() == into.len() {
            // SAFETY: JavaScript has just made the array, and cannot run until this returns.
            unsafe { into.as_mut() }.copy_from_slice(bytes);
        }
    }
}

struct LentArray(Float64Array);

impl Deref for LentArray {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        &self.0
    }
}

impl DerefMut for LentArray {
    fn deref_mut(&mut self) -> &mut [f64] {
        // SAFETY: the array is new, and a batch runs no JavaScript that could reach it.
        unsafe { self.0.as_mut() }
    }
}

fn copy<T: Copy>(items: &[T]) -> Result<Vec<T>> {
    let mut copy = Vec::new();
    let no_memory = |_| Error::from_reason(format!("there is no memory for {} bytes", size_of_val(items)));
    copy.try_reserve_exact(items.len()).map_err(no_memory)?;
    pages::expect_to_fill(copy.spare_capacity_mut());
    copy.extend_from_slice(items);
    Ok(copy)
}

//! Caraway's N-API addon: the call protocol of `caraway-wire`, over a buffer shared with JavaScript.
//!
//! Nothing here knows any routine.

mod entry;
mod host;

use caraway_wire::{Attachment, Server};
use host::NodeHost;
use napi::bindgen_prelude::*;
use napi_derive::napi;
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
}

#[napi]
impl Connection {
    /// Shares `scratch` with the caller, who must not transfer its buffer.
    #[napi(constructor)]
    pub fn new(scratch: Float64Array) -> Result<Self> {
        entry::silence_panics();
        Ok(Self { server: Server::new(NodeHost::new(scratch)?) })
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

    /// Hands over the reply's next attachment, without a copy.
    #[napi]
    pub fn detach(&self) -> Option<Either<Uint8Array, Float64Array>> {
        Some(match self.server.detach()? {
            Attachment::Bytes(bytes) => Either::A(Uint8Array::new(bytes)),
            Attachment::Floats(numbers) => Either::B(Float64Array::new(numbers)),
        })
    }
}

fn copy<T: Copy>(items: &[T]) -> Result<Vec<T>> {
    let mut copy = Vec::new();
    let no_memory = |_| Error::from_reason(format!("there is no memory for {} bytes", size_of_val(items)));
    copy.try_reserve_exact(items.len()).map_err(no_memory)?;
    copy.extend_from_slice(items);
    Ok(copy)
}

//! The C ABI that Emscripten links into Caraway's WebAssembly module: `caraway-wire`, for one instance.
//!
//! Each instance has a module instance of its own, so disposing it frees all its memory.
#![cfg(target_family = "wasm")]

use caraway_backend_contract::Result;
use caraway_wire::{Attachment, Host, SCRATCH_SLOTS, Server};
use std::cell::{Cell, RefCell};
use std::ptr::null_mut;
use std::rc::Rc;

struct WasmHost {
    scratch: Vec<Cell<u64>>,
}

unsafe extern "C" {
    /// Provided by `library.js`.
    safe fn caraway_call_back(function: i32) -> i32;
}

impl Host for WasmHost {
    fn scratch(&self) -> &[Cell<u64>] {
        &self.scratch
    }

    fn call_back(&self, function: i32) -> Result<i32> {
        Ok(caraway_call_back(function))
    }
}

thread_local! {
    static SERVER: Rc<Server<WasmHost>> = Server::new(WasmHost { scratch: vec![Cell::new(0); SCRATCH_SLOTS] });
    /// The attachment that JavaScript is copying out.
    static HELD: RefCell<Option<Attachment>> = const { RefCell::new(None) };
}

fn held<T>(read: impl FnOnce(*const u8, usize) -> T) -> T {
    HELD.with_borrow(|held| match held {
        Some(Attachment::Bytes(bytes)) => read(bytes.as_ptr(), bytes.len()),
        Some(Attachment::Floats(numbers)) => read(numbers.as_ptr().cast(), numbers.len()),
        None => read(null_mut(), 0),
    })
}

/// Attaches `count` zeroed items, and gives their address; null if memory has run out.
fn attach<T: Default + Clone>(count: usize, wrap: fn(Vec<T>) -> Attachment) -> *mut T {
    let mut items = Vec::new();
    if items.try_reserve_exact(count).is_err() {
        return null_mut();
    }
    items.resize(count, T::default());
    let address = items.as_mut_ptr();
    SERVER.with(|server| server.attach(wrap(items)));
    address
}

/// The hash of the catalog that the module was built from, which the wrappers must match.
#[unsafe(no_mangle)]
pub extern "C" fn caraway_catalog_hash() -> u32 {
    caraway_backend_contract::CATALOG_HASH
}

/// The address of the scratch buffer.
#[unsafe(no_mangle)]
pub extern "C" fn caraway_scratch() -> *const Cell<u64> {
    SERVER.with(|server| server.host().scratch.as_ptr())
}

/// Answers the request in the scratch buffer.
#[unsafe(no_mangle)]
pub extern "C" fn caraway_call(operation: i32, length: usize) -> i32 {
    SERVER.with(|server| server.call(operation, length))
}

/// Attaches bytes to the next request, for the caller to fill in.
#[unsafe(no_mangle)]
pub extern "C" fn caraway_attach_bytes(count: usize) -> *mut u8 {
    attach(count, Attachment::Bytes)
}

/// Attaches doubles to the next request, for the caller to fill in.
#[unsafe(no_mangle)]
pub extern "C" fn caraway_attach_floats(count: usize) -> *mut f64 {
    attach(count, Attachment::Floats)
}

/// Holds the reply's next attachment. Gives the size of its items in bytes, or 0 if there is none.
#[unsafe(no_mangle)]
pub extern "C" fn caraway_detach() -> usize {
    let attachment = SERVER.with(|server| server.detach());
    let item_size =
        attachment.as_ref().map_or(0, |held| if matches!(held, Attachment::Bytes(_)) { 1 } else { 8 });
    HELD.set(attachment);
    item_size
}

/// The address of what is held.
#[unsafe(no_mangle)]
pub extern "C" fn caraway_held_address() -> *const u8 {
    held(|address, _| address)
}

/// Its number of items.
#[unsafe(no_mangle)]
pub extern "C" fn caraway_held_count() -> usize {
    held(|_, count| count)
}

/// Frees it.
#[unsafe(no_mangle)]
pub extern "C" fn caraway_release() {
    HELD.set(None);
}

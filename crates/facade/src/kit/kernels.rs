//! Loading and unloading kernels.

use super::Kit;
use caraway_backend_contract::{FileRef, Result, Value};

impl Kit {
    /// Loads a kernel from a path, or from an `(id, bytes)` pair.
    pub fn load_kernel(&self, kernel: impl Into<FileRef>) -> Result<()> {
        self.operation("load_kernel", || self.raw.furnsh(kernel))
    }

    /// Unloads a kernel by its path or virtual id.
    pub fn unload_kernel(&self, path: impl Into<FileRef>) -> Result<()> {
        self.operation("unload_kernel", || self.raw.unload(path))
    }

    /// Unloads every kernel and empties the kernel pool.
    pub fn kclear(&self) -> Result<()> {
        self.raw.kclear()
    }
}

pub fn dispatch(kit: &Kit, name: &str, arguments: &[Value]) -> Option<Result<Value<'static>>> {
    match (name, arguments) {
        ("loadKernel", [Value::File(kernel)]) => Some(kit.load_kernel(kernel.clone()).map(Value::from)),
        _ => None,
    }
}

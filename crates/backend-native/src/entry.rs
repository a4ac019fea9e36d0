//! The one function that every call goes through.
//!
//! It is written on N-API itself: a method of a `#[napi]` class unwraps its receiver on each call,
//! which takes longer than a small routine does.

use crate::host::NodeHost;
use caraway_wire::Server;
use napi::bindgen_prelude::*;
use napi::{check_status, sys};
use std::ffi::c_void;
use std::ptr::null_mut;
use std::rc::Rc;

type Shared = Rc<Server<NodeHost>>;

/// A panic reaches the caller as an error, so it must not also be printed.
pub fn silence_panics() {
    static ONCE: std::sync::Once = std::sync::Once::new();
    ONCE.call_once(|| std::panic::set_hook(Box::new(|_| {})));
}

pub fn create(env: &Env, server: Shared) -> Result<Unknown<'_>> {
    let (env, data) = (env.raw(), Box::into_raw(Box::new(server)).cast());
    let mut function = null_mut();
    // SAFETY: `data` stays valid until `release` runs, which is after the function's last call.
    unsafe {
        check_status!(sys::napi_create_function(env, c"call".as_ptr(), 4, Some(call), data, &mut function))?;
        check_status!(sys::napi_add_finalizer(env, function, data, Some(release), null_mut(), null_mut()))?;
        Ok(Unknown::from_raw_unchecked(env, function))
    }
}

unsafe extern "C" fn release(_: sys::napi_env, data: *mut c_void, _: *mut c_void) {
    // SAFETY: `create` boxed this, and the finalizer runs once.
    drop(unsafe { Box::from_raw(data.cast::<Shared>()) });
}

unsafe extern "C" fn call(env: sys::napi_env, info: sys::napi_callback_info) -> sys::napi_value {
    let (mut arguments, mut count, mut data) = ([null_mut(); 3], 3, null_mut());
    let (mut operation, mut length, mut status) = (i32::MAX, 0, null_mut());
    // SAFETY: Node passes a live `env` and `info`, and `data` is what `create` gave it.
    let server = unsafe {
        sys::napi_get_cb_info(env, info, &mut count, arguments.as_mut_ptr(), null_mut(), &mut data);
        sys::napi_get_value_int32(env, arguments[0], &mut operation);
        sys::napi_get_value_uint32(env, arguments[1], &mut length);
        &*data.cast::<Shared>()
    };
    let outer = server.host().caller.replace(Some((env, arguments[2])));
    let outcome = server.call(operation, length as usize);
    server.host().caller.set(outer);
    // SAFETY: `env` is still live.
    unsafe { sys::napi_create_int32(env, outcome, &mut status) };
    status
}

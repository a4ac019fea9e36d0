//! Kernel routines that the facade provides.

use crate::{Result, Session};
use caraway_backend_contract::{Outputs, Value};

pub fn read_virtual_output(session: &Session, arguments: &[Value]) -> Result<Outputs> {
    Ok(vec![session.read_output(&arguments[0])?.into()])
}

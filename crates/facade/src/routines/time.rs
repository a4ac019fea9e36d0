//! Time routines that the facade provides.

use crate::{Result, Session};
use caraway_backend_contract::{Outputs, Value};

pub fn spice_version(session: &Session, _: &[Value]) -> Result<Outputs> {
    Ok(vec![session.raw().tkvrsn("TOOLKIT")?.into()])
}

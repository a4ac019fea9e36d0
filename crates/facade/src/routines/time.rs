//! Time routines that the facade provides or checks.

use crate::{Result, Session, SpiceError};
use caraway_backend_contract::{Outputs, Value, id};

pub fn spice_version(session: &Session, _: &[Value]) -> Result<Outputs> {
    Ok(vec![session.raw().tkvrsn("TOOLKIT")?.into()])
}

/// SPICE fills in a picture in a buffer of 256 characters, and drops what does not fit.
pub fn timout(session: &Session, arguments: &[Value]) -> Result<Outputs> {
    /// No marker grows to two and a half times its length.
    const SURE_TO_FIT: usize = 100;
    let picture = arguments[1].text()?.trim_end_matches(' ');
    if picture.len() > SURE_TO_FIT {
        let marked = session.backend().timout(arguments[0].float()?, &format!("{picture}\u{7f}"))?;
        if !marked.ends_with('\u{7f}') {
            let problem = "The picture, or the time that it gives, has more than 255 characters.";
            return Err(SpiceError::spice("SPICE(OUTPUTTOOLONG)", problem));
        }
    }
    session.forward(id::TIMOUT, arguments)
}

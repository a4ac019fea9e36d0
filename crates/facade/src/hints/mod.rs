//! Adds the remedy to SPICE's errors. SPICE's own messages stay as they are.

mod coverage;
mod names;

use crate::loader::refused;
use crate::session::files::file_argument;
use crate::{ErrorKind, Session, SpiceError};
use caraway_backend_contract::model::Element;
use caraway_backend_contract::{Routine, Value};
use caraway_kernel_files::recognise;
use caraway_kernel_files::text::Purpose;

const LOAD_LEAP_SECONDS: &str =
    "No leap-seconds kernel is loaded. Load one, such as NAIF's naif0012.tls or the starter set's.";
const LOAD_CONSTANTS: &str =
    "Load a text PCK that has this body, such as NAIF's pck00011.tpc or the starter set's body constants.";

impl Session {
    /// The remedy that an error's own words point to.
    #[cold]
    pub(crate) fn with_message_hint(&self, error: SpiceError) -> SpiceError {
        if !error.hint.is_empty() {
            return error;
        }
        let says = |words| error.long.contains(words);
        let hint = match error.short.as_str() {
            "SPICE(NOLEAPSECONDS)" | "SPICE(MISSINGTIMEINFO)" => Some(LOAD_LEAP_SECONDS.into()),
            "SPICE(KERNELVARNOTFOUND)" if says("DELTET/") => Some(LOAD_LEAP_SECONDS.into()),
            "SPICE(KERNELVARNOTFOUND)" if says("SCLK") => {
                Some("Load the spacecraft's clock kernel (.tsc).".into())
            }
            "SPICE(KERNELVARNOTFOUND)" if says("_GM ") => {
                Some("Load a kernel of GM values, such as NAIF's gm_de440.tpc or the starter set's.".into())
            }
            "SPICE(KERNELVARNOTFOUND)" if says("variable BODY") => Some(LOAD_CONSTANTS.into()),
            "SPICE(FRAMEDATANOTFOUND)" if says("body-fixed frame IAU_") => Some(LOAD_CONSTANTS.into()),
            "SPICE(NOLOADEDFILES)" if says("SPK") => Some(
                "No ephemeris is loaded. Load an SPK, such as NAIF's de440s.bsp or the starter set's.".into(),
            ),
            "SPICE(SPKINSUFFDATA)" => coverage::explain_gap(self, &error.long),
            _ => None,
        };
        error.with_hint(hint.unwrap_or_default())
    }

    /// The remedy for a call whose argument is a misspelt name, or a file that is no kernel.
    #[cold]
    pub(crate) fn with_argument_hint(
        &self,
        routine: &Routine,
        arguments: &[Value],
        error: SpiceError,
    ) -> SpiceError {
        if !error.hint.is_empty() || error.kind != ErrorKind::Spice {
            return error;
        }
        let file = routine.inputs().zip(arguments).find(|(param, _)| param.element == Element::Path);
        let hint = names::suggest(self, &error, arguments).or_else(|| self.fault_of_file(file?.1));
        error.with_hint(hint.unwrap_or_default())
    }

    fn fault_of_file(&self, argument: &Value) -> Option<String> {
        let file = self.find_file(&file_argument(argument).ok()?).ok()?;
        // A file that is being written is not whole yet.
        let contents = self.contents_of(&file).ok().filter(|_| !self.is_open(&file))?;
        Some(refused(&recognise(&contents, Purpose::Furnish).err()?, &file.name).long.clone())
    }
}

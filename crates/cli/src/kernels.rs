//! Which kernels a command runs on.

use crate::failure::Failure;
use caraway::{Backend, Spice, create_spice};
use std::path::PathBuf;

/// What SPICE signals when it lacks something that the starter kernels have.
const LACKS: [&str; 5] = [
    "SPICE(NOLEAPSECONDS)",
    "SPICE(MISSINGTIMEINFO)",
    "SPICE(NOLOADEDFILES)",
    "SPICE(KERNELVARNOTFOUND)",
    "SPICE(FRAMEDATANOTFOUND)",
];

#[derive(clap::Args)]
pub struct Kernels {
    /// Load this kernel or meta-kernel in place of the starter kernels. Repeat it; later ones take priority
    #[arg(short, long = "kernel", value_name = "FILE")]
    kernels: Vec<PathBuf>,
    /// Load the starter kernels too, before those of --kernel
    #[arg(long)]
    starter: bool,
}

impl Kernels {
    fn uses_starter(&self) -> bool {
        self.starter || self.kernels.is_empty()
    }

    pub fn load(&self) -> Result<Spice, Failure> {
        let spice = create_spice(Backend::Default)?;
        for kernel in caraway_kernels::ALL.iter().filter(|_| self.uses_starter()) {
            spice.kit.load_kernel((kernel.name, kernel.bytes))?;
        }
        for path in &self.kernels {
            spice.kit.load_kernel(path)?;
        }
        Ok(spice)
    }

    /// The library's advice is for programmers; this is the command's.
    pub fn with_remedy(&self, failure: Failure) -> Failure {
        match failure {
            Failure::Spice(error) if !self.uses_starter() && LACKS.contains(&error.short.as_str()) => {
                Failure::Spice(error.with_hint(
                    "--kernel replaces the starter kernels. Add --starter to keep them, or another --kernel.",
                ))
            }
            other => other,
        }
    }
}

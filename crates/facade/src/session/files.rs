//! The files that an instance knows, by the caller's names and the backend's.

use super::Session;
use caraway_backend_contract::model::Element;
use caraway_backend_contract::{FileRef, FileSource, Result, SpiceError, Value};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Files {
    /// The backend's name for each of the caller's.
    mounted: BTreeMap<String, String>,
}

impl Session {
    /// The name under which the backend can open a file argument.
    pub(crate) fn backend_file_name(&self, element: Element, value: &Value) -> Result<String> {
        let (name, source) = match value {
            Value::File(FileRef::Bytes { path, bytes }) => (path.as_str(), FileSource::Bytes(bytes.clone())),
            Value::File(FileRef::Output(path)) => (path.as_str(), FileSource::Output),
            _ if cfg!(target_family = "wasm") => (value.text()?, FileSource::Output),
            _ => (value.text()?, FileSource::Disk(value.text()?.into())),
        };
        let known = self.files.borrow().mounted.get(name).cloned();
        match known {
            _ if name.is_empty() => Ok(String::new()),
            Some(known) if element != Element::NewPath && !matches!(source, FileSource::Bytes(_)) => {
                Ok(known)
            }
            _ => {
                let mounted = self.backend.mount(source)?;
                self.files.borrow_mut().mounted.insert(name.to_owned(), mounted.clone());
                Ok(mounted)
            }
        }
    }

    /// The caller's name for one of the backend's.
    pub(crate) fn users_file_name(&self, mounted: &str) -> String {
        let files = self.files.borrow();
        files.mounted.iter().find(|(_, known)| *known == mounted).map_or(mounted, |(name, _)| name).to_owned()
    }

    pub(crate) fn with_users_file_names(&self, mut error: SpiceError) -> SpiceError {
        for (name, mounted) in &self.files.borrow().mounted {
            error.long = error.long.replace(mounted, name);
        }
        error
    }

    pub(crate) fn read_output(&self, output: &Value) -> Result<Vec<u8>> {
        let name = self.backend_file_name(Element::Path, output)?;
        if self.objects.borrow().open_files().any(|(_, file)| file.name.as_ref() == Some(&name)) {
            return Err(SpiceError::spice(
                "SPICE(FILEISOPEN)",
                format!("'{name}' is still open; close it first."),
            ));
        }
        let missing = || SpiceError::spice("SPICE(NOSUCHFILE)", format!("No writer has created '{name}'."));
        self.backend.read_output(&name)?.ok_or_else(missing)
    }
}

//! The tuned path for ephemerides: CSPICE's answers, and rsspice's after any change of state.

mod answers;
mod invalidation;

use std::sync::Arc;

use caraway_backend_contract::{Call, FileSource, Outputs, Result, SpiceBackend, Value, routine_named};
use caraway_engine::{Engine, EngineOptions};

/// Made-up bodies in every tuned type of segment. The Sun's segment comes first.
const EVERY_TYPE: &[u8] = include_bytes!("../../../fast-eval/tests/spk/fixtures/every-type.bsp");

/// A tuned engine and an untuned one, which get the same calls and must give the same answers.
struct Twins([Engine; 2]);

impl Twins {
    fn new() -> Self {
        Self([true, false].map(|tuned| Engine::new(EngineOptions { tuned })))
    }

    fn mount(&self, bytes: &[u8]) -> String {
        let source = FileSource::Bytes(Arc::new(bytes.to_vec()));
        let [name, same] = self.0.each_ref().map(|engine| engine.mount(source.clone()).unwrap());
        assert_eq!(name, same);
        name
    }

    fn load(&self, bytes: &[u8]) -> String {
        let name = self.mount(bytes);
        self.call("furnsh", &[name.as_str().into()]).unwrap();
        name
    }

    fn call(&self, name: &str, arguments: &[Value]) -> Result<Outputs> {
        let routine = routine_named(name).expect(name);
        let [tuned, untuned] = self.0.each_ref().map(|engine| engine.call(routine, arguments));
        // The debug form of a double is exact.
        assert_eq!(format!("{tuned:?}"), format!("{untuned:?}"), "{name} {arguments:?}");
        tuned
    }

    /// The outputs' numbers. If the call succeeds, the tuned path must be what answered it.
    fn tuned(&self, name: &str, arguments: &[Value]) -> Result<Vec<f64>> {
        let before = self.0[0].tuned_answer_count();
        let outputs = self.call(name, arguments)?;
        assert_eq!(self.0[0].tuned_answer_count(), before + 1, "{name} {arguments:?} was declined");
        let numbers = |value: &Value| value.floats().map_or_else(|_| vec![value.float().unwrap()], Vec::from);
        Ok(outputs.iter().flat_map(numbers).collect())
    }

    /// A geometric J2000 state and its light time.
    fn state(&self, target: &str, observer: &str, et: f64) -> Result<Vec<f64>> {
        self.tuned("spkezr", &[target.into(), et.into(), "J2000".into(), "NONE".into(), observer.into()])
    }
}

//! A user's program: prints where Mars is, as JSON.

use caraway::kit::StateQuery;
use caraway::{Backend, create_spice};

fn main() -> caraway::Result<()> {
    let spice = create_spice(Backend::Default)?;
    for kernel in caraway_kernels::ALL {
        spice.kit.load_kernel((kernel.name, kernel.bytes))?;
    }
    let at = spice.kit.utc_to_et("2030-01-01T00:00:00Z")?;
    let state = spice.kit.get_state(StateQuery::new("MARS BARYCENTER", "EARTH").aberration("LT+S"), at)?;
    println!("{:?}", state.position);
    Ok(())
}

//! The bodies and frames that can be known without SPICE's tables, which need its pool.
//!
//! They are those of the planetary ephemerides. Any other name ends the early pool.

use rsspice::raw;

use crate::tuned::Model;
use crate::tuned::frames::{BODY_FIXED, BUILT_IN_INERTIAL, FrameInfo, INERTIAL};

/// Each body, with its id and that of its `IAU_` frame. A planet's barycentre has a hundredth of its id.
const BODIES: [(&str, i32, i32); 11] = [
    ("SUN", 10, 10010),
    ("MERCURY", 199, 10011),
    ("VENUS", 299, 10012),
    ("EARTH", 399, 10013),
    ("MARS", 499, 10014),
    ("JUPITER", 599, 10015),
    ("SATURN", 699, 10016),
    ("URANUS", 799, 10017),
    ("NEPTUNE", 899, 10018),
    ("PLUTO", 999, 10019),
    ("MOON", 301, 10020),
];

/// The ids of a body and of its frame.
fn ids_of(name: &str) -> Option<(i32, i32)> {
    BODIES.iter().find(|(known, ..)| *known == name).map(|&(_, body, frame)| (body, frame))
}

impl Model<'_> {
    /// `bods2c`, while no kernel has given bodies names of its own.
    pub(in crate::tuned) fn early_body(&self, name: &str) -> Option<i32> {
        let pool = self.early_pool.as_ref()?;
        if pool.get("NAIF_BODY_NAME").or(pool.get("NAIF_BODY_CODE")).is_some() {
            return None;
        }
        let name = name.to_ascii_uppercase();
        match name.strip_suffix(" BARYCENTER") {
            Some("SOLAR SYSTEM") => Some(0),
            Some(planet) => ids_of(planet).filter(|(id, _)| id % 100 == 99).map(|(id, _)| id / 100),
            None if name == "SSB" => Some(0),
            None => ids_of(&name).map(|(id, _)| id).or(name.parse().ok().filter(|_| name.len() < 10)),
        }
    }

    /// `namfrm`. No kernel can redefine a built-in frame.
    pub(in crate::tuned) fn early_frame_id(&mut self, name: &str) -> Option<i32> {
        self.early_pool.as_ref()?;
        let name = name.to_ascii_uppercase();
        if let Some(body) = name.strip_prefix("IAU_") {
            return Some(ids_of(body)?.1);
        }
        BUILT_IN_INERTIAL.into_iter().find(|&id| {
            let mut known = " ".repeat(16);
            raw::irfnam(self.context_without_pool, id, &mut known).is_ok() && known.trim_end() == name
        })
    }

    /// `frinfo`.
    pub(in crate::tuned) fn early_frame_info(&self, id: i32) -> Option<FrameInfo> {
        self.early_pool.as_ref()?;
        if BUILT_IN_INERTIAL.contains(&id) {
            return Some(FrameInfo { center: 0, class: INERTIAL, class_id: id });
        }
        let &(_, body, _) = BODIES.iter().find(|(.., frame)| *frame == id)?;
        Some(FrameInfo { center: body, class: BODY_FIXED, class_id: body })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// An SPK segment names its frame by id, so no test by name would notice a wrong one.
    #[test]
    fn the_frames_have_spices_ids() {
        let context = &mut rsspice::SpiceContext::new();
        for (name, body, frame) in BODIES {
            assert_eq!(context.namfrm(&format!("IAU_{name}")).unwrap(), frame);
            assert_eq!(context.frinfo(frame).unwrap(), Some((body, BODY_FIXED, body)));
        }
    }
}

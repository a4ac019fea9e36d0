//! The names of kernels that are given as bytes, which live under `/kernels/`.

/// The folder that holds every virtual id.
pub const ROOT: &str = "/kernels/";

/// The one spelling of an id: `a.tls`, `./a.tls` and `kernels/a.tls` are all `/kernels/a.tls`.
///
/// `None` if the id names no file or holds `..`.
pub fn canonical(id: &str) -> Option<String> {
    let parts = || segments(id);
    if parts().any(|segment| segment == "..") {
        return None;
    }
    under_root(parts())
}

/// The id of `path` as seen from the file `id`, whose folder `..` may leave. `None` if it names
/// no file.
pub fn beside(id: &str, path: &str) -> Option<String> {
    let mut kept: Vec<&str> = segments(id).collect();
    kept.pop();
    for segment in segments(path) {
        if segment == ".." {
            kept.pop();
        } else {
            kept.push(segment);
        }
    }
    under_root(kept.into_iter())
}

/// Whether `path` is a URL, or an absolute path outside [`ROOT`].
pub fn is_outside(path: &str) -> bool {
    let path = path.trim();
    let has_scheme = path.split_once(':').is_some_and(|(scheme, _)| {
        !scheme.is_empty() && scheme.bytes().all(|byte| byte.is_ascii_alphabetic())
    });
    has_scheme || path.starts_with("\\\\") || (path.starts_with('/') && !path.starts_with(ROOT))
}

/// The last part of a path or id, after either kind of slash.
pub fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

fn segments(path: &str) -> impl Iterator<Item = &str> {
    path.split(['/', '\\']).map(str::trim).filter(|segment| !matches!(*segment, "" | "."))
}

fn under_root<'a>(segments: impl Iterator<Item = &'a str>) -> Option<String> {
    let segments: Vec<_> = segments.skip_while(|&part| part == "kernels").collect();
    (!segments.is_empty()).then(|| format!("{ROOT}{}", segments.join("/")))
}

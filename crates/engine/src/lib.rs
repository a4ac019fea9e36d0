//! Caraway's default backend: rsspice, the tuned evaluators and a virtual file system.

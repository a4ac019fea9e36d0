//! The model, parser and generators of Caraway's routine catalog.

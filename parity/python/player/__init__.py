"""The SpiceyPy player of the parity suite. It knows nothing of Caraway's catalog."""

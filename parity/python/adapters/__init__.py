"""One module per domain, each with ADAPTERS: the routines whose SpiceyPy signature is not ours."""

//! `PyArg_Parse` and its kin.

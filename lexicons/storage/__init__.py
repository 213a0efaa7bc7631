"""Low-level storage and compiling: tables, arrays, hashing and Numba."""

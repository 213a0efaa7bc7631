"""The strings of programs, in whichever file they stand: their arguments and accelerators."""

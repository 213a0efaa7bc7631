"""Running the checks on anyone's translation."""

"""Running a domain: parsing a sentence with its grammar, whole or in pieces."""

"""What the formats of office suites share. Each is a ZIP archive of XML parts."""

"""`mt serve`: LibreTranslate's API, and a page that shows why each sentence came out as it did."""

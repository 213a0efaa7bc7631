"""`mt review SHEET`: a page on which to work through a review. It is the one server that writes."""

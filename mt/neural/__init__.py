"""The route `neural`: a user's own model drafts what the rules cannot, and our checks choose among its drafts."""

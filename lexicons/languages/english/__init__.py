"""What is known of English words, whichever stage asks."""

"""What is particular to Chinese: its scripts, and Cantonese."""

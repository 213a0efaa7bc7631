"""The daily loop: a sheet of the sentences that need review, and what is done with it when it comes back."""

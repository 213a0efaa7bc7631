"""Explanation-based learning of English syntax from given trees, after Liu and Soo."""

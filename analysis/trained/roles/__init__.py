"""Case frames: inner roles by role trigrams and relative case probabilities, everything else by rules kept as data."""

from analysis.trained.roles.labeller import RoleLabeller

__all__ = ["RoleLabeller"]

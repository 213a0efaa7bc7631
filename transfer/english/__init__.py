"""What is known about English constructions in Chinese, settled before the models run."""

from transfer.english.planners import Attachments, Constructions

__all__ = ["Attachments", "Constructions"]

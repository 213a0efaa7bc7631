"""Part-of-speech tagging of English and Chinese, after Lin, Chiang and Su."""

from analysis.trained.tagging.tagger import Tagger

__all__ = ["Tagger"]

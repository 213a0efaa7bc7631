"""Subtitles. Their libraries renumber cues and drop settings and notes, so the text is spliced in."""

from mt.formats.subtitles.cues import SubRip, WebVtt
from mt.formats.subtitles.substation import SubStation

__all__ = ["SubRip", "SubStation", "WebVtt"]

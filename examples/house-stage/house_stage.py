"""A finisher that respells American words."""

_BRITISH = {"color": "colour", "center": "centre", "harbor": "harbour", "neighbor": "neighbour"}


class BritishSpelling:
    def __init__(self, source, target):
        pass

    def finish(self, words, plan):
        return [word._replace(text=_BRITISH.get(word.text, word.text)) for word in words]

# The stages that analyse each language, in order. Their names are those of analyser.py.
en:
  words: english-tokens
  annotators: [tagger, english-morphology, parser]
zh:
  words: chinese-segmenter
  annotators: [tagger, parser]

# Kinds of word for serial-verbs.yaml. Model-written. A word is of a kind if any one condition fits.
coverb: key=@P !key=@going
marked:
  - dep/rel=mark:rel|case|cop
  - tag=VC
modal: dep/tag=MD
negated: dep/key=@negation
asking: dep/key=@asking
with-aspect: dep/key=@ASP
word: '!rel=punct'
alone: '!dep/kind=word'
# The parser hangs a numeral on the noun or on its classifier.
indefinite:
  - dep/key=@indefinite !dep/pos=DET !dep/dep/pos=DET
  - dep/dep/key=@indefinite !dep/pos=DET !dep/dep/pos=DET

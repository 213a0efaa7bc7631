# Kinds of word that the rules name with `kind=`. Model-written. A word is of a kind if any one condition fits.
noun:
  - pos=NOUN|PROPN|X !key=@localiser
  - pos=PART !key=@particle !key=@localiser !rel=case|discourse|mark
thing:
  - kind=noun
  - pos=PRON
np:
  - kind=thing
  - pos=NUM|DET
  - rel=compound !key=@particle
  - pos=ADJ rel=amod
  - key=@dot
nps:
  - kind=np
  - key=@and
word: '!key=@edge'
plain: '!key=@edge !key=的'
verb: pos=VERB !rel=compound|case|mark
subject: rel=nsubj|nsubj:pass|csubj !head/rel=acl:relcl|acl|amod
predicate:
  - pos=VERB|ADJ rel=root|conj|parataxis|advcl|ccomp|xcomp|dep
  - cop/pos
  - pos=AUX rel=root|conj|parataxis
subordinate:
  - opening/key=@subordinator
  - closing/key=@localiser|@when|的话|来说|一样
  - opening/next/key=@although|@because|@if
quoting:
  - key=@saying
  - closing/key=@saying
  - comma/prev/key=@saying
asked: end/key=@asks
yes-no: end/prev/key=吗
name-part:
  - pos=NOUN|PROPN|PART|ADJ|X|NUM !key=@particle !fixed !rel=clf|case !key=@localiser
  - rel=compound|flat:name|amod !key=@particle !fixed
  - key=@dot
  - key=@and next/pos=NOUN prev/pos=NOUN
office: final=@title !pos=PROPN
bound:
  - key=@dot
  - prev/key=@dot
  - key=@and
  - pos=PART !prev/pos=PROPN
  - pos=PROPN prev/pos=PROPN !prev/final=国|州|市|省 rel=flat:name
name: pos=PROPN
# The parser may take the 我 of 我妹妹 for the subject.
possessor: key=@personal next/key=@female|@male|朋友|老师|同学 next/pos=NOUN
person:
  - key=@personal|们
  - class=person|name

# Mends to the parse, from neighbouring words and tags. Model-written. The notation is in ../rules/README.md.

# The verb of 住在隔壁的男人是医生 belongs to the subject, and is not the main one.
relative:
  - example: 住在隔壁的男人是医生。
    left:
      - word: key=^
      - verb: pos=VERB rel=root
      - preposition: key=在|于
      - object+: kind=np
    when: key=的
    right:
      - noun: kind=noun rel=nsubj
      - word: key=是
      - predicate+: kind=np
      - word: key=@stop
    do: verb/on=predicate,advcl object/on=verb,obl preposition/on=object,case on=verb,mark:rel
      verb/on=noun,acl:relcl

# 比 takes the words up to the adjective.
than:
  - example: 他比我大三岁。
    when: key=比
    right:
      - object+: kind=np
      - adjective: key=大|小|高|矮|重|轻|多|少|长|短|早|晚
      - amount: pos=NUM
      - amount: kind=noun
      - word: key=@edge
    do: amount/phrase amount/on=adjective,obj adjective/pos=ADJ object/on=adjective,obl
      on=object,case

# A coverb and its localiser enclose one phrase.
frame:
  - example: 书在桌子上。
    when: key=在|从
    right:
      - object+: kind=nps
      - localiser: key=上|中|里|下|内|之间|之中|之下 rel=case|acl
    do: object/phrase on=object,case localiser/on=object,case

# The parts of a foreign name stay together and in order.
name:
  - example: 约翰·史密斯是医生。
    left:
      - this: pos=PROPN
    when: key=·|•|‧
    right:
      - this: pos=PROPN|NOUN|X !fixed
    do: this/phrase prev/rank=40 rank=45 only=

# The subject of an opening clause is often hung on the main verb, though that has a subject of its own.
subject:
  - example: 我到家时，他在睡觉。
    when: rel=nsubj side=before head/nsubj/prev/key=@comma !prev/key=@comma
    right:
      - word*: pos=ADV|AUX
      - verb: pos=VERB rel=advcl !nsubj/pos
    do: on=verb,nsubj

  # A subject belongs with the first of the clauses that share it.
  - example: 他养了一只狗，叫小白。
    when: rel=nsubj side=before !head/rel=acl:relcl
    right:
      - word*: pos=ADV|AUX
      - verb: pos=VERB rel=advcl !nsubj/pos punct/key=@comma
    do: on=verb,nsubj

# 哪 asks about the noun, not its classifier.
which:
  - example: 你想买哪本书？
    when: key=哪 rel=det
    right:
      - measure: key=@measure
      - noun: kind=noun
    do: on=noun,det measure/only=

# 没 before a verb only negates it.
negation:
  - example: 我没想到。
    when: key=没 pos=VERB
    right:
      - verb: pos=VERB rel=obj|xcomp|ccomp head/key=没
    do: on=verb,advmod pos=ADV

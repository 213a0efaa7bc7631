# How each class of derived noun realises its arguments. Model-written. The notation is in ../rules/README.md.
# AN1-3: an agent, experiencer or theme, and a goal after 对. AN4-6: the same three, and a clause as the goal.
# AN7: an agent, a goal and a clause. AN8: an agent and a theme. AN9: a theme. AN10: an agent.

# X对Y的影响: "X's influence on Y".
arguments:
  - example: 我们感谢他对教育的支持。
    left:
      - agent: key=@personal
      - preposition: key=对|对于
      - goal+: kind=nps
      - particle: key=的
      - modifier?: pos=ADJ
    when: nominal=AN1|AN2|AN3|AN4|AN5|AN7 !next/pos=NOUN
    do: pos=NOUN say=$noun goal/phrase goal/on=this,nmod agent/on=this,nmod preposition/on=goal,case
      particle/on=goal,case modifier/on=this,amod particle/only= preposition/only=$preposition
      preposition/rank=-100 goal/before= goal/rank=70 goal/form=object agent/rank=20
      agent/form=possessive agent/before= agent/after= before= prefix= suffix=
  - example: 我们感谢政府对教育的支持。
    left:
      - agent*: kind=np
      - agent: kind=noun !class=time
      - preposition: key=对|对于
      - goal+: kind=nps
      - particle: key=的
      - modifier?: pos=ADJ
    when: nominal=AN1|AN2|AN3|AN4|AN5|AN7 !next/pos=NOUN
    do: pos=NOUN say=$noun agent/phrase goal/phrase goal/on=this,nmod agent/on=this,nmod
      preposition/on=goal,case particle/on=goal,case modifier/on=this,amod particle/only=
      preposition/only=$preposition preposition/rank=-100 goal/before= goal/rank=70 goal/form=object
      agent/rank=20 agent/after='s prefix= suffix=
  - example: 对环境的影响很大。
    left:
      - preposition: key=对|对于
      - goal+: kind=nps
      - particle: key=的
      - modifier?: pos=ADJ
    when: nominal=AN1|AN2|AN3|AN4|AN5|AN7 !next/pos=NOUN
    do: pos=NOUN say=$noun goal/phrase goal/on=this,nmod preposition/on=goal,case
      particle/on=goal,case modifier/on=this,amod particle/only= preposition/only=$preposition
      preposition/rank=-100 goal/before= goal/rank=70 goal/form=object suffix=

  # A clause is the noun's content, and no relative clause: "the suggestion that ...", "the promise to ...".
  - example: 我们接受了政府降低税率的建议。
    left:
      - word: key=的 head/rel=acl:relcl|acl head/nsubj/pos head/dep/rel=obj|xcomp|ccomp|aux
    when: nominal=AN4|AN5|AN6|AN7
    do: say=$noun prev/head/rank=80 prev/head/reopen=that
  - example: 他提出了降低税率的建议。
    left:
      - word: key=的 head/rel=acl:relcl|acl !head/nsubj/pos head/obj/pos
    when: nominal=AN4|AN6|AN7
    do: say=$noun prev/head/rank=80 prev/head/reopen=to prev/head/form=base
  - example: 他有通过考试的希望。
    left:
      - word: key=的 head/rel=acl:relcl|acl !head/nsubj/pos head/obj/pos
    when: nominal=AN5
    do: say=$noun prev/head/rank=80 prev/head/reopen=$preposition prev/head/form=gerund

  # A theme follows with "of", and an agent before it is a possessor.
  - example: 这次实验的失败让人失望。
    left:
      - word: kind=noun rel=nmod
      - particle: key=的 rel=case
    when: nominal=AN8|AN9 !next/pos=NOUN !pos=VERB
    do: say=$noun particle/head/rank=70 particle/head/before=$preposition
  - example: 两国的合作很重要。
    left:
      - word: key=两
      - word: kind=noun rel=nmod
      - particle: key=的 rel=case
    when: nominal=AN10 !pos=VERB
    do: say=$noun particle/head/rank=70 particle/head/reopen=$preposition

  # After 的 any of them is a noun, whatever its tag.
  - example: 工会与公司的谈判已经结束。
    left:
      - word: key=的 rel=case
    when: nominal=AN1|AN2|AN3|AN4|AN5|AN6|AN7|AN8|AN9|AN10 !next/kind=noun
    do: form=noun

# The reconstruction rules for two verbs in series, after Yeh and Lee. Model-written.
# The notation is in ../rules/README.md. The first rule that fits counts, so argument readings come before adjuncts.
#
# The anchor is the first verb. `second` leads to the other, and `noun` to the first noun phrase between them.
# Facts: `nouns` counts those phrases, up to 2. From a verb's theta grids come its subcategories, `stative`, `listed`
#   (it has a grid), `agentive`, `object-missing` (its first grid lacks a theme) and `incomplete` (all of them do).
#   The word lists are those of the theta grids, and the kinds are in serial-kinds.yaml.
# Actions: `type` is one of the paper's five. `english` is infinitive, bare (an infinitive without "to"), that,
#   relative, it or and; without it the models do well alone. `verb` is the main verb's translation.

series:
  - example: 是他打开了门。
    when: nouns=0|1|2 kind=marked
  - example: 他说在下雨。
    when: nouns=0|1|2 second/kind=marked
  - example: 我要你留下。
    when: nouns=1 key=@wanting noun/animate second/pos=VERB !second/kind=modal !second/kind=negated
      !second/kind=asking
    do: type=pivot english=infinitive verb=want
  - example: 我帮他修电脑。
    when: nouns=1 key=@helping noun/animate second/pos=VERB
    do: type=pivot english=bare
  - example: 经理派我修电脑。
    when: nouns=1 pivotal noun/animate second/pos=VERB !key=@bare_causative !second/kind=modal
      !second/kind=negated !second/kind=asking !second/key=@going
    do: type=pivot english=infinitive
  - example: 请记住我说的话。
    when: nouns=1 pivotal noun/animate
    do: type=pivot
  - example: 她有一个哥哥喜欢音乐。
    when: nouns=1 key=@presenting nsubj/pos noun/kind=indefinite !second/object-missing
      !second/kind=coverb
    do: type=descriptive_clause english=relative
  - example: 我有一本书你可以看。
    when: nouns=2 key=@presenting second/object-missing
    do: type=descriptive_clause
  - example: 外面有人敲门。
    when: nouns=1 key=@presenting
    do: type=descriptive_clause
  - example: 他买了一本书我很喜欢。
    when: nouns=2 noun/kind=indefinite !sentential-object !pivotal second/object-missing
    do: type=descriptive_clause
  - example: 学会开车不难。
    when: nouns=0 key=@infinitival second/pos=VERB !second/kind=modal !second/kind=negated
      !second/key=@going !second/obl/pos !second/kind=coverb
    do: type=sentential_object english=infinitive
  - example: 我喜欢游泳。
    when: nouns=0 vp-object second/pos=VERB
    do: type=sentential_object
  - example: 她承认她拿了钱。
    when: nouns=1 key=@reporting
    do: type=sentential_object english=that
  - example: 难以相信他走了。
    when: nouns=0|1|2 sentential-object
    do: type=sentential_object
  - example: 老人骑自行车很危险。
    when: nouns=1 second/stative=s listed !second/obl/pos !second/kind=modal !second/obj/pos
      !kind=modal !kind=coverb
    do: type=sentential_subject english=it
  - example: 一个人旅行很危险。
    when: nouns=0 second/stative=s agentive !incomplete !second/obl/pos !second/kind=modal
      !second/obj/pos !kind=modal
    do: type=sentential_subject english=it
  - example: 步行到医院要花五分钟。
    when: nouns=1 second/sentential-subject second/pos=VERB second/obj/tag=NNB !key=@presenting
    do: type=sentential_subject english=it verb=take
  - example: 他买了一本书很有趣。
    when: nouns=1 noun/kind=indefinite second/stative=np !second/pos=VERB
    do: type=descriptive_clause english=relative
  - example: 我花十元买的。
    when: nouns=1 second/object-missing second/kind=alone listed !kind=with-aspect !kind=coverb
      !key=@going !noun/animate
    do: type=descriptive_clause english=infinitive
  - example: 他工作很认真。
    when: nouns=0|1|2 second/stative=vp
    do: type=separate_events
  - example: 他拿书看。
    when: nouns=1 key=@going !noun/pos=PRON second/pos=VERB second/listed !second/key=@presenting
      !second/kind=modal !second/kind=negated !second/kind=with-aspect !second/key=@going
      !second/kind=coverb
    do: type=separate_events english=infinitive
  - example: 他上楼睡觉。
    when: nouns=0 key=@going !key=@bare_going second/pos=VERB second/listed !second/kind=modal
      !second/kind=negated !second/kind=with-aspect !second/key=@going !second/kind=coverb
    do: type=separate_events english=infinitive
  - example: 他关了灯离开了房间。
    when: nouns=1 dep/key=@perfective obj/pos !kind=coverb second/pos=VERB second/listed
      !second/kind=coverb !second/key=@going !second/object-missing
    do: type=separate_events english=and
  - example: 请关门。
    when: nouns=0|1 !kind=coverb second/pos=VERB
    do: type=separate_events

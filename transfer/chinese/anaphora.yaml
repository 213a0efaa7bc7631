# Dropped subjects, after the G-rules of Chen and Soo, and how clauses are joined. Model-written.
# The notation is in ../rules/README.md. The anchor is a clause's predicate; `earlier` is that of the clause before.

# The theme is the antecedent where the agent only introduced it, or where the verb suits it better.
antecedent:
  - example: 我有一个朋友，叫小明。
    when: subject=dropped key=@describing|@household earlier/theme/pos
    do: refer=earlier/theme
  - example: 有一条河，流过村子。
    when: subject=dropped earlier/key=有 !earlier/agent/pos earlier/theme/pos
    do: refer=earlier/theme
  - example: 她买了一条裙子，很贵。
    when: subject=dropped pos=ADJ earlier/theme/kind=noun earlier/theme/nummod/pos !class=person
      !key=难过|高兴|开心|累|伤心|满意|兴奋|后悔
    do: refer=earlier/theme

  # Otherwise the subject carries on, with or without a theme beside it.
  - example: 她病了，很担心。
    when: subject=dropped earlier/agent/pos !mood=imperative
    do: refer=earlier/agent

# Clauses that say how they are linked, or give an order, need nothing more.
join:
  - example: 他很累，但是没有休息。
    when: clause=middle|last opening/key=但|但是|所以|而
    do: comma/say=,
  - example: 他先洗手，然后吃饭。
    when: clause=middle|last opening/key=@link
  - example: 要不要喝茶？
    when: clause=first|middle|last dep/key=请|别|不要
  - example: 我们不去了，如果明天下雨。
    when: clause=middle|last kind=subordinate
  - example: 他表示，公司不会裁员。
    when: clause=middle|last opening/prev/fixed
  - example: 他说，天气很好。
    when: clause=middle|last earlier/kind=quoting subject=own
  - example: 他很高兴；我很难过。
    when: clause=middle|last !comma/key=@comma
  - example: 昨天下了大雨，导致交通中断。
    when: clause=middle|last subject=dropped key=@causing opening/key=@causing
    do: form=gerund

  # After a subordinate clause English must name the subject again.
  - example: 如果她有时间，就会来。
    when: clause=middle|last subject=dropped earlier/kind=subordinate agent/pos !key=有|是
      !kind=asked
    do: restore=*
  - example: 如果下雨，就必须带伞。
    when: clause=middle|last subject=dropped earlier/kind=subordinate opening/key=@obliging|就
      dep/key=@obliging !kind=asked !key=有|是 !voice=passive
    do: restore=you
  - example: 如果下雨，比赛就取消。
    when: clause=middle|last earlier/kind=subordinate
    do: comma/say=,
  - example: 他说，不想去。
    when: clause=middle|last earlier/kind=quoting

  # A long run of clauses starts a new sentence.
  - example: 去年夏天我们全家人和几个老朋友一起坐火车去了南方的一个美丽的小城市旅行，那里的天气非常好。
    when: clause=middle|last run=long subject=own earlier/agent/pos
    do: comma/only=.
  - example: 去年夏天我们和几个老朋友一起坐火车去了南方的一个美丽的小城市看望我的爷爷和奶奶，吃了很多海鲜。
    when: clause=middle|last run=long subject=dropped agent/pos=PRON pos=VERB !key=有
    do: comma/only=. restore=*

  # The last of a run is joined by "and", and shares the subject if it can.
  - example: 我有一个朋友，叫小明。
    when: clause=last subject=dropped agent/rel=obj key=叫|名叫|叫做
    do: comma/only=, say=called
  - example: 她买了一条裙子，很贵。
    when: clause=last subject=dropped agent/rel=obj !key=有
    do: comma/only=,_and restore=*
  - example: 她病了，很担心。
    when: clause=last subject=dropped agent/pos pos=ADJ !cop/pos earlier/pos=VERB
    do: comma/only=and restore=be
  - example: 他起床，洗了脸，吃了早饭。
    when: clause=last subject=dropped agent/pos earlier/clause=middle earlier/subject=dropped
      !kind=asked
    do: comma/only=,_and
  - example: 门口有一棵树，开满了花。
    when: clause=last subject=dropped agent/pos earlier/agent/pos !kind=asked
    do: comma/only=and
  - example: 我做饭，他洗碗。
    when: clause=last subject=own earlier/agent/pos !kind=asked !opening/key=这
    do: comma/only=,_and
  - example: 我做饭，他洗碗，孩子扫地。
    when: clause=middle subject=own earlier/agent/pos !kind=asked !opening/key=这
    do: comma/only=,_and

  # The subject of the sentence before carries over the full stop.
  - example: 她到家了。然后洗了澡。
    when: clause=first carried pos=VERB opening/key=@sequel !kind=asked !key=有|是|@weather
    do: resume
  - example: 她到家了。洗了一个澡。
    when: clause=first carried !kind=subordinate !kind=asked !key=有|是|@weather !voice=passive
      !opening/key=@link|@obliging|请|别|不要 dep/key=了|过|很|没|没有|已经|还|也|又
    do: restore=*

  # With no antecedent, a clause that is no order takes a dummy or generic subject.
  - example: 明天会下雨。
    when: clause=first subject=dropped key=@weather !kind=subordinate !kind=asked
      dep/key=会|要|在|正在
    do: restore=it
  - example: 必须遵守规则。
    when: clause=first subject=dropped rel=root opening/key=@obliging !kind=asked !key=有|是
      !voice=passive
    do: restore=you
  - example: 不知道他在哪里。
    when: clause=first subject=dropped rel=root key=@knowing opening/key=@negation !kind=asked
    do: restore=I
  - example: 希望你喜欢。
    when: clause=first subject=dropped rel=root opening/key=希望|觉得 !kind=asked
    do: restore=I

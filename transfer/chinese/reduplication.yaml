# What a reduplicated word means. Model-written. The notation is in ../rules/README.md.

# A tentative act is done a little. It takes no aspect, passive, duration or count, so with those it is the plain verb.
meaning:
  - example: 他看看了照片。
    when: repeat=tentative dep/key=@aspect
  - example: 你看看两遍。
    when: repeat=tentative dep/class=duration|frequency|span
  - example: 他看了看手表。
    when: repeat=tentative key=看|瞧 obj/kind=noun !obj/key=书|电视|电影|报|报纸 !prev/key=让|给
    do: say=take_a_look obj/before=at
  - example: 我看看。
    when: repeat=tentative key=看|瞧 !obj/pos !ccomp/pos !prev/pos=VERB
    right:
      - word?: key=吧
      - word: key=@edge
    do: say=take_a_look
  - example: 你试试吧。
    when: repeat=tentative key=试 !obj/pos !prev/key=再|来
    right:
      - word?: key=看
      - word?: key=吧
      - word: key=@edge
    do: say=give_it_a_try
  - example: 我们休息休息吧。
    when: repeat=tentative key=@lasting !obj/pos
    right:
      - word?: key=吧
      - word: key=@edge
    do: suffix=for_a_while
  - example: 你可以去锻炼锻炼。
    when: repeat=tentative !obj/pos !ccomp/pos !key=想|看|试|散步|说|问 head/pos=VERB
    right:
      - word: key=@edge
    do: suffix=a_little

  # A vivid state is already absolute: it takes no degree adverb and no comparison, and gets no second "very".
  - example: 房间很干干净净。
    left:
      - word: key=@degree
    when: repeat=vivid
  - example: 他比我高高大大。
    when: repeat=vivid obl/dep/key=比
  - example: 孩子们高高兴兴地回家了。
    when: repeat=vivid key=高兴|开心|快乐 !rel=root
    right:
      - particle: key=地|的
      - word: kind=verb
    do: only=happily particle/only=
  - example: 他认认真真地写字。
    when: repeat=vivid rel=advmod pos=ADJ
    right:
      - word: key=地
    do: form=adverb
  - example: 房间干干净净的。
    when: repeat=vivid pos=ADJ rel=root|conj|parataxis nsubj/pos !cop/pos
    right:
      - particle?: key=的
      - word: key=@edge
    do: reword=be_very nsubj/rank=10 particle/only=
  - example: 她把房间打扫得干干净净。
    left:
      - word: key=得
    when: repeat=vivid pos=ADJ
    right:
      - particle?: key=的
      - word: key=@edge
    do: prefix=very particle/only=

  # A repeated measure means each one, or many of them.
  - example: 他天天跑步。
    when: repeat=distributive key=天|日
    do: only=every_day
  - example: 这里年年下雪。
    when: repeat=distributive key=年
    do: only=every_year
  - example: 人人都喜欢她。
    when: repeat=distributive key=人
    do: only=everyone
  - example: 家家都有电视。
    when: repeat=distributive key=家|户
    do: only=every_family
  - example: 他次次都迟到。
    when: repeat=distributive key=次|回
    do: only=every_time
  - example: 敌人步步后退。
    when: repeat=distributive key=步
    do: only=step_by_step
  - example: 一箱箱的苹果
    when: repeat=distributive key=@container
    right:
      - particle?: key=的
      - noun: kind=noun
    do: form=plural on=noun,nmod rank=30 after=of particle/only= noun/form=plural
  - example: 学生个个都很聪明。
    left:
      - word: kind=thing
    when: repeat=distributive key=@measure
    right:
      - particle: key=都
    do: only= particle/say=all
  - example: 个个都很聪明。
    when: repeat=distributive key=@measure
    right:
      - particle: key=都
    do: only=every_one particle/only=
  - example: 条条道路通向北京。
    when: repeat=distributive key=@measure
    right:
      - particle?: key=的
      - noun: kind=noun
    do: only= particle/only= noun/form=plural
  - example: 他们个个地走了。
    when: repeat=distributive key=@measure
    right:
      - particle?: key=地
      - word: pos=VERB
    do: only=one_by_one particle/only= rank=70

  # A repeat that the segmenter left as two words is still said once.
  - example: 我真的真的很累。
    left:
      - word: pos=VERB|ADJ|ADV
    when: repeat=adjacent pos=VERB|ADJ|ADV
    do: only=

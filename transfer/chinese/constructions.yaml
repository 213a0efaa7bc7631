# Chinese constructions in English. Model-written. The notation is in ../rules/README.md.

# A lone answer.
answer:
  - example: 不对。
    left:
      - word: key=^
    when: key=否|不|不是|没有|不对
    right:
      - word: key=@stop
    do: only=no
  - example: 对。
    left:
      - word: key=^
    when: key=是|对|是的
    right:
      - word: key=@stop
    do: only=yes
  - example: 是的。
    left:
      - word: key=^
    when: key=是|对
    right:
      - this: key=的
      - word: key=@edge
    do: this/only=yes

# A-not-A asks what 吗 does, so the second half goes.
choice:
  - example: 这是不是你的伞？
    left:
      - subject+: kind=np
      - verb: key=是
    when: key=不是 kind=asked
    right:
      - word: kind=word
    do: only=
  - example: 他有没有妹妹？
    left:
      - subject: key=@personal
      - verb: key=有
    when: key=没有 kind=asked
    right:
      - word: kind=np
    do: only= subject/before=do verb/say=have
  - example: 这个问题重要不重要？
    left:
      - subject+: kind=np
      - verb: pos=ADJ
      - this: key=不
    when: repeat=apart kind=asked
    do: this/only= verb/prefix=be
  - example: 他们参加不参加比赛？
    left:
      - subject+: kind=np !class=time
      - verb: pos=VERB
      - this: key=不|没
    when: repeat=apart kind=asked
    do: this/only= subject/before=do subject/form=subject verb/form=base
  - example: 现在走不走？
    left:
      - verb: pos=VERB|ADJ|AUX
      - this: key=不|没
    when: repeat=apart kind=asked
    do: this/only=
  - example: 你能不能帮我？
    left:
      - subject: key=@personal
      - verb: pos=AUX
    when: repeat=negated initial=不 kind=asked
    do: only= verb/rank=8 subject/rank=10
  - example: 你吃不吃鱼？
    left:
      - subject+: kind=np !class=time
      - verb: pos=VERB
    when: repeat=negated initial=不|没 kind=asked
    do: only= subject/before=do subject/form=subject verb/form=base
  - example: 明天去不去？
    left:
      - word: pos=VERB
    when: repeat=negated initial=不 kind=asked
    do: only=

# Yes-no questions invert. The models know how with a pronoun.
invert:
  - example: 孩子会游泳吗？
    left:
      - word: key=^
      - word*: kind=np
    when: rel=nsubj !pos=PRON kind=yes-no head/rel=root
    right:
      - auxiliary: key=会|能|可以 rel=aux
    do: auxiliary/only=can auxiliary/rank=8 rank=10 head/before= head/prefix= head/form=base
  - example: 那个女孩是你的同学吗？
    left:
      - word: key=^
      - word*: kind=np
    when: rel=nsubj !pos=PRON kind=yes-no head/rel=root
    right:
      - auxiliary: key=是 rel=cop
    do: auxiliary/rank=8 rank=10
  - example: 你妹妹喜欢音乐吗？
    left:
      - word: key=^
      - word*: kind=np
    when: rel=nsubj !pos=PRON kind=yes-no head/rel=root
    right:
      - word: pos=VERB rel=root !key=有|在|是
    do: before=do rank=10 head/form=base

# A phrase with a wh-word goes to the front.
wh:
  - example: 你有几个孩子？
    when: key=几
    right:
      - measure: key=@measure
      - noun: kind=noun rel=obj head/rel=root head/nsubj/pos !head/aux/key=@modal
      - word: key=@asks
    do: only=how_many measure/only= noun/form=plural noun/rank=5 noun/before= noun/head/before=
      noun/head/nsubj/rank=10 noun/head/nsubj/before=do noun/head/nsubj/form=subject noun/head/form=base
  - example: 学校有多少老师？
    when: key=多少
    right:
      - noun: kind=noun !key=钱|时间|水 rel=obj head/rel=root head/nsubj/pos !head/aux/key=@modal
      - word: key=@asks
    do: only=how_many noun/form=plural noun/rank=5 noun/before= noun/head/before=
      noun/head/nsubj/rank=10 noun/head/nsubj/before=do noun/head/nsubj/form=subject noun/head/form=base
  - example: 你喜欢什么颜色？
    when: key=哪|什么|哪个|哪些 kind=asked !kind=yes-no head/rel=obj head/head/rel=root
      head/head/nsubj/pos !head/head/aux/key=@modal|想|要|想要 !head/head/key=是|有|叫|@happening
      !head/key=时候
    do: head/rank=5 head/before= head/head/before= head/head/nsubj/rank=10 head/head/nsubj/before=do
      head/head/form=base
  - example: 你想看什么电影？
    when: key=哪|什么|哪个|哪些 kind=asked !kind=yes-no head/rel=obj head/head/rel=root
      head/head/nsubj/pos head/head/aux/key=想|要|想要
    do: head/rank=5 head/before= head/head/before= head/head/nsubj/rank=10 head/head/nsubj/before=do
  - example: 你在找谁？
    when: key=什么|谁|哪里|哪儿 kind=asked !kind=yes-no rel=obj head/rel=root head/nsubj/pos
    do: rank=5 head/nsubj/rank=10
  - example: 孩子们在哪儿踢球？
    left:
      - word: key=^
      - subject+: kind=np
      - preposition: key=在
    when: key=哪里|哪儿
    right:
      - verb: pos=VERB|NOUN !key=@happening
      - word: key=@asks
    do: subject/on=verb,nsubj on=verb,obl preposition/on=this,case preposition/only= only=where
      rank=5 subject/rank=10 subject/before=do subject/form=subject verb/before= verb/form=base
  - example: 他们几点关门？
    left:
      - subject: key=@personal
    when: key=几
    right:
      - this: key=点
      - verb: pos=VERB kind=asked
    do: this/phrase this/on=verb,obl this/only=what_time this/rank=5 subject/rank=10
      subject/before=do subject/form=subject verb/before= verb/form=base

# Of a pair of conjunctions English keeps one.
pair:
  - example: 尽管下雨，但比赛没有停。
    left:
      - word: key=@although
      - word+: kind=word
      - word: key=@comma
    when: key=@but
    do: only=
  - example: 虽然他每天早上都在公园里和几个老朋友一起跑一个小时的步，但是他还是很胖。
    left:
      - word: key=@although
      - word+: kind=word
      - word+: kind=word
      - word: key=@comma
    when: key=@but
    do: only=
  - example: 因为下雨，所以我们没去。
    left:
      - word: key=@because
      - word+: kind=word
      - word*: kind=word
      - word: key=@comma
    when: key=@so
    do: only=
  - example: 她不但会唱歌，而且还会跳舞。
    left:
      - word: key=不但|不仅
      - word+: kind=word
      - word: key=@comma
    when: key=而且|并且
    right:
      - this?: key=还|也
    do: this/only=but_also
  - example: 如果你同意，那么我们就开始。
    left:
      - word: key=@if
      - word+: kind=word
      - word*: kind=word
      - word: key=@comma
    when: key=那么|那|则 !rel=det|nsubj
    do: only=

# The object of 把 follows the verb, and the agent of 被 takes "by".
ba:
  - example: 我们把他当作朋友。
    when: key=把|将 rel=case head/rel=obl:patient head/head/key=@regarding head/head/obj/pos
    do: only= head/head/say=regard head/rank=55 head/form=object head/head/obj/rank=60
      head/head/obj/before=as
  - example: 请把书放到桌子上。
    when: key=把|将 rel=case head/rel=obl:patient !head/head/obj/pos
    do: only= head/rank=55 head/form=object head/head/nsubj/rank=10
  - example: 他把水变成冰。
    when: key=把|将 rel=case head/rel=obl:patient head/head/obj/pos
      !head/head/key=给|告诉|@regarding head/head/final=到|成|进|入
    do: head/rank=55 head/head/obj/rank=60

bei:
  - example: 他被人骗了。
    when: key=被
    right:
      - agent+: kind=np
      - word?: key=所
      - verb: kind=verb
    do: agent/phrase agent/on=verb,obl:agent on=verb,aux:pass agent/rank=70 agent/before=by
      agent/form=object verb/form=participle
  - example: 她被小偷吓坏了。
    when: key=被
    right:
      - agent: pos=ADV !key=@degree !key=@negation class=person|name
      - verb: kind=verb
    do: only=be rank=20 agent/rank=70 agent/before=by verb/form=participle
  - example: 他被严重警告了。
    when: key=被
    right:
      - word+: pos=ADV
      - verb: kind=verb
    do: only=be rank=20 verb/form=participle

# A clause with 的 follows its noun.
relative:
  - example: 我听到了孩子唱歌的声音。
    when: rel=acl:relcl head/key=声音|样子|时候
  - example: 他写下了自己在北京大学四年学习生活的经历。
    when: rel=acl:relcl dep/key=的 nsubj/pos=PRON !form !ranked head/kind=noun
    do: rank=80 before= nsubj/rank=10
  - example: 妈妈做的菜很好吃。
    when: rel=acl:relcl dep/key=的 nsubj/pos !form !ranked head/kind=noun !obj/pos !long
      !head/class=time
    do: rank=80 nsubj/rank=10
  - example: 住在隔壁的男人是医生。
    when: rel=acl:relcl dep/key=的 pos=VERB !nsubj/pos !form !ranked head/class=person
      dep/rel=obj|obl|aux|xcomp|ccomp
    do: rank=80 before=who
  - example: 他有解决问题的能力。
    when: rel=acl:relcl dep/key=的 pos=VERB !nsubj/pos !form !ranked head/key=@ability
    do: rank=80 before=to form=base
  - example: 这是一台能洗衣服的机器。
    when: rel=acl:relcl dep/key=的 pos=VERB !nsubj/pos !form !ranked head/kind=noun
      dep/rel=aux|advmod !dep/key=了|被 dep/rel=obj|xcomp|ccomp
    do: rank=80 before=that
  - example: 这是一本介绍中国的书。
    when: rel=acl:relcl dep/key=的 pos=VERB !nsubj/pos !form !ranked head/kind=noun
      dep/rel=obj|xcomp|ccomp
    do: rank=80
  - example: 从北京来的火车晚点了。
    when: rel=acl:relcl dep/key=的 pos=VERB !ranked head/kind=noun dep/rel=obl
    do: rank=80

article:
  - example: 我昨天买的书很贵。
    left:
      - word: key=^
      - word: key=@personal
      - word*: kind=plain
    when: rel=acl:relcl ranked
    right:
      - word: key=的
      - noun: pos=NOUN rel=nsubj !det/pos !nummod/pos !amod/pos
    do: noun/prefix=the

free-relative:
  - example: 我相信你说的话。
    left:
      - subject: key=@personal
    when: key=说|讲 rel=ccomp
    right:
      - particle: key=的话
      - word: key=@stop
    do: particle/only= before=what

# Between nouns, 的 is "'s" after people and "of" after things.
genitive:
  - example: 玛丽的猫很可爱。
    when: rel=nmod pos=PROPN case/key=的 class=person|name !final=@placelike !head/rel=nmod
      !prev/pos=ADP !head/dep/pos=NUM !long !conj/pos head/kind=noun !dep/pos=ADP
    do: rank=30 after='s case/only= head/det/rank=35
  - example: 我认识教数学的老师。
    when: rel=nmod kind=noun case/key=的 !class=person|time|span !pos=PROPN head/kind=noun
      !dep/pos=ADP !dep/key=@localiser !nummod/pos dep/rel=det|nmod|amod|conj|acl:relcl
    do: rank=70 before=of
  - example: 这是汤姆和他的两个弟弟与邻居家孩子的照片。
    when: rel=nmod kind=noun case/key=的 long head/kind=noun !dep/pos=ADP !dep/key=@localiser
    do: rank=70 before=of

title:
  - example: 史密斯教授来了。
    left:
      - word: pos=PROPN !class=place !final=@placelike rel=nmod|compound|appos
    when: key=@title pos=NOUN
    right:
      - word: '!kind=noun'
    do: prev/rank=55 prev/before=

list:
  - example: 他买了苹果、香蕉等水果。
    left:
      - word: kind=thing
      - word: key=、
      - word+: kind=np
    when: key=等 !fixed
    right:
      - noun*: kind=np
      - noun: kind=noun
      - word: '!kind=np'
    do: only=and_other

pronoun:
  - example: 他的房间比我的干干净净。
    when: key=它|他|她|他们|它们|我们|你|您|我 rel=nmod|det case/key=的 head/kind=noun
      !prev/key=对|对于 !dep/pos=ADP
    do: form=possessive rank=20 head/prefix=
  - example: 我妈妈是老师。
    when: key=我|你|您|他|她 rel=nmod next/key=@female|@male|哥哥|朋友 !next/pos=PRON
    do: form=possessive

conjunct:
  - example: 村里有一位老人，每天种菜。
    when: rel=conj side=after kind=thing
    do: rank=85

apposition:
  - example: 著名歌手玛丽·史密斯今天到达上海。
    when: rel=appos side=before
    do: rank=20

# 是…的 only stresses the circumstances of something past.
cleft:
  - example: 我是昨天来的。
    left:
      - subject: kind=thing
    when: key=是
    right:
      - word: class=time
      - verb: kind=verb
      - particle: key=的
      - word: key=@stop
    do: only= particle/only=

# 来说 only closes the phrase that 对 opens.
viewpoint:
  - example: 对孩子们来说，这很难。
    left:
      - preposition: key=对|对于
      - object+: kind=word
      - this: key=来|而
    when: key=说|言
    do: preposition/only=for preposition/rank=-300 this/only=

# 来 after a length of time says how long something has gone on.
span:
  - example: 几十年来，这里一直很安静。
    left:
      - word: key=^
      - length+: kind=np !fixed
      - unit: key=年|世纪|月|天|周
    when: key=来|以来 prev/prev/initial=几|数|多|个|十|百|千
    right:
      - word: key=@comma
    do: only=for rank=-300

# Localisers and coverbs.
localiser:
  - example: 我到家时，他在睡觉。
    when: key=@when rel=mark head/pos=VERB|ADJ !head/dep/key=当|在|每当 head/nsubj/pos
    do: only=when rank=-300 head/before=
  - example: 吃完晚饭后，我们去散步。
    when: key=@after rel=mark head/pos=VERB !head/nsubj/pos !head/dep/key=在 head/obj/pos
    do: head/form=gerund
  - example: 在比赛结束后，我们回家了。
    left:
      - preposition: key=在
      - word+: kind=plain
    when: key=@after rel=mark|case head/dep/key=在
    do: preposition/only= only=after rank=-300 head/before=
  - example: 在离开之前，请关灯。
    left:
      - preposition: key=在
      - word+: kind=plain
    when: key=@before rel=mark head/pos=VERB head/dep/key=在
    do: preposition/only= only=before rank=-300 head/before=
  - example: 银行在学校和医院之间。
    when: key=在 rel=case
    right:
      - object+: kind=nps
      - localiser: key=之间 rel=case
    do: only=between rank=-300 localiser/only= object/before=
  - example: 猫在桌子下睡觉。
    when: key=在 rel=case
    right:
      - object*: kind=np
      - object: key=桌子|床|树|桥|椅子|车|沙发
      - localiser: key=下|下面|底下
    do: only=under rank=-300 localiser/only= object/before=

coverb:
  - example: 从学校步行到医院要多长时间？
    when: key=从 rel=case head/rel=obl head/head/pos=VERB head/head/dep/key=到 head/head/obj/pos
    do: head/rank=58 head/head/obj/rank=60
  - example: 我从北京飞到上海。
    when: key=从 rel=case head/rel=obl head/head/pos=VERB head/head/obl/dep/key=到 !prev/key=@edge
    do: head/rank=58 head/head/obl/rank=60
  - example: 他用筷子吃饭。
    when: key=对|向|跟|与|为|用 rel=case head/rel=obl head/side=before head/head/pos=VERB
      !head/key=@wh !head/head/obj/key=@wh !prev/key=@edge prev/pos
    do: head/rank=70 head/head/obj/rank=60
  - example: 虽然他每天早上都在公园里和几个老朋友一起跑一个小时的步，但是他还是很胖。
    when: key=在 rel=case head/rel=obl head/side=before head/head/pos=VERB !head/key=@wh
      !head/head/obj/key=@wh !prev/key=@edge prev/pos
    do: head/rank=72 head/head/obj/rank=60

time:
  - example: 这三年，城市变了很多。
    left:
      - word: key=^
      - word*: kind=np
    when: key=年|月|世纪|年代 !dep/pos=ADP rel=nmod:tmod|obl !fixed prev/pos=NUM
    right:
      - word: key=@comma
    do: before=in

# Complements of direction, result, possibility and degree.
direction:
  - example: 蜜蜂飞进来了。
    left:
      - word: key=@moving
    when: key=进来|进去
    right:
      - word: '!kind=np'
    do: only=in rank=55
  - example: 孩子们跑出去了。
    left:
      - word: key=@moving
    when: key=出来|出去
    right:
      - word: '!kind=np'
    do: only=out
  - example: 他们逃回去了。
    left:
      - word: key=@moving
    when: key=回来|回去
    right:
      - word: '!kind=np'
    do: only=back rank=55
  - example: 气球飞上去了。
    left:
      - word: key=@moving
    when: key=上来|上去
    right:
      - word: '!kind=np'
    do: only=up
  - example: 他冲下去了。
    left:
      - word: key=@moving
    when: key=下来|下去
    right:
      - word: '!kind=np'
    do: only=down
  - example: 球滚过去了。
    left:
      - word: key=@moving
    when: key=过来|过去
    right:
      - word: '!kind=np'
    do: only=over

result:
  - example: 她坚持住了。
    left:
      - word: pos=VERB
    when: key=@light-result pos=VERB rel=mark|compound:vv !prev/key=看|听|睡
    do: only=

potential:
  - example: 我吃得完这碗饭。
    left:
      - verb: pos=VERB
    when: key=得
    right:
      - result: key=完|动|下|住|开|了 !rel=root
      - word: '!pos=ADJ'
    do: on=verb,aux only=can rank=40 result/only= verb/form=base

extent:
  - example: 他累得走不动了。
    left:
      - subject: key=@personal rel=nsubj
      - adjective: key=累|忙|饿|冷|热|困|高兴|激动|紧张|害怕|生气
    when: key=得
    right:
      - word: pos=VERB
    do: adjective/prefix=be_so only=that adjective/rank=20

# Comparison.
than:
  - example: 他比我大三岁。
    when: key=比 rel=case head/head/pos=ADJ head/head/obj/nummod/pos
    do: only=than rank=-300 head/rank=70 head/before= head/head/form=comparative
      head/head/obj/rank=45 head/head/obj/before=
  - example: 他比我高高大大。
    when: key=比 rel=case head/head/pos=ADJ !head/head/dep/key=更|还
    do: head/rank=70 head/head/form=comparative

most:
  - example: 这个办法最简单。
    when: key=最 rel=advmod
    right:
      - adjective: pos=ADJ
    do: rank=45

# A topic that is the verb's object goes back after it.
topic:
  - example: 这本书我看过。
    left:
      - word: key=^
      - word: key=@demonstrative
      - word*: kind=np
    when: rel=obl|dislocated|nsubj kind=noun !class=time|place|person !case/pos head/pos=VERB
      !head/obj/pos !head/ccomp/pos !head/xcomp/pos
    right:
      - subject: key=@personal rel=nsubj
    do: rank=60 subject/rank=10
  - example: 所有作业我都做完了。
    left:
      - word: key=^
      - word: key=很多|许多|所有
      - word*: kind=np
    when: rel=obl|dislocated|nsubj kind=noun !class=time|place|person !case/pos head/pos=VERB
      !head/obj/pos
    right:
      - subject: key=@personal rel=nsubj
    do: rank=60 subject/rank=10

# 有 after a place says that something is there.
exist:
  - example: 冰箱里没有牛奶。
    left:
      - word: key=@localiser rel=case
    when: key=没有 rel=root obj/pos !nsubj/pos !kind=asked
    right:
      - object: kind=noun !key=人
    do: only=there_is_no obl/rank=70 obj/rank=60 obj/before=
  - example: 房间里没有人。
    left:
      - word: key=@localiser rel=case
    when: key=没有 rel=root !nsubj/pos !kind=asked
    right:
      - object: key=人
      - word: key=@edge
    do: only=there_is object/only=nobody obl/rank=70 obj/rank=60
  - example: 桌子上有一本书。
    left:
      - word: key=@localiser rel=case
    when: key=有 rel=root obj/pos !nsubj/pos !kind=asked
    do: obl/rank=70 obj/rank=60

# A predicate adjective needs a copula, which 很 only stands in for.
copula:
  - example: 天气很冷，我们不想出门。
    left:
      - word: kind=thing rel=nsubj !pos=PRON
    when: key=很 rel=advmod head/pos=ADJ head/rel=root !kind=asked
    right:
      - word: pos=ADJ
      - word: key=@comma
    do: only=be
  - example: 这个房间干净。
    left:
      - word: key=@demonstrative|的|们
      - word*: kind=np
      - word: kind=thing rel=nsubj !pos=PRON
    when: pos=ADJ rel=root|conj|parataxis !cop/pos !kind=asked !dep/key=了 !initial=很|不
      !dep/rel=aux|obl
    right:
      - word: key=@edge
    do: prefix=be nsubj/rank=10
  - example: 房间也干净。
    left:
      - word: kind=thing rel=nsubj
    when: key=都|也 !kind=asked
    right:
      - adjective: pos=ADJ rel=root !cop/pos !initial=很|不
      - word: key=@edge
    do: adjective/prefix=be adjective/nsubj/rank=10

# What someone is told to be: the adjective is an infinitive, and needs its copula too.
urging:
  - example: 教练告诉我们要勇敢。
    left:
      - verb: key=@urging|告诉|提醒|警告 pos=VERB
      - person+: kind=person
      - modal: key=要
    when: rel=xcomp|ccomp pos=ADJ !initial=很|不
    right:
      - word: key=@edge
    do: person/on=verb,obj person/rank=60 person/form=object modal/only=
      on=verb,xcomp rank=90 reopen=to_be reword=
  - example: 他劝我冷静。
    left:
      - verb: key=@urging pos=VERB
      - person: kind=person
    when: rel=xcomp|ccomp pos=ADJ !initial=很|不
    right:
      - word: key=@edge
    do: person/on=verb,obj person/rank=60 person/form=object
      on=verb,xcomp rank=90 reopen=to_be reword=

# English counts without classifiers.
classifier:
  - example: 我买了三本书。
    left:
      - word: pos=NUM !key=一 !key=几
    when: key=@measure rel=clf
    right:
      - word: kind=noun
    do: only=

# A comma stays after an opening phrase, and 这 after one takes up the whole clause before.
comma:
  - example: 然而，他没有来。
    left:
      - word: key=^
      - word: key=然而|不过|因此|此外|另外|例如|比如|同时|当然|后来|最后|当时|如今|目前|今天|昨天
    when: key=@comma
    do: say=,
  - example: 在战争期间，他住在乡下。
    left:
      - word: key=@localiser|来说|的话
    when: key=@comma !next/key=@link
    do: say=,

which:
  - example: 他每天迟到，这让老师很生气。
    left:
      - word: kind=word !key=说|言|@localiser
      - comma: key=@comma
    when: key=这 rel=nsubj
    right:
      - word: '!kind=np !key=是 !key=就'
    do: only=which

saying:
  - example: 警方称，没有人受伤。
    when: key=称 !prev/key=据|被|又|也|简
    right:
      - word: key=@comma|:|：
    do: say=said
  - example: “我们很高兴，”这位父亲表示。
    left:
      - word: kind=thing
    when: key=表示|称
    right:
      - word: key=@stop
    do: say=said

reported:
  - example: 他表示，公司不会裁员。
    when: key=表示|称|声称|指出|认为|宣布|发现|显示|表明|补充|透露 !prev/key=据
    right:
      - comma: key=@comma
      - word: '!key=“|"|「'
    do: comma/only=that

# What commas part stays in order.
order:
  - example: 他告诉我，明天再来。
    when: rel=root|conj|parataxis|advcl|ccomp|xcomp|csubj dep/pos
    do: keep

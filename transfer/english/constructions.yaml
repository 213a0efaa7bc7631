# English constructions in Chinese. Model-written. The notation is in ../rules/README.md.

# Questions keep their wh-word where the answer would be, and only yes-no questions take 吗.
question:
  - example: Which bus goes to the airport?
    when: key=@wh !prev/pos=VERB|NOUN|PROPN|PRON|ADJ|ADV|AUX|PART|NUM|DET end/key=?
      !head/rel=advcl|acl:relcl|ccomp !acl:relcl/pos
    do: end/only=? end/head/after= end/head/obj/after= end/head/xcomp/after=
      end/head/xcomp/obj/after= end/head/advmod/after= end/prev/after=

wh:
  - example: Why are you late?
    when: key=why|when|how !prev/pos end/key=? head/rel=root !head/obj/pos
    do: head/suffix=
  - example: Which one do you want?
    when: key=which rel=det head/key=one
    do: only=哪 head/only=个
  - example: Which bus goes to the airport?
    when: key=which rel=det head/head/mood=interrogative head/tag=NN
    do: say=哪
  - example: Nobody knows whether the shop is open.
    when: key=whether|if rel=mark head/rel=ccomp head/nsubj/pos !head/dep/key=not !next/key=or
      head/head/lemma=wonder|ask|know|check|see|decide|determine|doubt|tell|sure|clear
    do: only=是否 rank=15 head/nsubj/rank=10

# Relative clauses and of-phrases go before the noun. A clause after a comma reads better where it is.
relative:
  - example: The man who lives next door is a doctor.
    when: key=@relative tag=WP|WDT|WRB head/rel=acl:relcl !rel=det|obl
    do: only=
  - example: I know a girl whose father is a pilot.
    when: key=whose head/head/rel=acl:relcl
    do: only=
  - example: I know a girl whose father is a pilot.
    when: rel=acl:relcl head/pos=NOUN|PROPN !long !punct/side=before !head/next/key=,
    do: rank=30 after=的 head/case/rank=-100 head/cop/rank=20 head/nsubj/rank=10

of:
  - example: We need a change of mind.
    when: rel=nmod mark=of head/pos=NOUN !listed !long
      !head/lemma=@partitive
      !head/nummod/pos
    do: rank=30

# The word model would rather leave a demonstrative out than choose its classifier, which a later stage adds.
pointing:
  - example: I like that song.
    when: key=that rel=det head/rel=obj|obl !head/class=time|date|unit
    do: say=那
  - example: Please wash those cups.
    when: key=those rel=det head/rel=obj|obl head/pos=NOUN !head/nummod/pos
    do: say=那些

# "be going to" is a future, and no one goes anywhere.
future:
  - example: She is going to sell the house.
    when: key=going next/key=to xcomp/pos=VERB|ADJ|NOUN xcomp/mark/key=to aux/lemma=be
      !dep/key=not|n't|never
    do: say=要 aux/only= next/only= suffix= prefix=
  - example: We are not going to win.
    when: key=going next/key=to xcomp/pos=VERB|ADJ|NOUN xcomp/mark/key=to aux/lemma=be
    do: say=会 aux/only= next/only= suffix= prefix=

# An adjective of faith or nationality is a noun in Chinese, and needs 是 as any noun does.
copula:
  - example: Most of the villagers are Buddhist.
    when: key=is|are|was|were|am rel=cop head/key=@affiliation !head/dep/key=not|n't|never
    do: say=是

# A part of a place follows its name.
region:
  - example: They grow tea in northern India.
    when: key=northern|southern|eastern|western|central|northeastern|northwestern|southeastern|southwestern
      rel=amod head/pos=PROPN next/pos=PROPN !prev/key=the !head/key=europe|africa|asia|america|australia
    do: rank=55 after=

# The first "as" of a comparison says nothing of its own.
as:
  - example: Keep the answer as short as possible.
    left:
      - first: key=as
      - quality: pos=ADJ|ADV !key=soon|much|many|far
    when: key=as
    right:
      - this: key=possible
    do: first/only=尽可能 first/rank=45 this/only=

# Dummy subjects, existentials and quotations.
dummy:
  - example: It is raining.
    when: key=it rel=nsubj head/lemma=@weather
    do: only= head/cop/only= head/aux/rank=20
  - example: '"It is late," said the driver.'
    when: key=it rel=expl
    do: only=
  - example: It is time to leave.
    when: key=it rel=nsubj head/key=time !head/det/pos
    do: only=
  - example: It is the oldest bridge in the city.
    when: key=it rel=nsubj head/pos=NOUN head/cop/pos head/det/pos !head/case/pos
    do: say=这
  - example: It was cold yesterday.
    when: key=it rel=nsubj head/key=@climate
    do: only=天气 head/cop/only=
  - example: It is difficult to learn Chinese.
    when: rel=csubj side=after mark=to !head/advcl/pos head/pos=ADJ head/expl/key=it !long
    do: rank=10 coverb= head/cop/only= head/advmod/rank=40

no:
  - example: There is no water in the bottle.
    when: key=no rel=det|advmod head/head/expl/key=there head/head/key=is|are|was|were|'s|be|been
    do: only= head/head/only=没有 head/head/expl/only=
  - example: He has no friends.
    when: key=no rel=det head/rel=obj head/head/lemma=have !head/lemma=idea|need|choice|doubt
    do: only= head/head/only=没有

exist:
  - example: There is a cat under the table.
    when: key=there rel=expl head/lemma=be head/nsubj/side=after
    do: head/nsubj/rank=60
  - example: There is a concert in the park tonight.
    when: rel=obl role=place|location mark=in|on|at|under|near|behind|beside head/expl/key=there
      !long
    do: rank=8

quotation:
  - example: '"We are ready," said the teacher.'
    when: rel=nsubj side=after head/lemma=@saying head/ccomp/side=before
    do: rank=10 before= head/ccomp/rank=5

# Clauses with a conjunction, and the word that answers it in the main clause.
pair:
  - example: Although he was tired, he kept working.
    when: mark=although|though|even_though rel=advcl side=before head/nsubj/pos !head/cc/pos
    do: rank=5 coverb=虽然 head/nsubj/before=但是
  - example: Because it was late, we went home.
    when: mark=because rel=advcl side=before head/nsubj/pos !head/cc/pos
    do: rank=5 coverb=因为 head/nsubj/before=所以
  - example: If it snows, we will stay at home.
    when: mark=if rel=advcl head/nsubj/key=@pronoun head/aux/key=will|'ll|would !head/negated
      !head/mood=interrogative
    do: rank=5 head/nsubj/rank=10 head/nsubj/after=就
  - example: Call me if you need help.
    when: mark=if|unless rel=advcl !long
    do: rank=5
  - example: She smiled when she saw the baby.
    when: mark=when|while rel=advcl role=time side=after nsubj/pos !long head/pos=VERB
      !head/lemma=know|remember|tell|ask|wonder
    do: rank=5 coverb=当 after=时_,
  - example: He washed his hands before he ate.
    when: mark=before rel=advcl side=after !long !listed
    do: rank=10 coverb=在 after=之前
  - example: She called after we left.
    when: mark=after rel=advcl side=after !long !listed
    do: rank=10 coverb=在 after=之后

# 把 and 被.
ba:
  - example: Don't put anything on the shelf.
    when: rel=obj side=after head/lemma=@placing head/obl/role=goal !long !head/compound:prt/pos
    do: rank=45 before=把 head/suffix= head/prefix=
  - example: They see the plan as a threat.
    when: rel=obj side=after head/lemma=@regarding head/obl/mark=as !long
    do: rank=45 before=把
  - example: She turned the garage into an office.
    when: rel=obj side=after head/lemma=@changing head/obl/mark=into !long
    do: rank=45 before=把
  - example: Here they are, cried the girl.
    when: rel=obj side=after head/pos=VERB !head/obl/role=goal|recipient|complement !head/xcomp/pos
      !head/compound:prt/pos
    do: rank=60

bei:
  - example: This bridge was designed by a French engineer.
    when: rel=obl:agent
      head/lemma=@creating
      !long
    do: rank=44 coverb=由 head/aux:pass/only= head/prefix=
  - example: Peter was told by Anna to wait.
    when: rel=obl:agent !long head/nsubj:pass/pos pos=PRON|PROPN
    do: rank=44 coverb=被 head/aux:pass/only=
  - example: He was bitten by a dog.
    when: rel=obl:agent !long head/nsubj:pass/pos class=person|animal
    do: rank=44 coverb=被 head/aux:pass/only=
  - example: Rice is sold by the kilo.
    when: rel=obl:agent !long
    do: rank=44

# 比.
than:
  - example: The tower is taller than ninety metres.
    when: mark=than nummod/pos
  - example: She is taller than her mother.
    when: mark=than rel=obl|nmod|advcl head/tag=JJR|RBR !head/key=more|less|fewer head/cop/pos
    do: rank=35 coverb=比 head/cop/only=
  - example: This book is more interesting than that one.
    when: mark=than rel=obl|nmod|advcl head/pos=ADJ head/advmod/key=more head/cop/pos
    do: rank=35 coverb=比 head/cop/only= head/advmod/rank=40
  - example: He runs faster than his brother.
    when: mark=than rel=obl head/tag=JJR|RBR !head/key=more|less|fewer
    do: rank=35 coverb=比

# 得 and 地.
manner:
  - example: She sings beautifully.
    when: key=@quality rel=advmod side=after head/lemma=@performing !head/obj/pos
      !head/obl/role=goal !dep/pos !key=better|faster !head/mood=imperative !head/negated
    do: rank=70 head/suffix=得 before=很
  - example: The children draw very beautifully.
    when: key=@quality rel=advmod side=after head/lemma=@performing !head/obj/pos
      !head/obl/role=goal !head/mood=imperative dep/pos !dep/key=as
    do: rank=70 head/suffix=得
  - example: She closed the door quietly.
    when: role=manner pos=ADV head/pos=VERB !key=@quality|how|hard|best
      head/dep/role=theme|goal|direction
    do: rank=32

# Aspect.
aspect:
  - example: I have never eaten snake.
    when: key=ever|never rel=advmod head/aspect=perfect head/pos=VERB
    do: head/suffix=过
  - example: Have you ever been to Paris?
    when: key=been rel=cop head/mark=to head/aspect=perfect
    do: only=去_过 rank=40 head/case/only= head/aux/only=
  - example: She is wearing a red hat.
    when: aspect=progressive pos=VERB voice=active lemma=wear|hold|carry obj/pos
    do: suffix=着 aux/only=
  - example: He is reading a novel.
    when: aspect=progressive pos=VERB voice=active rel=root tense=present|past
      lemma=read|write|cook|eat|watch|study|sleep|play|wash|listen|prepare|build|sing
      mood=declarative !negated !obl/pos !advmod/pos !obl:unmarked/pos !conj/pos
    do: prefix=正在 aux/only= suffix=

# Prepositions become coverbs and frames.
coverb:
  - example: We arrived at the station.
    when: rel=obl role=goal mark=in|at head/lemma=arrive
    do: rank=60 coverb= head/say=到达 head/prefix=
  - example: Don't put anything on the shelf.
    when: rel=obl role=goal mark=on|onto head/lemma=@placing class=place
    do: rank=70 coverb=在 after=上
  - example: He put the keys under the bed.
    when: rel=obl role=goal mark=under head/lemma=@placing
    do: rank=70 coverb=在 after=下面
  - example: He put something in the bag.
    when: rel=obl role=goal mark=in head/lemma=@placing lemma=@container
    do: rank=70 coverb=在 after=里
  - example: They planted trees along the road.
    when: mark=along rel=obl head/pos=VERB lemma=@path
    do: rank=38 coverb=沿着
  - example: I agree with the teacher.
    when: rel=obl listed
  - example: We talked in the small room that the manager of the hotel had kept for his oldest guests.
    when: rel=obl long
  - example: She is happy in the village.
    when: rel=obl !head/pos=VERB
  - example: There is a book on the desk.
    when: mark=on rel=obl head/expl/key=there lemma=@surface
    do: coverb= after=上
  - example: There is no water in the bottle.
    when: mark=in rel=obl head/expl/key=there lemma=@container
    do: coverb= after=里
  - example: There is a dog under the bed.
    when: mark=under rel=obl head/expl/key=there class=place
    do: coverb= after=下面
  - example: In the kitchen, she sang a song.
    when: rel=obl side=before
  - example: I wrote to her to come.
    when: rel=obl head/xcomp/side=after
  - example: Anna hid her face with her hands.
    when: role=instrument mark=with
    do: rank=40 coverb=用
  - example: The dog was hit by a truck.
    when: role=instrument
    do: rank=40
  - example: I watched a film with my brother.
    when: role=companion mark=with
    do: rank=35
  - example: I bought a cake for my sister.
    when: role=beneficiary mark=for head/lemma=buy|write|bring|pour|get
    do: rank=42 coverb=给
  - example: She opened the door for the guests.
    when: role=beneficiary mark=for head/lemma=@serving|work|do|play
    do: rank=42 coverb=为
  - example: He borrowed money from the bank.
    when: role=source mark=from rel=obl
      !head/lemma=come|range|suffer|prevent|protect|stop|keep|differ|date
    do: rank=36
  - example: She cried during the film.
    when: mark=during rel=obl !class=unit|time|date
    do: rank=10 coverb=在 after=期间
  - example: She must return the key before Sunday.
    when: role=time rel=obl|obl:unmarked|obl:tmod side=after !mark=until|till
      !head/lemma=@staying|happen|occur
    do: rank=12
  - example: We will arrive tomorrow.
    when: role=time rel=obl|obl:unmarked side=after head/lemma=arrive
    do: rank=12
  - example: They live in the village.
    when: role=place|location rel=obl head/lemma=@staying|be
  - example: He grows potatoes in his garden.
    when: role=place mark=in lemma=@container !head/lemma=@placing
    do: rank=30 coverb=在 after=里
  - example: The boys are running on the beach.
    when: role=place mark=on lemma=@surface
    do: rank=30 coverb=在 after=上
  - example: He opened a shop in the town.
    when: role=place|location mark=in|at class=place !head/lemma=@placing det/pos
    do: rank=30 coverb=在
  - example: I see a man on the bridge.
    when: role=place rel=obl
    do: rank=30
  - example: We walked for three hours.
    when: role=duration mark=for !head/negated !head/obj/pos
    do: rank=65

# What the phrases before the verb are placed among.
frame:
  - example: She called after we left.
    when: rel=@subject side=before head/pos=VERB
    do: rank=10
  - example: She must return the key before Sunday.
    when: key=@modal|not|n't|never !head/xcomp/pos rel=aux|advmod side=before head/pos=VERB
    do: rank=20
  - example: He opened the door and turned on the light.
    when: rel=conj|parataxis side=after head/pos=VERB
    do: rank=90
  - example: He opened the door and turned on the light.
    when: rel=cc side=before head/pos=VERB
    do: rank=0

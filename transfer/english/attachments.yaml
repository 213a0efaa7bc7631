# The parser's commonest wrong attachments, by semantic class. Model-written. The notation is in ../rules/README.md.

split:
  - example: There is a concert in the park tonight.
    when: rel=compound head/key=yesterday|today|tomorrow|tonight head/rel=obl
      head/mark=in|at|on|under|near next/key=yesterday|today|tomorrow|tonight
    do: split=obl role=place next/rel=obl:unmarked next/role=time

lift:
  - example: There is a cat under the table.
    when: rel=nmod listed
  - example: It snows a lot in January.
    when: rel=nmod mark=in|on|at|during|after|before class=time|date head/rel=obj|obl
      head/side=after head/head/pos=VERB !head/class=time|date|unit last
    do: lift=obl role=time
  - example: The boy touched his nose with his finger.
    when: rel=nmod mark=with class=tool|body head/rel=obj !head/class=person|animal
      !head/head/lemma=have|want|need|like|buy last
    do: lift=obl role=instrument
  - example: I watched a film with my brother.
    when: rel=nmod mark=with class=person head/rel=obj|obl head/side=after
      head/head/lemma=@acting|go|walk|visit !head/class=person|abstract last
    do: lift=obl role=companion
  - example: He fixed the bicycle for his son.
    when: rel=nmod mark=for class=person|name|animal head/rel=obj head/head/lemma=@serving last
    do: lift=obl role=beneficiary
  - example: The farmer leads the horses along the path at night.
    when: rel=nmod mark=along head/rel=obj last
    do: lift=obl role=direction
  - example: Don't put anything on the shelf.
    when: rel=nmod mark=in|on|under|into|onto|behind|beside head/rel=obj head/head/lemma=@placing
      !head/head/obl/role=goal|location last
    do: lift=obl role=goal
  - example: Tom grows beans in his garden.
    when: rel=nmod mark=in|at|on|under|near class=place head/rel=obj head/head/lemma=@acting
      !head/amod/tag=JJS last
    do: lift=obl role=place
  - example: There is a dog under the bed.
    when: rel=nmod mark=in|on|at|under|near|behind|beside head/rel=nsubj head/side=after
      head/head/expl/key=there last
    do: lift=obl role=place

role:
  - example: He hid the money under the floor.
    when: mark=in|on|under|into|onto|behind|beside rel=obl role=place|location|direction side=after
      class=place head/lemma=@placing head/obj/pos !head/obl/role=goal
    do: role=goal
  - example: She opened the door for the guests.
    when: mark=for rel=obl class=person|name head/lemma=@serving head/obj/pos
    do: role=beneficiary
  - example: She cut a cake with a knife.
    when: mark=with rel=obl class=tool head/obj/pos !listed
    do: role=instrument
  - example: He keeps a horse in his garden.
    when: mark=in|at rel=obl role=complement class=place head/lemma=@acting head/obj/det/key=a|an
    do: role=place
  - example: They planted trees along the road.
    when: mark=along rel=obl
    do: role=direction

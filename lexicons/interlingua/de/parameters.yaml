# German. docs/interlingua.md says what each parameter sets. Model-written.

# X-bar
categories: [C, I, V, N, P, A, ADV, D, K]
head final: [V, D]
specifiers: {I: [N], N: [DET, D], A: [DEG], ADV: [DEG], D: [N]}
obligatory specifiers: [D]
complements:
  C: [I]
  I: [V]
  V: [N, N N, A, N A, N N A, V, N V]
  P: [N, V, C]
  K: [N, A]
adjuncts:
  C: {left-max: [ADV]}
  V: {left-min: [P, ADV, PRT, NEG], right-max: [C, V, P]}
  N: {left-min: [A, NUM], right-min: [N, P], right-max: [K]}
  A: {right-max: [K]}

# Government and movement
governors: [V, N, A, P, D]
proper governors: [V]
bounding nodes: [I, N]
moved specifiers: {C: [N, P, A, ADV]}
moved adjuncts: {}
traces: [N, P, A, ADV]
empty subjects: no
fronting: [wh, topic]
verb to I: never
verb to C: always
inversion: [experiencer]

# Linking and case
linking: {x: subject, y: acc, z: dat, p: place, a: adj, e: infinitive, preposition: dat}
agent: von

tenses:
  - {means: present, form: present}
  # The past of talk is the perfect, except for states.
  - {means: past, aux: sein, form: present, governs: participle, when: "sein participant|question event !passive !perfect"}
  - {means: past, aux: haben, form: present, governs: participle, when: "participant|question event !sein !passive !perfect"}
  - {means: past, form: past}
  - {means: future, aux: werden, form: present, governs: infinitive}
  - {means: conditional, form: conditional}
  - {means: conditional, aux: werden, form: conditional, governs: infinitive}
  - {means: imperative, aux: lass uns, form: imperative, governs: infinitive, when: WE}
  - {means: imperative, form: imperative}
auxiliaries:
  - {means: perfect, aux: sein, governs: participle, when: sein|passive}
  - {means: perfect, aux: haben, governs: participle, when: "!sein !passive"}
  - {means: prospective, aux: werden, governs: infinitive, when: present}
  - {means: operator}
  - {means: passive, aux: "werden#passive", governs: participle}
unmarked: [progressive]

# The order in which things are written
clause: [connective, SPEC-C, HEAD-C, SPEC-I, HEAD-I, inverted personal, acc personal, dat personal, inverted, sentence, adjunct time, dat,
  acc definite, acc name, adjunct early, adjunct frequency, NEG, adjunct late, other, acc, predicate, adj, governed,
  adjunct Path, place, clause infinitive, PRT, HEAD-V, HEAD-AUX, clause, adjunct THAN, adjunct LIKE]
noun phrase: [DET, D, NUM, A, HEAD-N, other]
commas: [that, clause, question, zu-infinitive]
names: listed

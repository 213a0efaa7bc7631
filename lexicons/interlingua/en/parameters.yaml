# English. docs/interlingua.md says what each parameter sets. Model-written.

# X-bar
categories: [C, I, V, N, P, A, ADV, D, K]
head final: [D]
specifiers: {I: [N], N: [DET, D], A: [DEG], ADV: [DEG], D: [N]}
obligatory specifiers: [D]
complements:
  C: [I]
  I: [V]
  V: [N, N N, A, N A, C, N C, A C, V, N V, A V]
  P: [N, V, C]
  K: [N, A]
adjuncts:
  C: {left-max: [ADV, P]}
  I: {left-min: [ADV], left-max: [NEG]}
  V: {right-min: [P, ADV, PRT], left-max: [ADV, NEG]}
  N: {left-min: [A, NUM], right-min: [P], right-max: [K]}
  A: {right-max: [K]}

# Government and movement
governors: [V, N, A, P, D]
proper governors: [V, P]
bounding nodes: [I, N]
moved specifiers: {C: [N, P, A, ADV]}
moved adjuncts: {}
traces: [N, P, A, ADV]
empty subjects: no
fronting: [wh]
verb to I: auxiliaries
verb to C: questions
support: do

# Linking and case
linking: {x: subject, y: acc, z: dat|to, p: place, a: adj, e: infinitive, preposition: obl}
agent: by
predicate case: acc|nom

tenses:
  - {means: present, form: present}
  - {means: conditional, form: conditional, when: "!negative"}
  - {means: past, form: past}
  - {means: future, aux: will, form: present, governs: base}
  - {means: conditional, aux: would, form: present, governs: base}
  - {means: imperative, aux: let's, form: imperative, governs: base, when: WE}
  - {means: imperative, form: imperative}
auxiliaries:
  - {means: perfect, aux: have, governs: participle}
  - {means: prospective, aux: be, governs: going_to+base}
  - {means: operator}
  - {means: progressive, aux: be, governs: gerund}
  - {means: passive, aux: be, governs: participle}

# The order in which things are written
clause: [connective, sentence, SPEC-C, HEAD-C, SPEC-I, HEAD-I, NEG, adjunct frequency, adjunct early, HEAD-AUX, HEAD-V,
  dat, acc pronoun, PRT, acc, predicate, adj, adjunct Path, place, governed, other, adjunct time, clause]
noun phrase: [DET, D, NUM, A, HEAD-N, other]
names: not in the dictionary

# Spanish. docs/interlingua.md says what each parameter sets. Model-written.

# X-bar
categories: [C, I, V, N, P, A, ADV, K]
head final: []
specifiers: {I: [N], N: [DET], A: [DEG], ADV: [DEG]}
complements:
  C: [I]
  I: [V]
  V: [N, N N, A, N A, A N, C, N C, A C, V, N V, A V]
  P: [N, V, C]
  K: [N, A]
adjuncts:
  C: {left-max: [ADV]}
  I: {left-min: [ADV, NEG, CL], right-min: [CL]}
  V: {right-min: [P, ADV, PRT, CL]}
  N: {left-min: [A, NUM], right-min: [A, P], right-max: [K]}
  A: {right-max: [K]}

# Government and movement
governors: [V, N, A, P]
proper governors: [V]
bounding nodes: [C, N]
moved specifiers: {C: [N, P, A, ADV]}
moved adjuncts: {I: {left-max: [P]}}
traces: [N, P, A, ADV]
empty subjects: yes
fronting: [wh]
verb to I: all
verb to C: never
inversion: [wh, experiencer, inverts]

# Linking and case
linking: {x: subject, y: acc, z: dat, p: place, a: adj, e: infinitive, preposition: obl}
agent: por
case markers: {dat: "a !clitic", acc: "a person|guessed !clitic !unmarked !indefinite determined|name|pronoun"}
doubling: [dat]
enclitic hosts: [infinitive, imperative, gerund]
negative concord: yes
manner: gerund

tenses:
  - {means: present, form: present, when: "!subjunctive"}
  - {means: past, form: imperfect, when: "state|progressive|perfect|prospective !subjunctive !bounded"}
  - {means: past, form: imperfect, when: "progressive|perfect|prospective !subjunctive"}
  - {means: past, form: preterite, when: "!subjunctive"}
  - {means: future, form: future, when: "!subjunctive"}
  - {means: conditional, form: conditional}
  - {means: imperative, aux: vamos, form: imperative, governs: a+infinitive, when: "WE !negative"}
  - {means: imperative, form: imperative, when: "!negative"}
  - {means: imperative, form: subjunctive, when: negative}
  - {means: present, form: subjunctive, when: subjunctive}
  - {means: past, form: past-subjunctive, when: subjunctive}
  - {means: future, form: subjunctive, when: subjunctive}
auxiliaries:
  - {means: perfect, aux: haber, governs: participle}
  - {means: prospective, aux: ir, governs: a+infinitive}
  - {means: operator}
  - {means: progressive, aux: estar, governs: gerund, when: "!simple !state"}
  - {means: passive, aux: ser, governs: passive-participle}
unmarked: [progressive]

# The order in which things are written
clause: [connective, SPEC-C, HEAD-C, sentence, x marked, SPEC-I, adjunct early, NEG, clitic SELF, clitic dat, clitic acc,
  HEAD-I, HEAD-AUX, HEAD-V, enclitic SELF, enclitic dat, enclitic acc, adjunct light, PRT, inverted, acc, predicate, adj,
  dat, adjunct Path, place, governed, other, adjunct time, clause]
noun phrase: [DET, NUM, A before, HEAD-N, A, other]
names: listed

# Chinese, after the tables of Wu, Hsu, Palmer and Tan. What a line adds to them is in its comment. D is 的, Q a
# classifier, L a localiser. docs/interlingua.md says what each parameter sets. Model-written.

# X-bar: tables 1 to 5
categories: [C, I, V, N, P, A, Q, D, ADV, K]   # adds ADV and K, which the paper has within A and N
head final: [N, C, D]                          # adds D: with no complement, its side is of no matter
specifiers:
  I: [N]
  N: [DET, N]
  C: [N]
  D: [N]
  Q: [NUM, DET]                                # adds DET, for 这本书
  A: [DEG]                                     # adds these two
  ADV: [DEG]
obligatory specifiers: [D, Q]
complements:
  V: [N, P, P P, N P, C, P C, C P, A, ADV, V, N N, N V, N C, N A]   # adds the last four
  P: [N, Q, N L, C]                            # adds the last two
  N: [P, C, N, D]
  Q: [N]
  D: [N, D]
  A: [C, N]
  I: [V, A, P, ADV]                            # adds the last two, for 书在桌子上
  C: [I]
  K: [N, A]
adjuncts:
  N: {left-max: [Q, A, D, DET], right-max: [C, K]}        # adds D, DET and K
  V: {left-max: [ADV, NEG], free-max: [P], right-min: [PRT]}   # adds NEG and PRT
  A: {left-max: [ADV, P], right-max: [C, K]}              # adds K
  I: {left-max: [ADV, N, P], left-min: [ADV, NEG, P, N]}  # adds what follows the subject
  C: {left-max: [ADV, N, P]}

# Government and movement: tables 6 to 11. ASP and PAR are the heads of I and C.
governors: [V, N, A, P, Q, D, ASP, PAR]
proper governors: [V, P, ASP]
bounding nodes: [I, N]
moved specifiers: {I: [N], C: [N, P]}
moved adjuncts: {I: {left-max: [ADV, P]}}
traces: [N, P]
empty subjects: yes
fronting: [topic]
verb to I: never
verb to C: never

# Linking and case
linking: {x: subject, y: acc, z: dat, p: place, a: adj, e: base, preposition: obl}
agent: 被

tenses:
  - {means: present, form: plain, when: "!earlier !passive !perfect"}
  - {means: imperative, aux: 让我们, form: imperative, governs: base, when: WE}
  - {means: imperative, form: imperative}
  - {means: past, form: perfective, when: "event !negative !placed !progressive !perfect !passive !no-aspect"}
  - {means: past passive, form: perfective, when: "agent !negative"}
  - {means: present perfect, form: perfective, when: "event !negative !placed !passive !no-aspect"}
  - {means: present perfect, form: experiential, when: "event !placed !passive"}
  - {means: future, aux: 会, form: plain, governs: base}
  - {means: conditional, aux: 会, form: plain, governs: base}
  - {means: past, form: plain}
  - {means: future, form: plain, when: later}
  - {means: present, form: plain}
auxiliaries:
  - {means: prospective, aux: 要, governs: base}
  - {means: operator}
  - {means: progressive, aux: 在, governs: base, when: "event !placed !simple"}
  - {means: passive, aux: 被, governs: base, when: "!agent"}
unmarked: [perfect, progressive, passive]

# The order in which things are written
clause: [connective, adjunct clause, SPEC-C, HEAD-C, sentence, SPEC-I, adjunct time, adjunct early, adjunct frequency, NEG,
  HEAD-I, HEAD-AUX, other, governed, HEAD-V, dat, governed 到, acc, predicate, adj, PRT, place, adjunct late, clause]
noun phrase: [D, DET, Q, NUM, A, HEAD-N, other]
commas: [adjunct]
names: any

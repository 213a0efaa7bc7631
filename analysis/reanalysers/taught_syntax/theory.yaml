# The static part of the domain theory: what no example can change. Model-written.

# Categories of words. A rule that begins with a `particular` one belongs to that word until a second example comes.
interchangeable: N PRON ADJ NUM
particular: V ADV DET GEN AUX TO P COMP CONJ PRT WH WHDET WHADV INTJ

# For each phrase: the daughters that can be its head, and those that can hold its content word, best first.
# `last` takes the rightmost of several. RC is a relative clause, NOM a noun with the modifiers before it.
phrases:
  ROOT: {head: ""}
  S: {head: S VP SQ V AUX}
  SQ: {head: SQ AUX V, content: SQ VP S V ADJP PP NP, last: NP}
  SBAR: {head: SBAR S SQ}
  SBARQ: {head: SBARQ SQ S}
  RC: {head: RC S}
  VP: {head: V AUX TO VP, content: V VP ADJP NP PP SBAR ADVP}
  NP: {head: NOM NP N PRON, last: N}
  NOM: {head: NOM N, last: N}
  PP: {head: P PP, content: PP NP VP S SBAR ADJP ADVP}
  ADJP: {head: ADJP ADJ}
  ADVP: {head: ADVP ADV, last: ADV}
  WHNP: {head: WHNP NOM N NP WH}
  WHPP: {head: P, content: WHNP}
  WHADJP: {head: ADJP ADJ}
  WHADVP: {head: ADV WHADV}

# Features and their values. `word` and `takes` have any value.
features:
  vform: fin bse prp psp pas inf
  num: sg pl
  per: 1 2 3
  case: nom acc
  kind: person animal place time statement thing
  agent: person animal place time statement thing
  word: ""
  takes: ""

head feature convention:
  # A phrase shares these with its head, unless its rule says otherwise.
  verbal: {categories: S SQ SBAR SBARQ VP, features: vform num per agent}
  nominal: {categories: NP NOM WHNP, features: num per case kind}
  relative: {categories: RC, features: vform}
  # These may do without a head. What surrounds them then decides the features named here.
  headless: {ROOT: "", NP: num per, ADVP: "", ADJP: ""}
  # A noun phrase without a head is no person, place or time.
  defaults: {kind: thing}

foot feature principle:
  # A gap passes up through these, and through nothing else.
  through: S SQ SBAR VP PP ADJP
  # What each moved phrase leaves behind.
  fillers: {NP: NP, WHNP: NP, WH: NP, ADJP: ADJP, WHADJP: ADJP}
  # A relative clause shows the agreement of its gap.
  shown by: RC

control agreement principle:
  features: num per
  # Within the phrase, the first of a pair agrees with the nearest second that follows it.
  pairs:
    - {in: S, first: NP, second: VP, subject: first}
    - {in: SQ S SBARQ, first: AUX, second: NP, subject: second}
    - {in: SBARQ S SQ, first: AUX, second: S}
    - {in: NP WHNP, first: DET WHDET NUM, second: NOM N}
    - {in: NP, first: NP, second: RC}
    - {in: VP, first: VP, second: VP, also: vform}

theta criterion:
  # These give a role to each argument after them, up to `most` noun phrases.
  assigners: V AUX P
  arguments: NP ADJP
  most: 2
  # A noun phrase beside one of these has no role unless it is the subject or fills a gap inside.
  clauses: S SQ SBAR
  # Outside these, a lone noun is a noun phrase.
  nominals: NP NOM WHNP
  nouns: N PRON
  # These seldom give their roles away unless they head the phrase, so another reading of the tree comes first.
  last resorts: V psp
  # A passive participle has given up its first object.
  passive: {NP: none, NP+NP: NP, NP+ADJP: ADJP, NP+inf: inf, NP+SBAR: SBAR}
  # What an entry's demand on its subject widens to, before it is dropped.
  wider kinds: [person animal]

# The classes of roles_classes.tsv that make up each kind of noun.
kinds: {person: person, animal: animal, place: place, time: unit time date, statement: statement}

# What makes no difference to whether two sentences are built alike.
modifiers: DET NUM ADJ ADJP ADV ADVP PRT PP GEN INTJ
alike: {NOM: N, PRON: N, WHNP: WH, AUX: V}
# The relations of modifiers that the rules let attach in more than one place.
movable: obl nmod advcl acl

# Other names that a tree may use.
labels: {TOP: ROOT, S-MAJ: S, SINV: SQ, FRAG: ROOT, AP: ADJP, NML: NOM, NX: NOM, "N'": NOM, NBAR: NOM, DP: NP, CP: SBAR}
# Brackets that say nothing to this grammar.
transparent: PRT QP CONJP
# Function tags that make a noun phrase an adverbial, and a clause a noun phrase.
adverbial: TMP ADV VOC EXT
nominal: SBJ NOM

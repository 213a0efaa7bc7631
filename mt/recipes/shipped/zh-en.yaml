format: 1
source: [zh-Hans, zh-Hant, yue]
target: [en]
routes: [domain, partial, neural, interlingua, transfer, gloss]
on_request: [interlingua]
normalisers: [mandarin]
analyser: trained
reanalysers: [theta-grids]
planners:
  - quantities
  - serial-verbs
  - chinese-constructions
  - nominalisation
  - reduplication
  - dropped-subjects
  - personal-names
  - enclosures
transfer: case-roles
decoder: beam
finishers: [unknown-words, english-grammar, english-spelling]
glosser: dictionary

source: [zh-Hans, zh-Hant, yue]
target: [en]
# Tried in order for each sentence. A route that lacks what it needs, such as a domain, is left out.
routes: [domain, partial, interlingua, transfer, gloss]
on_request: [interlingua]
# The stages of the transfer route around its trained models. Their names are those of mt/recipes/stages.py.
reanalysers: [theta-grids]
planners: [quantities, serial-verbs, chinese-constructions, nominalisation, reduplication, dropped-subjects, personal-names]
finishers: [unknown-words, english-grammar, english-spelling]

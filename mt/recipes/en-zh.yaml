source: [en]
target: [zh-Hans, zh-Hant, yue]
# Tried in order for each sentence. A route that lacks what it needs, such as a domain, is left out.
routes: [domain, partial, interlingua, transfer, gloss]
on_request: [interlingua]
# The stages of the transfer route before and after its trained models. Their names are those of mt/recipes/stages.py.
planners: [quantities, attachments, constructions]
finishers: [classifiers, localisers, chinese-negation, questions, cantonese, script]

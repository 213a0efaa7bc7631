format: 1
source: [en]
target: [zh-Hans, zh-Hant, yue]
routes: [domain, partial, neural, interlingua, transfer, gloss]
on_request: [interlingua]
analyser: trained
planners: [labels, quantities, attachments, constructions, enclosures]
transfer: case-roles
decoder: beam
finishers: [lost-names, classifiers, localisers, chinese-negation, questions, foreign-names, cantonese, script]
glosser: dictionary

# Each language is a folder in lexicons/interlingua/.
format: 1
source: [en, zh-Hans, zh-Hant, es, de]
target: [en, zh-Hans, zh-Hant, es, de]
routes: [domain, partial, neural, interlingua, gloss]
glosser: concepts

# Every pair that has no recipe of its own. Each language is a folder in lexicons/interlingua/.
source: [en, zh-Hans, zh-Hant, es, de]
target: [en, zh-Hans, zh-Hant, es, de]
routes: [interlingua, gloss]

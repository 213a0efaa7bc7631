format: 1
description: Learned from 15 sentences
languages: [en, zh-Hant, zh-Hans]
script: zh-Hant
names: [name]
open: [name, term]
fragments: [name, term]
patchwork: phrase
balance:
  zh: {source: 0.4, ngram: 0.6, bonus: 0.65}
  en: {source: 0.4, ngram: 0.6, bonus: 0.6}

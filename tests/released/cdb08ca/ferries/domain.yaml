format: 1
description: Ferry notices
languages: [en, zh-Hant, zh-Hans, yue]
script: zh-Hant
names: [pier]
open: [pier]
fragments: [service]
balance:
  zh: {source: 0.5, ngram: 0.6, bonus: 0.5}

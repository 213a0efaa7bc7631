format: 1
description: Forecasts of Hong Kong, Macau, the United States, Canada and the sea areas
languages: [en, zh-Hant, zh-Hans, yue]
script: zh-Hant
# What a proper name in the user's glossary may be.
names: [area, cyclone-name, holiday]
# What an unknown span may be taken for, likeliest first.
open: [area, cyclone-name, holiday, precipitation, system, feel, manner, parameter]
# What is still translated by rule when the sentence around it does not parse.
fragments: [remark, lead, subject, action, time, daypart, place, location, event]
# 明日 and 該區 set the scene for the rest of a sentence.
topics: [time, when, daypart, place]
balance:
  zh: {source: 0.5, ngram: 0.5, bonus: 0.5}
  en: {source: 0.5, ngram: 0.5, bonus: 0.5}
style:
  en: {clock: dotted}

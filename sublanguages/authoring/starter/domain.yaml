# A domain is this file, rules.yaml and terms.tsv. In this folder, try:
#
#   echo "The ferry to Central will leave in 5 minutes." | mt translate --domain . --to zh-Hant
#   mt domain check .
#   mt domain coverage . YOUR-TEXT.txt

format: 1
description: Ferry notices
languages: [en, zh-Hant, zh-Hans]

# The script of the zh sides. The other script is converted from it.
script: zh-Hant

# How values are written: an example, or the name of a style.
style:
  en: {date: day-first, clock: "7:30 pm"}
  zh: {date: 2026年2月9日（星期一）, clock: 晚上7時30分}

# Classes that a proper name in a glossary may belong to.
names: [pier]

# Classes that unknown words may be taken for. Such a sentence is marked for review.
open: [pier]

# Classes that are still translated by rule when the sentence around them does not parse.
fragments: [service]

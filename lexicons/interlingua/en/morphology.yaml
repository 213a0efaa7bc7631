# English. docs/interlingua.md explains the notation. Model-written.
inflector: english
forms:
  V:
    present: ["1 sg", "3 sg", "2 / pl"]
    past: ["1|3 sg", "2 / pl"]
    conditional: ""
    imperative: ["2", "1 pl"]
    base: ""
    infinitive: ""
    gerund: ""
    participle: ""
  N: {noun: [sg, pl]}
  A: {plain: "", attributive: "", comparative: "", attributive-comparative: "", superlative: "", attributive-superlative: ""}
parts:
  V:
    third: "{lemma:third}"
    present: {+modal: "{lemma}", else: "{lemma},{third},{lemma}"}
    past: {+modal: "-", else: "{lemma:past}"}
    imperative: {+modal: "-", else: "{lemma},-"}
    base: {+modal: "-", else: "{lemma}"}
    infinitive: {+modal: "-", else: "to {lemma}"}
    gerund: {+modal: "-", else: "{lemma:gerund}"}
    participle: {+modal: "-", +past: "{past}", else: "{lemma:participle}"}
  N:
    plural: "{lemma:plural}"
    noun: "{lemma},{plural}"
  A:
    plain: "{lemma}"
    attributive: "{lemma}"
    comparative: {"^[^aeiouy]*[aeiouy]+[^aeiouy]*e?|[^aeiou]y": "{lemma:comparative}/more {lemma}", else: "more {lemma}"}
    superlative: {"^[^aeiouy]*[aeiouy]+[^aeiouy]*e?|[^aeiou]y": "{lemma:superlative}/most {lemma}", else: "most {lemma}"}
    attributive-comparative: "{comparative}"
    attributive-superlative: "{superlative}"
splits:
  - ["won't", will not]
  - ["can't|cannot", can not]
  - ["(\\w+)n't", '\1 not']
  - ["(\\w+)'m", '\1 am']
  - ["(\\w+)'re", '\1 are']
  - ["(\\w+)'ve", '\1 have']
  - ["(\\w+)'ll", '\1 will']
  - ["(\\w+)'d", '\1 would', '\1 had']
  - ["(?!let')(\\w+)'s", '\1 is', '\1 has', "\\1 's"]
joins:
  - ["s ‿'s", "s'"]
  - [" ‿", ""]
  - ['\bcan not\b', "can't"]
  - ['\b(do|does|did) not\b', "\\1n't"]

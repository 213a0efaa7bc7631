# English. docs/interlingua.md explains the notation. Model-written.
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
    stem: "{lemma}"   # before -ed and -ing
    third: "{lemma}+s"
    present: {+modal: "{lemma}", else: "{lemma},{third},{lemma}"}
    past: {+modal: "-", else: "{stem}+ed"}
    imperative: {+modal: "-", else: "{lemma},-"}
    base: {+modal: "-", else: "{lemma}"}
    infinitive: {+modal: "-", else: "to {lemma}"}
    gerund: {+modal: "-", else: "{stem}+ing"}
    participle: {+modal: "-", else: "{past}"}
  N:
    plural: {"[^aeiou]o": "{lemma}s", else: "{lemma}+s"}
    noun: "{lemma},{plural}"
  A:
    plain: "{lemma}"
    attributive: "{lemma}"
    comparative: {"^[^aeiouy]*[aeiouy]+[^aeiouy]*e?|[^aeiou]y": "{lemma}+er/more {lemma}", else: "more {lemma}"}
    superlative: {"^[^aeiouy]*[aeiouy]+[^aeiouy]*e?|[^aeiou]y": "{lemma}+est/most {lemma}", else: "most {lemma}"}
    attributive-comparative: "{comparative}"
    attributive-superlative: "{superlative}"
spelling:
  - ['([^aeiou])y\+s', '\1ies']
  - ['([^aeiou])y\+e', '\1ie']
  - ['(s|x|z|ch|sh|[^o]o)\+s', '\1es']
  - ['\b((?:qu|[^aeiou\W])*[aeiou])([^aeiouwxy\W])\+([ei])', '\1\2\2\3']
  - ['ie\+ing', 'ying']
  - ['([^eo])e\+ing', '\1ing']
  - ['e\+e', 'e']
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
  - ['\ba (?=(?!uni|use|usu|[Ee]u|one\b)[aeiouAEIOU]|hour|honest)', 'an ']
  - ["s ‿'s", "s'"]
  - [" ‿", ""]
  - ['\bcan not\b', "can't"]
  - ['\b(do|does|did) not\b', "\\1n't"]

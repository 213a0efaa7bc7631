# German. docs/interlingua.md explains the notation. Model-written.
forms:
  V:
    present: &persons ["1 sg", "2 sg", "3 sg", "1 pl", "2 pl", "3 pl"]
    past: *persons
    conditional: *persons
    imperative: ["2 sg", "2 pl", "1 pl"]
    infinitive: ""
    zu-infinitive: ""
    participle: ""
  N: {noun: [sg nom, sg acc|dat / sg gen f, sg gen m|n, pl nom|acc|gen, pl dat]}
  A:
    plain: ""
    comparative: ""
    superlative: ""
    attributive: &endings
      - weak sg nom / weak sg acc f|n / strong sg nom|acc f / strong pl nom|acc
      - weak sg acc m / weak dat|gen / weak pl / strong sg acc m / strong sg gen m|n / strong pl dat
      - strong sg nom m / strong sg dat|gen f / strong pl gen
      - strong sg nom|acc n
      - strong sg dat m|n
    attributive-comparative: *endings
    attributive-superlative: *endings
  DET:
    determiner: [weak sg m nom, weak sg m acc, weak sg m|n dat, weak sg m|n gen, weak sg n nom|acc,
      weak sg f nom|acc / weak pl nom|acc, weak sg f dat|gen / weak pl gen, weak pl dat, strong sg m nom / strong sg n nom|acc]
parts:
  V:
    root: {"e[lr]n|tun": "{lemma-1}", else: "{lemma-2}"}
    strong: "{root}"   # after du and er: gib, fähr
    du: {+strong: "{strong}++st", else: "{root}+st"}
    er: {+strong: "{strong}++t", else: "{root}+t"}
    ich: {eln: "{lemma-3}le", else: "{root}e"}
    present: "{ich},{du},{er},{lemma},{root}+t,{lemma}"
    preterite: "{root}+te"   # gab, dachte
    past: "{preterite},{preterite}+st,{preterite},{preterite}+en,{preterite}+t,{preterite}+en"
    subjunctive: "-"   # where it is still used: wäre
    conditional:
      +subjunctive: "{subjunctive},{subjunctive}st,{subjunctive},{subjunctive}n,{subjunctive}t,{subjunctive}n"
    command: {"(t|d|ig|[^aeiouäöülrhmn][mn]|chn)en|e[lr]n": "{ich}", else: "{root}"}
    imperative: "{command},{root}+t,-"
    infinitive: "{lemma}"
    zu-infinitive: "zu {lemma}"
    participle: {'^(be|ent|er|ver|zer|ge|emp|miss|über|unter|wieder)\w*[aeiouäöü]\w*e[lr]?n|ieren': "{root}+t", else: "ge{root}+t"}
  N:
    oblique: "{lemma}"   # of a weak noun: Jungen
    genitive: {+oblique: "{oblique}", "[sßxz]|sch": "{lemma}es", "^[^aeiouäöü]*[aeiouäöüAEIOU]+[^aeiouäöü]+": "{lemma}es/{lemma}s", else: "{lemma}s"}
    plural: {e: "{lemma}n", "ung|heit|keit|schaft|ion|tät": "{lemma}en", "[a-z]{3}in": "{lemma}nen", "e[lnr]": "{lemma}", "[aoiy]": "{lemma}s", else: "{lemma}e"}
    noun: "{lemma},{oblique},{genitive},{plural},{plural}+++n"
  A:
    stem: {e: "{lemma-1}", "[^i]el": "{lemma-2}l", "[ae]uer": "{lemma-2}r", else: "{lemma}"}
    umlaut: "{stem}"   # ält
    plain: "{lemma}"
    comparative: "{umlaut}er"
    most: {"[^ne]d|[^e]t|[sßzu]": "{umlaut}est", else: "{umlaut}st"}
    superlative: "am {most}en"
    attributive: "{stem}e,{stem}en,{stem}er,{stem}es,{stem}em"
    attributive-comparative: "{comparative}e,{comparative}en,{comparative}er,{comparative}es,{comparative}em"
    attributive-superlative: "{most}e,{most}en,{most}er,{most}es,{most}em"
  DET:
    stem: {+ein: "{lemma}", else: "{lemma-2}"}
    determiner:
      +ein: "-,{stem}en,{stem}em,{stem}es,-,{stem}e,{stem}er,{stem}en,{lemma}"
      else: "{stem}er,{stem}en,{stem}em,{stem}es,{stem}es,{stem}e,{stem}er,{stem}en,-"
spelling:
  - ['([ns])\+\+\+n', '\1']
  - ['([sßz])\+\+st', '\1t']
  - ['t\+\+t', 't']
  - ['([td]|[^aeiouäöülrhmn\W][mn]|chn)\+(?=s?t)', '\1e']
  - ['([sßxz])\+st', '\1t']
  - ['e\+en', 'en']
splits:
  - ['(i|a|vo|bei|zu)m', '\1n dem', '\1 dem']
  - [zur, zu der]
  - ['(in|an|auf)s', '\1 das']
  - ['(da|wo)r(an|auf|aus|in|über|um|unter)', '\2 \1']
  - ['(da|wo)(bei|durch|für|gegen|hinter|mit|nach|neben|von|vor|zu)', '\2 \1']
  - ['(\w+)s', '\1 s']
  # A separable prefix, with or without zu. The second row has those that begin with one of the first.
  - ['(ab|an|auf|aus|bei|dar|durch|ein|fern|fest|fort|frei|her|hin|hoch|kaputt|los|mit|nach|raus|rein|sicher|statt|teil|um|unter|vor|weg|weh|weiter|zu)(zu)?(\w{3,})', '\1 \2 \3']
  - ['(heraus|herein|herunter|hinaus|hinein|hinzu|vorbei|zurück|zusammen)(zu)?(\w{3,})', '\1 \2 \3']
joins:
  - ['‿ (zu) ', '\1']
  - ['‿ | ‿', '']
  - ['\b(i|a|vo)n dem\b', '\1m']
  - ['\b(bei|zu) dem\b', '\1m']
  - ['\bzu der\b', zur]
  - ['\b(in|an) das\b', '\1s']
  - ['\b(an|auf|aus|in|über|um|unter) (da|wo)\b', '\2r\1']
  - ['\b(bei|durch|für|gegen|hinter|mit|nach|neben|von|vor|zu) (da|wo)\b', '\2\1']
  - ['\b(ohne|wie|als) da\b', '\1 das']

# Spanish. docs/interlingua.md explains the notation. Model-written.
forms:
  V:
    present: &persons ["1 sg", "2 sg", "3 sg", "1 pl", "2 pl", "3 pl"]
    preterite: *persons
    imperfect: *persons
    future: *persons
    conditional: *persons
    subjunctive: *persons
    past-subjunctive: *persons
    imperative: ["2 sg", "2 pl", "1 pl"]
    infinitive: ""
    gerund: ""
    participle: ""
    passive-participle: &genders [sg m|n, sg f, pl m|n, pl f]
  N: {noun: [sg, pl]}
  A:
    plain: *genders
    attributive: *genders
    comparative: *genders
    attributive-comparative: *genders
    attributive-superlative: *genders
  DET: {determiner: *genders}
parts:
  V:
    root: "{lemma-2}"
    strong: {"[^gq]uir": "{root}y", else: "{root}"}   # the stem under stress: piens
    weak: "{root}"                                    # the raised stem of some verbs in -ir: pid, durm
    yo: {ar: "{strong}o", "[aeiou]c[ei]r": "{lemma-3}zco", else: "{strong}+o"}
    first: "{yo-1}"                                   # teng
    nos: {+first: "{first}a", "[aeiou]c[ei]r|[^gq]uir": "{first}a", else: "{weak}+a"}
    past: "-"                                         # a strong preterite's stem: tuv
    they: {+past: "{past}+ieron", ar: "{root}aron", else: "{weak}+ieron"}
    stem: "{lemma}"                                   # of the future: tendr
    command: {ar: "{strong}a", else: "{strong}e"}
    present:
      ar: "{first}o,{strong}as,{strong}a,{root}amos,{root}áis,{strong}an"
      er: "{first}o,{strong}es,{strong}e,{root}emos,{root}éis,{strong}en"
      else: "{first}o,{strong}es,{strong}e,{root}+imos,{root}ís,{strong}en"
    preterite:
      +past: "{past}e,{past}iste,{past}+o,{past}imos,{past}isteis,{they}"
      ar: "{root}+é,{root}aste,{root}ó,{root}amos,{root}asteis,{they}"
      else: "{root}í,{root}+iste,{weak}+ió,{root}+imos,{root}+isteis,{they}"
    imperfect:
      ar: "{root}aba,{root}abas,{root}aba,{root}ábamos,{root}abais,{root}aban"
      else: "{root}ía,{root}ías,{root}ía,{root}íamos,{root}íais,{root}ían"
    future: "{stem}é,{stem}ás,{stem}á,{stem}emos,{stem}éis,{stem}án"
    conditional: "{stem}ía,{stem}ías,{stem}ía,{stem}íamos,{stem}íais,{stem}ían"
    subjunctive:
      ar: "{strong}+e,{strong}+es,{strong}+e,{root}+emos,{root}+éis,{strong}+en"
      else: "{first}a,{first}as,{first}a,{nos}mos,{nos-1}áis,{first}an"
    past-subjunctive: "{they-3}ra,{they-3}ras,{they-3}ra,{they-3}+ramos,{they-3}rais,{they-3}ran"
    imperative: "{command},{lemma-1}d,-"
    infinitive: "{lemma}"
    gerund: {ar: "{root}ando", else: "{weak}+iendo"}
    participle: {ar: "{root}ado", else: "{root}+ido"}
    passive-participle: "{participle},{participle-1}a,{participle}s,{participle-1}as"
  N:
    plural: {"[aeiouáéó]": "{lemma}s", '[aeiouáéíóú]\w*[aeiou]s': "{lemma}", else: "{lemma}++es"}
    noun: "{lemma},{plural}"
  A:
    feminine: {o: "{lemma-1}a", "és|[dt]or|ón|án|ñol": "{lemma}++a", else: "{lemma}"}
    plural: {"[aeiou]": "{lemma}s", else: "{lemma}++es"}
    feminine-plural: {"o|és|[dt]or|ón|án|ñol": "{feminine}s", else: "{plural}"}
    plain: "{lemma},{feminine},{plural},{feminine-plural}"
    attributive: "{plain}"
    comparative: "más {lemma},más {feminine},más {plural},más {feminine-plural}"
    attributive-comparative: "{comparative}"
    attributive-superlative: "{comparative}"
  DET:
    determiner: {o: "{lemma},{lemma-1}a,{lemma}s,{lemma-1}as", else: "{lemma},{lemma},{lemma}s,{lemma}s"}
spelling:
  # A noun or adjective that gains a syllable
  - ['z\+\+es', 'ces']
  - ['á([ns])\+\+', 'a\1']
  - ['é([ns])\+\+', 'e\1']
  - ['ín\+\+', 'in']
  - ['ó([ns])\+\+', 'o\1']
  - ['ú([ns])\+\+', 'u\1']
  # A verb keeps the sound of its last consonant
  - ['c\+(?=[eé])', 'qu']
  - ['g\+(?=[eé])', 'gu']
  - ['z\+(?=[eé])', 'c']
  - ['gu\+(?=[ao])', 'g']
  - ['g\+(?=[ao])', 'j']
  - ['c\+(?=[ao])', 'z']
  - ['([aeo]|(?<![gq])u)\+i(?=[eó])', '\1y']
  - ['([aeo])\+i', '\1í']
  - ['([jñi])\+i(?=[eó])', '\1']
  - ['a\+ramos', 'áramos']
  - ['e\+ramos', 'éramos']
splits:
  - [al, a el]
  - [del, de el]
  - [conmigo, con mí]
  - [contigo, con ti]
  - [consigo, con sí]
  - ['(\w+?[aeinzdrl])(me|te|se|nos|os)?(me|te|se|nos|os|l[oae]s?)', '\1 \2 \3']
  - ['(\w*)á(\w*?)(me|te|se|nos|os)?(me|te|se|nos|os|l[oae]s?)', '\1a\2 \3 \4']
  - ['(\w*)é(\w*?)(me|te|se|nos|os)?(me|te|se|nos|os|l[oae]s?)', '\1e\2 \3 \4']
  - ['(\w*)í(\w*?)(me|te|se|nos|os)?(me|te|se|nos|os|l[oae]s?)', '\1i\2 \3 \4']
  - ['(\w*)ó(\w*?)(me|te|se|nos|os)?(me|te|se|nos|os|l[oae]s?)', '\1o\2 \3 \4']
  - ['(\w*)ú(\w*?)(me|te|se|nos|os)?(me|te|se|nos|os|l[oae]s?)', '\1u\2 \3 \4']
  - ['(\w+[ae])os', '\1d os']
joins:
  - [" ‿", "‿"]
  - ['\bles?([ ‿]l[oa]s?)\b', 'se\1']
  - ['\b(a|de) el\b', '\1l']
  - ['\bcon mí\b', conmigo]
  - ['\bcon ti\b', contigo]
  - ['\bcon sí\b', consigo]
  - ['\by (?=h?i[^e])', 'e ']
  - ['\b(un|l)a (?=(?:agua|águila|alma|arma|área|aula|ave|hambre|hacha|hada|ala|ancla|arpa|asma)\b)', '\1a‿‿ ']
  - ['\bla‿‿', el]
  - ['\buna‿‿', un]
  - ['([ae])d‿os', '\1os']
  # Clitics leave the stress where it was, and it must then be written.
  - ['a(?=(?:[^aeiouáéíóú\W]+[iu]?[aeo]|[eo])‿)', á]
  - ['e(?=(?:[^aeiouáéíóú\W]+[iu]?[aeo]|[ae])‿)', é]
  - ['i(?=[^aeiouáéíóú\W]+[iu]?[aeo]‿)', í]
  - ['o(?=[^aeiouáéíóú\W]+[iu]?[aeo]‿)', ó]
  - ['u(?=[^aeiouáéíóú\W]+[iu]?[aeo]‿)', ú]
  - ['(?<![\w‿])([^\Wáéíóú]*)a(?=[rz]?‿\w+‿)', '\1á']
  - ['(?<![\w‿])([^\Wáéíóú]*)e(?=r?‿\w+‿)', '\1é']
  - ['(?<![\w‿])([^\Wáéíóú]*)i(?=r?‿\w+‿)', '\1í']

# Full sentences about weather systems: what they will do, what is uncertain, and what they cause.

predicate:
  - en: "{modal} {actions}"
    zh: "{modal}{actions}"
    where: [actions.form = base, modal.negative = no]
  - en: "{modal} {action}"
    zh: "{modal}{action}"
    where: [action.form = base, modal.negative = yes]
  - en: "{auxiliary} {actions}"
    zh: "{auxiliary}{actions}"
    where: [count = auxiliary.count, actions.form = auxiliary.form]
    examples:
      - {en: has weakened, zh: 已減弱}
  - en: "will {actions}"
    zh: "~{actions}"
    where: actions.form = base
    weight: 0.1
  - en: "will {deeds} [{place}] {when}"
    zh: "~{when}會[在{place}]{deeds}"
    where: deeds.form = base
  - en: "~(will have|has) {chance} of {actions}"
    zh: "{chance}{actions}"
    where: actions.form = ing
  - en: "~{actions}"
    zh: "{actions}"
    where: actions.form = past
  - en: "{predicate}(, and|~and|~, and it|~and it) {modal} {actions}"
    zh: "{predicate}，並{modal}{actions}"
    where: [count = predicate.count, actions.form = base, modal.negative = no]
  - en: "~{predicate}[,] and [it] will {actions}"
    zh: "{predicate}，並{actions}"
    where: actions.form = base
    weight: 3
  - en: "{predicate}(, and|~and|~, and it|~and it) {expected} {actions}"
    zh: "{predicate}(，並|~，|~並){expected}(會|~){actions}"
    where: [count = predicate.count, count = expected.count, actions.form = base]
  - en: "~{predicate}[,] and {auxiliary} {actions}"
    zh: "{predicate}，並{auxiliary}{actions}"
    where: actions.form = auxiliary.form
  - en: "{predicate}(, but|~but) [~it] {modal} {actions}"
    zh: "{predicate}，但{modal}{actions}"
    where: [count = predicate.count, actions.form = base, modal.negative = no]
  - en: "{predicate}(, but|~but|~[,] and) [~it] {modal} {action}"
    zh: "{predicate}，(但|~並){modal}{action}"
    where: [count = predicate.count, action.form = base, modal.negative = yes]
  - en: "{modal} {deeds} [{place}] {when}"
    zh: "~[在]{when}{modal}[(在|於){place}]{deeds}"
    where: deeds.form = base
    weight: 0.3
  - en: "{predicate}. It may then {actions}"
    zh: "~{predicate}，隨後(可能|有可能|有機會){actions}"
    where: [count = one, predicate.count = one, actions.form = base]
  - en: "~{predicate}[,] and [it] (will have|has) {chance} of {actions}"
    zh: "{predicate}，並{chance}{actions}"
    where: [count = predicate.count, actions.form = ing]
  - en: "~{modal} {deeds} (until|till) {period}"
    zh: "{modal}{deeds}直至{period}"
    where: [deeds.form = base, modal.negative = no]
    weight: 0.1
  - en: "{modal} {deeds} until {end}"
    zh: "~{modal}{deeds}(直至|至){end}"
    where: [deeds.form = base, modal.negative = no]
    weight: 0.01
  - en: "{modal} {deeds} [{place}] {when}, and {actions}"
    zh: "~[在]{when}{modal}[(在|於){place}]{deeds}，[並]{actions}"
    where: [deeds.form = base, actions.form = base, modal.negative = no]
    weight: 0.01
  - en: "{predicate} and has been named {cyclone-name}"
    zh: "{predicate}，並(命名為|~被命名為){cyclone-name}"
    where: [count = one, predicate.count = one]
  - en: "will {deeds} [{place}] {when} and {actions}"
    zh: "~{when}會[在{place}]{deeds}，{actions}"
    where: [deeds.form = base, actions.form = base]
    weight: 0.3
  - en: "{predicate}, with {chance} of {actions}"
    zh: "~{predicate}，並{chance}{actions}"
    where: [count = predicate.count, actions.form = ing]
  - en: "~{predicate}[,] with [an] uncertain {parameters}"
    zh: "{predicate}，但其{parameters}存在變數"
    where: count = predicate.count
  - en: "~{predicate}[,] with [some] (uncertainty|uncertainties) (in|about|over) {uncertain}"
    zh: "{predicate}，但{uncertain}存在變數"
    where: count = predicate.count
  - en: "{predicate}, and will {actions}"
    zh: "~{predicate}並(將|會|將會){actions}"
    where: [count = predicate.count, actions.form = base]
    weight: 0.1
  - en: "{predicate}, and {modal} {actions}"
    zh: "~{predicate}，{modal}{actions}"
    where: [count = predicate.count, actions.form = base, modal.negative = no]
    weight: 0.01

report:
  - en: "{subjects} {predicate}"
    zh: "{subjects}{predicate}"
    where: [subjects.count = predicate.count, kind = system]
    examples:
      - {en: another ridge of high pressure will cover Fujian, zh: 另一道高壓脊會覆蓋福建}
  - en: "{subjects} {expected} {actions}"
    zh: "{expected}{subjects}(會|~將|~將會|~){actions} | ~{subjects}{expected}會{actions}"
    where: [subjects.count = expected.count, actions.form = base, kind = expected]
  - en: "~{subjects} {expected} {actions}[,] and [it] will {actions2}"
    zh: "{expected}{subjects}會{actions}，並{actions2}"
    where: [actions.form = base, actions2.form = base, kind = expected]
  - en: "~{subjects} {deeds} [{place}] {when}"
    zh: "{when}{subjects}[在{place}]{deeds}"
    where: [deeds.form = past, kind = system]
    weight: 10
  - en: "{locations} {modal} be (dominated|~controlled) by {subjects} [{time}]"
    zh: "[{time}]{locations}{modal}受{subjects}(主導|~支配)"
    where: kind = system
  - en: "{locations} {modal} be (affected|~influenced) by {subjects} [{time}]"
    zh: "[{time}]{locations}{modal}(受|~受到){subjects}影響"
    where: kind = system
  - en: "{system-birth} [{place}] [{time}]"
    zh: "[{time}][{place}]{system-birth}"
    where: kind = system
  - en: "{uncertain} (remains|~remain|~is [still]|~are [still]) uncertain [{daypart}]"
    zh: "[{daypart}]{uncertain}(存在|仍存在|~存有|~仍存有)(變數|~不確定性)"
    where: [uncertain.count = one, kind = scene]
  - en: "{uncertain} (remain|~remains|~is [still]|~are [still]) uncertain [{daypart}]"
    zh: "[{daypart}]{uncertain}(存在|仍存在|~存有|~仍存有)(變數|~不確定性)"
    where: [uncertain.count = many, kind = scene]
  - en: "~there (are|is|remain|remains) [still] [some] (uncertainties|uncertainty) (in|about|over|regarding|on|as to) {uncertain}"
    zh: "{uncertain}(仍存在|存在)變數"
    where: kind = scene
  - en: "~{subjects} (is|are) ({also} (expected|forecast) to|(expected|forecast) to {also}) {actions}"
    zh: "預料{subjects}{also}會{actions}"
    where: [actions.form = base, kind = expected]
    examples:
      - {en: Mitag is also expected to weaken, zh: 預料米娜亦會減弱}
  - en: "~there (is|will be) {chance} (for {subjects} to|that {subjects} (will|may)) {actions}"
    zh: "{subjects}{chance}{actions}"
    where: [actions.form = base, kind = system]
  - en: "~there (are|is|remain|remains) [still] (large|great|high|considerable|relatively (large|high)) (uncertainties|uncertainty) (in|about|over|regarding|on) {uncertain} | ~{uncertain} (remain|remains|is|are) [still] (rather|highly|very|quite) uncertain"
    zh: "{uncertain}仍存在較大變數"
    where: kind = scene
  - en: "~{uncertain} (is|are|remain|remains) [still] subject to (uncertainty|uncertainties|change) | ~(uncertainties|uncertainty) [still] (remain|remains|exist|exists) (in|about|over|regarding) {uncertain}"
    zh: "{uncertain}仍存在變數"
    where: kind = scene
  - en: "~{newcomer} (is|are) expected to {arise} (along|within) {subject} [{when}] [[,] and {actions}]"
    zh: "預料{subject}上會有{newcomer}[在{when}]{arise}[，並{actions}]"
    where: [actions.form = base, kind = expected]
    weight: 3
  - en: "~{locations} will (continue to be|remain) ((affected|influenced) by|under the influence of) {subjects} [{time}]"
    zh: "[{time}]{locations}會繼續受{subjects}影響"
    where: kind = system
  # Chinese has the cause as its subject.
  - en: "~[{extent}] {events} {modal} be {passive-cause} by {subjects} [{place}] [{when}] | ~[{extent}] {events} {modal} be {passive-cause} [{place}] [{when}] by {subjects}"
    zh: "[{when}]{subjects}{modal}[在{place}]{passive-cause}[{extent}的]{events}"
    where: kind = system
    weight: 300
  - en: "~it is {how-likely} that {subjects} will {action}"
    zh: "{subjects}{how-likely}會{action}"
    where: [action.form = base, kind = system]
    examples:
      - {en: it is unlikely that the tropical cyclone will affect Hong Kong, zh: 熱帶氣旋不大可能會影響香港}
  - en: "~{subjects} {expected} {actions}[,] (and|but) [it] {modal} {action}"
    zh: "{expected}{subjects}會{actions}，{modal}{action}"
    where: [actions.form = base, action.form = base, kind = expected]
    weight: 0.3
    examples:
      - {en: Mitag is expected to weaken but will not dissipate, zh: 預料米娜會減弱，不會消散}
  - en: "~{locations} {modal} be under the influence of {subjects} [{time}]"
    zh: "[{time}]{locations}{modal}受{subjects}影響"
    where: kind = system
  - en: "{locations} will be dominated by {subjects}"
    zh: "~{locations}受{subjects}(主導|支配)"
    where: kind = system
  - en: "{locations} will be affected by {subjects} [{time}]"
    zh: "~{locations}[會][(在|於){time}]受{subjects}影響"
    where: kind = system
    weight: 0.05
  - en: "{subjects} {expected} {deeds} {time}"
    zh: "~{expected}[在]{time}{subjects}[會|將]{deeds}"
    where: [subjects.count = expected.count, deeds.form = base, kind = expected]
    weight: 0.01

# Chinese says where a new low may be, and then what it will do.
system-birth:
  - en: "{newcomer} may {arise} (along|~within|~over|~in|~on) {subject} [{when}] [[~,] and {actions}]"
    zh: "[~在]{subject}上可能有{newcomer}[(在|~於){when}]{arise}[(並|，|~，並){actions}]"
    where: actions.form = base
  - en: "{newcomer} may {arise} (along|~within) it [{when}]"
    zh: "其上可能有{newcomer}[(在|於){when}]{arise}"
  - en: "{newcomer} may {arise} {place} [{when}]"
    zh: "[{when}]{place}可能有{newcomer}{arise}"
    weight: 3
    examples:
      - {en: a tropical cyclone may develop over the western North Pacific, zh: 西北太平洋可能有熱帶氣旋發展}
  - en: "{newcomer} may {arise} along {subject} {when} [and {actions}]"
    zh: "~{when}[在]{subject}上可能有{newcomer}{arise}[(並|，){actions}]"
    where: actions.form = base
    weight: 3
  - en: "{newcomer} may {arise} along the {system} [and {actions}]"
    zh: "~{system}上可能有{newcomer}{arise}[(並|，|，並){actions}]"
    where: actions.form = base
    weight: 20

newcomer:
  - en: "(a|~an) {system}"
    zh: "[~一|~一個]{system}"
    where: system.count = one
  - en: "another {system}"
    zh: "另一個{system}"
    where: [system.count = one, system.measure = 個]
  - en: "~{system}"
    zh: "{system}"
    where: system.count = many
    examples:
      - {en: areas of low pressure, zh: 低壓區}

arise:
  - en: develop
    zh: 發展
    examples:
      - {en: develop, zh: 發展}
  - {en: form, zh: 形成}

uncertain:
  - en: "(its|~their) {parameters}"
    zh: "其{parameters}"
    where: count = parameters.count
  - en: "the {parameters}"
    zh: "{parameters}"
    where: count = parameters.count
  - en: "the {parameters} of {subject}"
    zh: "{subject}(的|~){parameters}"
    where: count = parameters.count
  - en: "its {parameters} {place}"
    zh: "其在{place}的{parameters}"
    where: count = parameters.count
  - en: "its {parameter} {place} and [~its] {parameter2}"
    zh: "其在{place}的{parameter}及{parameter2}"
    where: count = many
    weight: 0.3
  - en: "whether it will {action}"
    zh: "其會否{action}"
    where: [action.form = base, count = one]
  - en: "whether {subject} will {action}"
    zh: "{subject}會否{action}"
    where: [action.form = base, count = one]
  - en: "~the {parameters} of {subject} and its {parameter}"
    zh: "{subject}的{parameters}及其{parameter}"
    where: count = many
    examples:
      - {en: the intensity of Mitag and its distance from the Pearl River Estuary, zh: 米娜的強度及其與珠江口的距離}

parameters:
  - en: "{parameter}"
    zh: "{parameter}"
    where: count = one
    examples:
      - {en: intensity, zh: 強度}
  - en: "{parameter} and [~its|~the] {parameter2}"
    zh: "{parameter}(及|~和){parameter2}"
    where: count = many
  - en: "{parameter}, {parameter2} and {parameter3}"
    zh: "{parameter}、{parameter2}(及|~和){parameter3}"
    where: count = many

parameter:
  - en: "distance (from|~to) {location}"
    zh: "與{location}的距離"
    examples:
      - {en: distance from the Pearl River Estuary, zh: 與珠江口的距離}

# The cause that opens a sentence. It `closes` one too, except after "with", which may as well bring in an effect.
lead:
  - en: "(under the influence of|~affected by|~influenced by|~owing to|~due to) {subjects}"
    zh: "受{subjects}[~的]影響 | ~受到{subjects}[的]影響 | ~在{subjects}[的]影響下"
    examples:
      - {en: under the influence of the southwest monsoon, zh: 受西南季候風影響}
  - en: "under the influence of {subjects} {time}"
    zh: "受{time}的{subjects}影響"
  - en: "under the (persistent|~continuous|~continued) influence of {subjects}"
    zh: "受{subjects}[~的]持續影響"
  - en: "under the (combined|~joint) (effect|~effects|~influence) of {subjects}"
    zh: "在{subjects}(的|~)共同(效應|影響)下 | 受{subjects}(的|~)共同影響"
  - en: "under its influence"
    zh: "受其影響"
  - en: "(with|~as) {developments}"
    zh: "隨著{developments}"
    where: closes = no
  - en: "~as {subjects} {predicate}"
    zh: "隨著{subjects}{predicate}"
  - en: "{lead}[~,] and under the influence of {subjects}"
    zh: "{lead}(及|~，並|~，同時)受{subjects}影響"
  - en: "(depending on|~subject to) {uncertain}"
    zh: "視乎{uncertain}"
  - en: "~as {happenings}"
    zh: "隨著{happenings}"
  - en: "~(when|once) {happenings}"
    zh: "當{happenings}時"
    examples:
      - {en: when Mitag weakens, zh: 當米娜減弱時}
  - en: "~(if|in case) {happenings}"
    zh: "若{happenings}"
  - en: "with {developments} and under the influence of {subjects}"
    zh: "~隨著{developments}及{subjects}影響"
    weight: 0.3
  - en: "under its combined effect with {subject} | ~under the combined (effect|influence) of it and {subject}"
    zh: "在其與{subject}的共同影響下"
  - en: "under the dominance of {subjects} | ~dominated by {subjects}"
    zh: "受{subjects}(支配|~主導)"

developments:
  - en: "{development}"
    zh: "{development}"
    examples:
      - {en: Mitag weakening, zh: 米娜減弱}
  - en: "{development} and {development2}"
    zh: "{development}(及|~和|~、){development2}"

development:
  - en: "{subjects} {actions}"
    zh: "{subjects}[~會]{actions}"
    where: actions.form = ing
  - en: "~the {process} of {subjects} [{when}]"
    zh: "{subjects}[在{when}]{process}"
    examples:
      - {en: the approach of Mitag, zh: 米娜靠近}
  - en: "~the gradual {process} of {subjects} [{when}]"
    zh: "{subjects}[在{when}]逐漸{process}"
  - en: "~{subjects} [{manner}] replaced by {subject} [{when}]"
    zh: "{subjects}[在{when}][{manner}]被{subject}取代"

process:
  - {en: "strengthening|~intensification|~establishment", zh: 增強}
  - {en: weakening, zh: 減弱}
  - {en: "moderation|~moderating", zh: 緩和}
  - {en: departure, zh: 遠離}
  - {en: approach, zh: 靠近}
  - {en: "arrival|~onset|~setting in", zh: 抵達}
  - {en: dissipation, zh: 消散}
  - {en: development, zh: 發展}
  - {en: formation, zh: 形成}
  - {en: landfall, zh: 登陸}
  - {en: westward extension, zh: 西伸}
  - {en: "northward (shift|~extension)", zh: 北抬}

# The present tense that follows "as", "when" and "if".
happenings:
  - en: "{subjects} {actions}"
    zh: "{subjects}{actions}"
    where: [subjects.count = one, actions.form = present]
  - en: "{subjects} {actions}"
    zh: "{subjects}{actions}"
    where: [subjects.count = many, actions.form = base]
  - en: "it {actions}"
    zh: "其{actions}"
    where: actions.form = present
  - en: "{happenings} and {happenings2}"
    zh: "{happenings}及{happenings2}"
    weight: 0.2

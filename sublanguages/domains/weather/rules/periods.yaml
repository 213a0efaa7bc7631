# The forecast for one period, as the United States and Canada write it. A sentence is a run of steps:
#
#   Snow ending this morning then cloudy with 30 percent chance of flurries over higher terrain
#
# A `period-state` is what holds, and a `period-step` gives it a time and a place. Figures are in period-figures.yaml.
#
# `field` is what a state is about. One that leaves its subject unsaid `needs` that field before it.
# `form` is how it begins in English, which decides the word that leads to it: label, adjective, noun or verb.

sentence:
  # Where Hong Kong's rules can read a sentence too, they win.
  - en: "{period-steps}"
    zh: "{period-steps}"
    where: [kind = period, reach = time]
    weight: 0.0001
  - en: "{sky-cover}, with a {high-or-low} near {signed-number} degrees"
    zh: "~{sky-cover}，{high-or-low}(約|接近){signed-number}度"
    where: kind = period
    weight: 100
  # Hong Kong seldom names the evening, so these are read as Canada means them.
  - en: "~{period-state} [{period-zone}] {whole-evening}"
    zh: "{whole-evening}[{period-zone}]{period-state}"
    where: [period-state.needs = nothing, period-state.opens = yes, kind = period]
    weight: 10000
    examples:
      - {en: Hazy near Lake Erie this evening, zh: 今晚伊利湖附近有煙霞}
  - en: "~{sky-cover}[,] with {occurrences} [{period-zone}] {whole-evening}"
    zh: "{sky-cover}，{whole-evening}[{period-zone}]{occurrences}"
    where: kind = period
    weight: 10000

whole-evening:
  - {en: "this evening", zh: 今晚}
  - {en: "in the evening", zh: 晚上}
  - {en: "{whole-evening} and after midnight", zh: "{whole-evening}及午夜後"}
  - en: "{whole-evening} and overnight"
    zh: "{whole-evening}及夜間"
    examples:
      - {en: this evening and overnight, zh: 今晚及夜間}

heading:
  - {en: "{near-day}", zh: "{near-day}", weight: 0.1}
  - en: "{moment}"
    zh: "{moment}"
    weight: 0.1
    examples:
      - {en: tonight, zh: 今晚}

period-steps:
  - en: "{period-step}"
    zh: "{period-step}"
    where: [period-step.needs = nothing, period-step.opens = yes, field = period-step.field, timed = period-step.timed]
  - en: "otherwise[,] {period-step}"
    zh: "除此以外，{period-step}"
    where: [period-step.field = sky, field = sky, timed = period-step.timed]
  - en: "{period-steps} {period-link} {period-step}"
    zh: "{period-steps}{period-link}{period-step}"
    where:
      - period-step.needs = period-steps.field
      - period-link.next = period-step.form
      - period-link.timed = period-steps.timed
      - field = period-step.field
      - timed = period-step.timed
    examples:
      - {en: "hail ending before morning, then clearing", zh: 有冰雹，天亮前停止，隨後轉晴}
  - en: "{period-steps}[,] {period-step}"
    zh: "{period-steps}，{period-step}"
    where:
      - period-step.needs = period-steps.field
      - period-step.form = verb
      - field = period-step.field
      - timed = period-step.timed
  - en: "{period-steps}, (mainly|~mostly|~especially) {period-setting}"
    zh: "{period-steps}，主要在{period-setting}"
    where: [period-steps.field = weather, field = weather, timed = yes]

period-link:
  - en: "[,] then|~[,] and then|~[,] followed by"
    zh: "，隨後"
    examples:
      - {en: ", with", zh: "，"}
  - {en: "[,] with", zh: "，", where: next = noun}
  - {en: "except|~, except|~[,] but", zh: "，但"}
  - {en: "~(,|\\;) otherwise[,]", zh: "，除此以外", where: next = adjective}
  # Before any time is given, "and" joins things that share the time after them.
  - {en: "and|~, and|~and with", zh: "，另外|~，而", where: [timed = yes, next = noun|figure|adjective]}
  - {en: "~[,] and", zh: "，", where: next = verb}

period-step:
  - en: "{period-state}"
    zh: "{period-state}"
    where: [field = period-state.field, needs = period-state.needs, form = period-state.form, opens = period-state.opens, timed = no]
  - en: "{period-state} {period-setting}"
    zh: "{period-setting}{period-state}"
    where: [field = period-state.field, needs = period-state.needs, form = period-state.form, opens = period-state.opens, timed = yes]
    examples:
      - {en: hail likely before morning, zh: 天亮前很可能出現冰雹}
  # It falls all through the period, and is heavy or mixed at that time.
  - en: "~{occurrences} at times mixed with {phenomenon} {period-setting}"
    zh: "{occurrences}，{period-setting}有時夾雜{phenomenon}"
    where: [field = weather, form = noun, timed = yes]
    weight: 10000
  - en: "~{occurrences} at times heavy {period-setting}"
    zh: "{occurrences}，{period-setting}有時下得頗大"
    where: [field = weather, form = noun, timed = yes, occurrences.tail = rain|snow]
    weight: 10000
  # The time is that of the change, and not only of the exception.
  - en: "{wind-turn} except {period-state} {period-zone} {period-times}"
    zh: "{period-times}{wind-turn}，但{period-zone}{period-state}"
    where: [period-state.needs = wind, period-state.field = wind, field = wind, needs = wind-turn.needs, form = wind-turn.form, timed = yes]
    weight: 100

period-setting:
  - en: "{period-times}"
    zh: "{period-times}"
    examples:
      - {en: during the day, zh: 日間}
  - en: "{period-zone} [{period-times}] | ~{period-times} {period-zone}"
    zh: "[{period-times}]{period-zone}"

period-times:
  - en: "{period-time}"
    zh: "{period-time}"
    examples:
      - {en: during the day, zh: 日間}
  - {en: "{period-times}(and|~,) {period-time}", zh: "{period-times}及{period-time}"}
  - {en: "~{period-time} and again {period-time2}", zh: "{period-time}及{period-time2}"}

period-time:
  - {en: "before {clock-time}", zh: "{clock-time}前"}
  - en: "after {clock-time}"
    zh: "{clock-time}後"
    examples:
      - {en: after 2pm, zh: 下午2時後}
  - {en: "by {clock-time}", zh: "到{clock-time}"}
  - {en: "(until|~through) {clock-time}", zh: "直至{clock-time}"}
  - {en: "(near|~around) {clock-time}", zh: "{clock-time}前後"}
  - {en: "between {clock-time} and {clock-time2}", zh: "{clock-time}至{clock-time2}之間"}
  - {en: "(on|~) {date}", zh: "{date}"}

period-zone:
  - {en: "{place}", zh: "{place}", weight: 0.1}
  - {en: "{locality}", zh: "{locality}"}
  - en: "(over|~in|~for) {part} (sections|~areas)"
    zh: "{part}地區"
    examples:
      - {en: over central sections, zh: 中部地區}
  - {en: "near {area} and {area2}", zh: "{area}及{area2}附近"}
  - {en: "from {area} to {area2}", zh: "{area}至{area2}一帶"}
  - {en: "in the {area} area", zh: "{area}一帶"}
  - {en: "in areas of heaviest {precipitation}", zh: "{precipitation}最大的地區"}

period-state:
  - en: "{sky-cover}"
    zh: "{sky-cover}"
    where: [field = sky, form = adjective]
  - en: "becoming {sky-cover}"
    zh: "轉為{sky-cover}"
    where: [field = sky, form = verb]
  - en: "gradually becoming {sky-cover}"
    zh: "逐漸轉為{sky-cover}"
    where: [field = sky, form = verb]
  - en: "{occurrences}"
    zh: "{occurrences}"
    where: [field = weather, form = noun]
  - en: "{occurrences}[~,] with {period-visibility}"
    zh: "{occurrences}，{period-visibility}"
    where: [field = weather, form = noun]
    weight: 1000
  - en: "{occurrences} (beginning|~developing|~redeveloping)"
    zh: "開始{occurrences}"
    where: [field = weather, form = noun]
  - en: "~{occurrences} with {phenomena} (beginning|developing)"
    zh: "開始{occurrences}及{phenomena}"
    where: [field = weather, form = noun]
    weight: 1000
  - en: "(changing to|~becoming|~changing over to) {occurrences}"
    zh: "轉為{occurrences}"
    where: [field = weather, needs = weather|sky, form = verb]
  - en: "tapering [~off] to {phenomena}"
    zh: "減弱為{phenomena}"
    where: [field = weather, needs = weather, form = verb]
  - en: "~to {occurrences}"
    zh: "轉為{occurrences}"
    where: [field = weather, needs = weather, form = label]
  - en: "(becoming mixed|~mixing) with {phenomena}"
    zh: "開始夾雜{phenomena}"
    where: [field = weather, needs = weather, form = verb]
  - en: "possibly (mixed|~mixing) with {phenomena}"
    zh: "可能夾雜{phenomena}"
    where: [field = weather, needs = weather, form = verb]
  - en: "{storm-share} (could|~may) {storm-threats}"
    zh: "{storm-share}可能{storm-threats}"
    where: [field = storms, form = label]
    examples:
      - {en: some of the storms could be severe, zh: 部分雷暴可能相當強烈}
  - en: "{storm-hazards} (possible|~)"
    zh: "可能伴有{storm-hazards}"
    where: [field = storms, needs = storms, form = noun]
  - en: "[the] {precipitation} (could|~may) be heavy at times"
    zh: "{precipitation}有時可能下得頗大"
    where: [field = weather, form = label, precipitation.tail = rain|snow, precipitation.counted = yes|no]
  - en: "{cyclone-force} conditions (possible|~are possible)"
    zh: "可能出現{cyclone-force}"
    where: [field = storms, form = noun]
    examples:
      - {en: tropical storm conditions possible, zh: 可能出現熱帶風暴級的風力}
  - en: "{cyclone-force} conditions (expected|~are expected)"
    zh: "預料出現{cyclone-force}"
    where: [field = storms, form = label]

sky-cover:
  - en: "{sky}"
    zh: "{sky}"
    weight: 0.05
    examples:
      - {en: mainly cloudy, zh: 大致多雲}
  - {en: "{sunshine}", zh: "{sunshine}", weight: 0.05}
  - {en: "{feel}", zh: "天氣{feel}"}
  - en: "{sky-cover}(and|~,|~, and) {feel}"
    zh: "{sky-cover}，{feel}"
    examples:
      - {en: hot and humid, zh: 天氣炎熱，潮濕}
  - en: "{windiness}"
    zh: "{windiness}"
    examples:
      - {en: windy, zh: 風勢頗大}
  - {en: "{sky-cover}(and|~,|~, and) {windiness}", zh: "{sky-cover}，{windiness}"}

# "A chance of rain and snow" is one chance, and "a chance of rain and patchy fog" is two things. So after a list that
# is still `open`, "and" starts a new occurrence only if that is not `bare`, but has a word of its own for how much.
# `tail` is as in sky.yaml: only rain and snow can be heavy at times.
# An occurrence is `local` if it says where it is. 另外 keeps that place from the next, unless the next has its own.
occurrences:
  - en: "{occurrence}"
    zh: "{occurrence}"
    where: [open = occurrence.open, tail = occurrence.tail, local = occurrence.local]
    examples:
      - {en: one or two showers, zh: 有一兩陣驟雨}
  - en: "{occurrences}(and|~,|~, and) {occurrence}"
    zh: "{occurrences}，(|~亦|~並){occurrence}"
    where: [occurrence.bare = no, open = occurrence.open, tail = occurrence.tail, local = occurrence.local]
  - en: "{occurrences}(and|~,|~, and) {occurrence}"
    zh: "{occurrences}，另外{occurrence}"
    where: [occurrences.local = yes, occurrence.local = no, occurrence.bare = no, open = occurrence.open, tail = occurrence.tail, local = no]
    weight: 1000000
  - en: "{occurrences} and {occurrence}"
    zh: "{occurrences}，另外{occurrence}"
    where: [occurrences.open = no, occurrence.bare = yes, open = occurrence.open, tail = occurrence.tail, local = occurrence.local]

occurrence:
  - en: "{phenomena}"
    zh: "有{phenomena}"
    where: [bare = yes, open = yes, tail = phenomena.tail, local = no]
    examples:
      - {en: one or two showers, zh: 有一兩陣驟雨}
  - en: "{extent} {phenomena}"
    zh: "{extent}有{phenomena}"
    where: [bare = no, open = yes, tail = phenomena.tail, local = extent.local]
    weight: 0.1
    examples:
      - {en: isolated showers and thunderstorms, zh: 局部地區有驟雨及雷暴}
  - en: "periods of {phenomena}"
    zh: "間歇有{phenomena}"
    where: [bare = no, open = yes, tail = phenomena.tail, local = no]
  - en: "{patchiness} {phenomenon}"
    zh: "{patchiness}有{phenomenon}"
    where: [bare = no, open = no, tail = phenomenon.tail, local = yes]
    examples:
      - {en: areas of blowing dust, zh: 部分地區有揚塵}
  - en: "{chance-of} {appearing}"
    zh: "{chance-of}{appearing}"
    where: [bare = no, open = yes, tail = appearing.tail, local = no, appearing.ands = none|one]
  - en: "{appearing} {chance-after}"
    zh: "{chance-after}{appearing}"
    where: [bare = yes, open = no, tail = appearing.tail, local = no]

chance-of:
  - en: "[~a|~an] {percent} chance of"
    zh: "有{percent}機會"
    examples:
      - {en: "80% chance of", zh: 有80%機會}

appearing:
  - en: "{phenomena}"
    zh: "出現{phenomena}"
    where: [tail = phenomena.tail, ands = phenomena.ands]
    examples:
      - {en: showers and thunderstorms, zh: 出現驟雨及雷暴}
  - {en: rain, zh: 下雨, weight: 100}
  - {en: snow, zh: 下雪, weight: 100}

# `ands` counts them. In "a chance of hail and rain and snow", the chance may stop at either, so no rule reads it.
phenomena:
  - {en: "{phenomenon}", zh: "{phenomenon}", where: [tail = phenomenon.tail, ands = none]}
  - {en: "{phenomena} and {phenomenon}", zh: "{phenomena}及{phenomenon}", where: [tail = phenomenon.tail, ands = many], weight: 0.1}
  - en: "{phenomena} and {phenomenon}"
    zh: "{phenomena}及{phenomenon}"
    where: [tail = phenomenon.tail, phenomena.ands = none, phenomenon.ands = none, ands = one]
    examples:
      - {en: showers and squally thunderstorms, zh: 驟雨及狂風雷暴}
  - {en: "{phenomena} or {phenomenon}", zh: "{phenomena}或{phenomenon}", where: tail = phenomenon.tail}
  - {en: "~{phenomena}, {phenomenon}[,] and {phenomenon2}", zh: "{phenomena}、{phenomenon}及{phenomenon2}"}
  - {en: "~{phenomena}, {phenomenon}[,] or {phenomenon2}", zh: "{phenomena}、{phenomenon}或{phenomenon2}"}
  - {en: "{phenomena} or periods of {phenomenon}", zh: "{phenomena}或間歇的{phenomenon}"}
  - {en: "{phenomena} mixed with {phenomenon}", zh: "{phenomena}夾{phenomenon}"}
  - {en: "{phenomena} at times mixed with {phenomenon} | ~{phenomena} mixed at times with {phenomenon}", zh: "{phenomena}（有時夾{phenomenon}）"}

phenomenon:
  - {en: "{precipitation}", zh: "{precipitation}", where: [precipitation.counted = yes|no, tail = precipitation.tail, ands = precipitation.ands]}
  - {en: "{precipitation}", zh: "零散的{precipitation}", where: [precipitation.counted = only, tail = precipitation.tail]}
  - en: "{quantity} {precipitation}"
    zh: "{quantity}{precipitation}"
    where: precipitation.counted = yes
    examples:
      - {en: one or two showers, zh: 一兩陣驟雨}
  - en: "{precipitation} (at times heavy|~[,] heavy at times|~, at times heavy)"
    zh: "{precipitation}（雨勢有時頗大）"
    where: [precipitation.tail = rain, precipitation.counted = yes|no]
  - en: "{precipitation} (at times heavy|~[,] heavy at times|~, at times heavy)"
    zh: "{precipitation}（雪勢有時頗大）"
    where: precipitation.tail = snow

storm-threats:
  - {en: be severe, zh: 相當強烈}
  - en: "produce {storm-hazards}"
    zh: "帶來{storm-hazards}"
    examples:
      - {en: produce gusty winds and heavy rain, zh: 帶來強陣風及大雨}
  - en: "be severe[~,] and [~could|~may] produce {storm-hazards}"
    zh: "相當強烈，並帶來{storm-hazards}"

storm-hazards:
  - {en: "{storm-hazard}", zh: "{storm-hazard}"}
  - {en: "{storm-hazards}, {storm-hazard}", zh: "{storm-hazards}、{storm-hazard}"}
  - en: "{storm-hazards}(and|~, and) {storm-hazard}"
    zh: "{storm-hazards}及{storm-hazard}"
    examples:
      - {en: "tornadoes, hail and heavy rain", zh: 龍捲風、冰雹及大雨}

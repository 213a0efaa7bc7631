# The wind path: a wind, then how it varies or changes. Time comes before place, and both before the force.

winds:
  - en: "{wind}"
    zh: "{wind}"
    examples:
      - {en: light winds force 2, zh: 微風2級}
  - en: "{winds}(,|~, and|~and) {wind-change}"
    zh: "{winds}，{wind-change}"
  - en: "{winds}, {wind}"
    zh: "{winds}，{wind}"
  - en: "{winds} with gusts"
    zh: "{winds}(，|及)有陣風"
  - en: "{wind-change}"
    zh: "{wind-change}"
    weight: 0.2

wind:
  - en: "{direction} [~winds] force {force} [{locality}] [{daypart}]"
    zh: "[{daypart}][{locality}]{direction}風{force}級"
    examples:
      - {en: south to southwest force 5 to 6, zh: 南至西南風5至6級}
  - en: "light winds force {force} [{daypart}]"
    zh: "[{daypart}]微風{force}級"
  - en: "{breeze} [{locality}] [{when}]"
    zh: "[{when}][{locality}]吹{breeze}"
  - en: "~{source} force {force} [{locality}] [{daypart}]"
    zh: "[{daypart}][{locality}]{source}風{force}級"
    weight: 0.1

# A wind as the local forecast and Macau name it.
breeze:
  - {en: light winds, zh: 微風}
  - en: "force {force} {source} winds"
    zh: "{force}級{source}風"
  - en: "{strength} {source} winds"
    zh: "{strength}[~的]{source}風"
    yue: "{strength}嘅{source}風"
    where: strength.type = adjective
    examples:
      - {en: moderate to fresh northeasterly winds, zh: 和緩至清勁東北風}
  - en: "{strength} {source} winds"
    zh: "{strength}程度(的|~){source}風"
    where: strength.type = noun
  - en: "strong {source} winds"
    zh: "{source}強風"
    weight: 5
  - en: "{strength} winds"
    zh: "{strength}"
    where: strength.type = noun
  - en: "~{strength} winds"
    zh: "{strength}的風"
    where: strength.type = adjective
  - en: "{source} winds"
    zh: "{source}風"
  - en: "~[{strength}] {winds-from}"
    zh: "[{strength}]{winds-from}風"
    examples:
      - {en: moderate easterlies, zh: 和緩偏東風}
  - en: "~[{strength}] {compass} to {winds-from}"
    zh: "[{strength}]{compass}至{winds-from}風"
  - en: "~{strength} {source}"
    zh: "{strength}{source}風"
    where: strength.type = adjective

wind-change:
  - en: "[{occasionally}] [{up-to}] force {force} [{locality}] [{daypart}]"
    zh: "[{daypart}][{locality}][{occasionally}][{up-to}]{force}級"
    examples:
      - {en: occasionally force 7 on high ground later, zh: 稍後高地間中7級}
  - en: "~[{occasionally}] [{up-to}] force {force} {daypart} {locality}"
    zh: "{daypart}{locality}[{occasionally}][{up-to}]{force}級"
  - en: "[{occasionally}] force {force} {locality} and [{occasionally2}] {up-to} force {force2} {locality2} {daypart}"
    zh: "{daypart}{locality}[{occasionally}]{force}級，{locality2}[{occasionally2}]{up-to}{force2}級"
    weight: 10
  - en: "[~gradually] (becoming|~turning [to]) {shift} [~gradually]"
    zh: "(漸轉|漸轉吹|~轉|~轉吹){shift}"
  - en: "(becoming|~turning [to]) {shift} later"
    zh: "(後轉|稍後轉吹|稍後轉|~後轉吹){shift}"
    weight: 3
  - en: "(becoming|~turning [to]) {shift} {daypart}"
    zh: "{daypart}(轉|轉吹|~漸轉|~漸轉吹){shift}"
  - en: "(becoming|~turning to|~turning) {breeze} [{when}]"
    zh: "[{when}](轉吹|漸轉吹){breeze}"
  - en: "[{occasionally}] {strength} [{locality}] [{when}]"
    zh: "[{when}][{locality}]風勢[{occasionally}]{strength}"
    where: strength.type = adjective
  - en: "[{occasionally}] {strength} [{locality}] [{when}]"
    zh: "[{when}][{locality}][{occasionally}]吹{strength} | ~[{when}][{locality}]吹{occasionally}{strength}"
    where: strength.type = noun
  - en: "[{occasionally}] {up-to} {strength} [{locality}] [{when}]"
    zh: "[{when}][{locality}][{occasionally}]{up-to}{strength}(程度|~)"
    where: strength.type = noun
  - en: "becoming {strength} [{locality}] [{when}]"
    zh: "[{when}][{locality}]風勢漸轉{strength}"
    where: strength.type = adjective
  - en: "becoming {strength} [{locality}] [{when}]"
    zh: "[{when}][{locality}]轉吹{strength}"
    where: strength.type = noun
  - en: "~{trend} [{when}]"
    zh: "[{when}]風勢{trend}"
    where: [trend.of = wind, trend.form = ing]
  - en: "~strengthening from the {compass} [{when}]"
    zh: "[{when}]{compass}風增強"
  - en: "{trend} to force {force} [{locality}] [{daypart}]"
    zh: "[{daypart}][{locality}]{trend}至{force}級"
    where: [trend.of = wind, trend.form = ing]
  - en: "~later {shift}"
    zh: "稍後{shift}"
    weight: 0.1
  - en: "~force {force} [{locality}] {occasionally} [{daypart}]"
    zh: "[{daypart}][{locality}]{occasionally}{force}級"
    weight: 0.1

shift:
  - en: "{direction} [force {force}]"
    zh: "{direction}風[{force}級]"
    examples:
      - {en: variable force 2, zh: 不定向風2級}
  - en: "force {force}"
    zh: "{force}級"
  - en: "light winds force {force}"
    zh: "微風{force}級"
  - en: "~{source} force {force}"
    zh: "{source}風{force}級"
    weight: 0.1

direction:
  - en: "{compass}"
    zh: "[~偏]{compass}"
  - en: "{compass} to {compass2}"
    zh: "{compass}至{compass2}"
    examples:
      - {en: south to southwest, zh: 南至西南}
  - {en: variable, zh: 不定向}

source:
  - en: "{wind-from}"
    zh: "{wind-from}"
  - en: "{compass} to {wind-from}"
    zh: "{compass}至{wind-from}"
    examples:
      - {en: east to southeasterly, zh: 東至東南}

force:
  - en: "{number}"
    zh: "{number}"
  - en: "{number} (to|~-|~to force) {number2}"
    zh: "{number}(至|~-|~到){number2}"
    examples:
      - {en: "6 to 7", zh: "6至7"}

occasionally:
  - en: "occasionally|~at times"
    zh: "間中|~有時"
    examples:
      - {en: occasionally, zh: 間中}

up-to:
  - en: "up to|~reaching"
    zh: "達"
    examples:
      - {en: possibly up to, zh: 可能達}
  - {en: "possibly up to|~may reach|~possibly reaching|~may be up to", zh: "可能達"}

when:
  - en: "{time}"
    zh: "{time}"
  - en: "{daypart}"
    zh: "{daypart}"
    examples:
      - {en: in the afternoon, zh: 下午}
  - en: "{daypart} {time}"
    zh: "{time}{daypart}"
    weight: 0.2

clause:
  - en: "[~local] winds will be {strength}"
    zh: "吹{strength}"
    where: [strength.type = noun, head = clause, tail = none]
  - en: "~winds will be {strength}"
    zh: "風勢{strength}"
    where: [strength.type = adjective, head = clause, tail = none]
    weight: 0.2
  - en: "{breeze} will (prevail|~blow)"
    zh: "吹{breeze}"
    where: [head = clause, tail = none]
    weight: 0.05
  - en: "~[local] winds will [{occasionally}] (reach|be up to) {strength}"
    zh: "風力[{occasionally}]達{strength}程度"
    where: [strength.type = noun, head = clause, tail = none]
  - en: "~[local] winds (may|might) [even] [{occasionally}] (reach|be up to) {strength}"
    zh: "風力可能[{occasionally}]達{strength}程度"
    where: [strength.type = noun, head = clause, tail = none]

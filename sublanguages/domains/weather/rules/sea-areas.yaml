# Forecasts for sea areas, as the Met Office writes them: wind, sea state, weather and visibility, in that order.
# All four are runs of steps, and `field` keeps a run to one of them. Commas may be left out.
#
#   Southwest 5 to 7, veering west 4 later in north. Rough, becoming moderate. Showers. Good, occasionally poor.

sentence:
  # Where Hong Kong's rules can read a sentence too, they win.
  - en: "{sea-report}"
    zh: "{sea-report}"
    where: [sea-report.field = wind, sea-report.forced = yes, kind = sea-wind]
    weight: 0.0001
  - en: "{sea-report}"
    zh: "{sea-report}"
    where: [sea-report.field = weather, kind = weather, reach = time]
    weight: 0.0001
  - en: "(seas|~sea state[:]|~sea) {sea-report}"
    zh: "{sea-report}"
    where: [sea-report.field = sea, kind = sea]
    weight: 0.0001
  - en: "visibility[~:] {sea-report}"
    zh: "{sea-report}"
    where: [sea-report.field = visibility, kind = visibility]
    weight: 0.0001
  # "Moderate" is said of the sea and of visibility, and "sleet" is not what it is in America. The sentence before
  # decides, through joins.yaml. Without one, the readings are rivals.
  - en: "~{sea-report}"
    zh: "{sea-report}"
    where: [sea-report.field = sea|weather|visibility, kind = sea-report.field, bound = yes]
    weight: 10000000000
  - en: "~{sea-report}"
    zh: "{sea-report}"
    where: [sea-report.field = sea|visibility, kind = sea-report.field]
  - en: "[{wind-from}] {gale-force} {gale-news}"
    zh: "[{wind-from}風]{gale-force}{gale-news}"
    where: kind = notice
    examples:
      - {en: severe gale 9 expected soon, zh: "9級強烈風預料不久後出現"}
  - en: "{gale-name} now ceased"
    zh: "{gale-name}現已停止"
    where: kind = notice
  - en: "{sea-areas}: {sea-report}"
    zh: "{sea-areas}：{sea-report}"
    where: [sea-report.field = wind, sea-report.forced = yes, kind = sea-wind]
  - en: "(there are|~) warnings of gales in {sea-areas}"
    zh: "{sea-areas}有烈風警告"
    where: kind = notice

heading:
  - {en: "{sea-areas}", zh: "{sea-areas}"}

# A built-in list would do, but loads the styles of values before the first sentence.
sea-areas:
  - {en: "{sea-area}", zh: "{sea-area}"}
  - {en: "{sea-areas}, {sea-area}", zh: "{sea-areas}、{sea-area}"}
  - en: "{sea-areas} and {sea-area}"
    zh: "{sea-areas}及{sea-area}"
    examples:
      - {en: "Sole, Lundy and Malin", zh: 索爾海區、蘭迪海區及馬林海區}

sea-report:
  - en: "{sea-steps}"
    zh: "{sea-steps}"
    where: [field = sea-steps.field, forced = sea-steps.forced]
  - en: "{sea-half}"
    zh: "{sea-half}"
    where: field = sea-half.field
  # An area that is forecast in halves names each first. A place that could end one half begins the other.
  - en: "{sea-half}(\\;|~,|~) {sea-half2}"
    zh: "{sea-half}；{sea-half2}"
    where: [field = sea-half.field, field = sea-half2.field]
    weight: 100000000
    examples:
      - {en: "in east, fair; in west, hail", zh: 東部：天氣良好；西部：有冰雹}
  - en: "~{sea-steps}[,] but {sea-half}"
    zh: "{sea-steps}；{sea-half}"
    where: [field = sea-steps.field, field = sea-half.field, sea-steps.led = yes]

sea-half:
  - en: "in {sea-sides}(,|~) {sea-steps}"
    zh: "{sea-sides}：{sea-steps}"
    where: [field = sea-steps.field, sea-steps.forced = yes]
    examples:
      - {en: "in southeast, fair", zh: 東南部：天氣良好}
  - en: "[~but] elsewhere(,|~) {sea-steps}"
    zh: "其他海域：{sea-steps}"
    where: [field = sea-steps.field, sea-steps.forced = yes]
    weight: 0.000001

# `forced` says whether a force has been given. Until then, one that follows holds for every direction so far:
# "southwest veering west 5" blows force 5 from the start.
# `placed` is of the last step, and `led` says the same of the first. Only a run that begins with its place has an
# "elsewhere": in "moderate, occasionally rough in west, otherwise slight", the place may be that of both steps.
# An `aside` is a `hedged` step with its own time or place, as "occasionally rough in west" is.
sea-steps:
  - en: "{sea-step}"
    zh: "{sea-step}"
    where:
      - sea-step.opens = yes
      - field = sea-step.field
      - field = wind|sea|weather
      - forced = sea-step.forced
      - placed = sea-step.placed
      - led = sea-step.placed
      - aside = no
  - en: "{sea-step}"
    zh: "能見度{sea-step}"
    where: [sea-step.opens = yes, field = sea-step.field, field = visibility, placed = sea-step.placed, led = sea-step.placed, aside = no]
  - en: "{sea-steps} {sea-link} {sea-step}"
    zh: "{sea-steps}{sea-link}{sea-step}"
    where:
      - field = sea-steps.field
      - field = sea-step.field
      - sea-link.placed = sea-steps.placed
      - sea-link.led = sea-steps.led
      - sea-link.turns = sea-step.turns
      - sea-link.anew = no
      - sea-steps.forced = yes
      - forced = yes
      - placed = sea-step.placed
      - led = sea-steps.led
      - aside = sea-step.aside
      - sea-link.aside = sea-steps.aside
  # The rest of the area, or of the time, has no force until it is given one.
  - en: "{sea-steps} {sea-link} {sea-step}"
    zh: "{sea-steps}{sea-link}{sea-step}"
    where:
      - field = sea-steps.field
      - field = sea-step.field
      - sea-link.placed = sea-steps.placed
      - sea-link.led = sea-steps.led
      - sea-link.turns = sea-step.turns
      - sea-link.anew = yes
      - sea-steps.forced = yes
      - forced = sea-step.forced
      - placed = sea-step.placed
      - led = sea-step.placed
      - aside = sea-step.aside
      - sea-link.aside = sea-steps.aside
    examples:
      - en: "variable 2 in north, otherwise variable, becoming cyclonic, 6 or 7"
        zh: 北部不定向風2級，除此以外不定向風，轉為氣旋性風，風力6或7級
  - en: "{sea-steps} {sea-link} {sea-step}"
    zh: "{sea-steps}{sea-link}{sea-step}"
    where:
      - sea-steps.field = wind
      - sea-step.field = wind
      - sea-link.placed = sea-steps.placed
      - sea-link.led = sea-steps.led
      - sea-link.turns = sea-step.turns
      - sea-steps.forced = no
      - sea-step.forced = no
      - field = wind
      - forced = no
      - placed = sea-step.placed
      - led = sea-steps.led
      - aside = sea-step.aside
      - sea-link.aside = sea-steps.aside
    examples:
      - {en: "variable, then becoming cyclonic, 6 or 7", zh: 不定向風，繼而轉為氣旋性風，風力6或7級}
  # A time or place after the force keeps it to its own step.
  - en: "{sea-steps} {sea-link} {sea-step}"
    zh: "{sea-steps}{sea-link}{sea-step}"
    where:
      - sea-steps.field = wind
      - sea-step.field = wind
      - sea-link.placed = sea-steps.placed
      - sea-link.led = sea-steps.led
      - sea-link.turns = sea-step.turns
      - sea-steps.forced = no
      - sea-step.forced = yes
      - sea-step.placed = yes|timed
      - field = wind
      - forced = yes
      - placed = sea-step.placed
      - led = sea-steps.led
      - aside = sea-step.aside
      - sea-link.aside = sea-steps.aside
  - en: "{sea-steps}(,|~) {sea-step}"
    zh: "{sea-steps}，{sea-step}"
    where:
      - field = sea-steps.field
      - field = sea-step.field
      - sea-step.turns = yes
      - forced = sea-steps.forced
      - sea-step.after = sea-steps.forced
      - placed = sea-step.placed
      - led = sea-steps.led
      - sea-steps.aside = no
      - aside = sea-step.aside
    examples:
      - {en: "good, occasionally poor", zh: 能見度良好，偶爾欠佳}
  # A semicolon ends an aside, so that its time or place is not that of the next change.
  - en: "{sea-steps}(,|~) {sea-step}"
    zh: "{sea-steps}(；|~，){sea-step}"
    where:
      - field = sea-steps.field
      - field = sea-step.field
      - sea-step.turns = yes
      - forced = sea-steps.forced
      - sea-step.after = sea-steps.forced
      - placed = sea-step.placed
      - led = sea-steps.led
      - sea-steps.aside = yes
      - aside = sea-step.aside
    examples:
      - {en: "good, occasionally poor in east, becoming moderate", zh: 能見度良好，東部偶爾欠佳；轉為中等}
  # Nor is the place of one change that of a later one.
  - en: "{sea-steps}(,|~) {sea-step}"
    zh: "{sea-steps}；{sea-step}"
    where:
      - field = sea-steps.field
      - field = sea-step.field
      - sea-steps.led = no|timed
      - sea-steps.placed = yes
      - sea-steps.forced = yes
      - sea-step.turns = yes
      - sea-step.after = yes
      - sea-step.placed = timed
      - forced = yes
      - placed = timed
      - led = sea-steps.led
      - aside = sea-step.aside
    weight: 100000
  # 均 says that the force is that of every step, and not only of the last time or place.
  - en: "{sea-steps}(,|~) {sea-force}"
    zh: "{sea-steps}，風力均為{sea-force}"
    where: [sea-steps.field = wind, sea-steps.forced = no, sea-steps.placed = yes|timed, sea-steps.led = no, field = wind, forced = yes, placed = no, led = no, aside = no]
    weight: 1000000
  - en: "{sea-steps}(,|~) [{sea-hedge}] {sea-force}"
    zh: "{sea-steps}，風力[{sea-hedge}]{sea-force}"
    where: [sea-steps.field = wind, sea-steps.forced = no, sea-hedge.opens = yes, field = wind, forced = yes, led = sea-steps.led, aside = no, placed = no]
    examples:
      - {en: "variable, becoming cyclonic, 7 or gale 8", zh: 不定向風，轉為氣旋性風，風力7級或8級烈風}
  # In "south veering west 5 later" the time may be that of the veering, so the last step must have had its own.
  - en: "{sea-steps}(,|~) [{sea-hedge}] {sea-force} {sea-setting}"
    zh: "{sea-steps}，{sea-setting}風力[{sea-hedge}]{sea-force}"
    where: [sea-steps.field = wind, sea-steps.forced = no, sea-steps.placed = yes|timed, sea-hedge.opens = yes, field = wind, forced = yes, led = sea-steps.led, aside = no, placed = sea-setting.placed]
    examples:
      - {en: "variable, becoming cyclonic soon, 6 in east", zh: 不定向風，不久後轉為氣旋性風，東部風力6級}
  # New weather follows a bare comma only if no time or place could run on into it. Otherwise 另外 ends their reach.
  - en: "{sea-steps}(,|~) {sea-step}"
    zh: "{sea-steps}，{sea-step}"
    where: [field = weather, field = sea-steps.field, field = sea-step.field, sea-step.turns = no, placed = sea-step.placed, aside = no, led = sea-steps.led, led = no, sea-steps.placed = no]
    weight: 0.1
  - en: "{sea-steps}(,|~) {sea-step}"
    zh: "{sea-steps}，{sea-step}"
    where: [field = weather, field = sea-steps.field, field = sea-step.field, sea-step.turns = no, placed = sea-step.placed, aside = no, led = sea-steps.led, led = no|timed, sea-steps.placed = no|timed, placed = timed]
    weight: 0.1
  - en: "{sea-steps}(,|~) {sea-step}"
    zh: "{sea-steps}，另外{sea-step}"
    where: [field = weather, field = sea-steps.field, field = sea-step.field, sea-step.turns = no, placed = sea-step.placed, aside = no, led = sea-steps.led, led = yes|timed]
    weight: 0.01
  - en: "{sea-steps}(,|~) {sea-step}"
    zh: "{sea-steps}，另外{sea-step}"
    where: [field = weather, field = sea-steps.field, field = sea-step.field, sea-step.turns = no, placed = sea-step.placed, aside = no, led = sea-steps.led, led = no, sea-steps.placed = yes|timed]
    weight: 0.01
  # Slight in east, moderate in west.
  - en: "{sea-steps}(,|~) {sea-step}"
    zh: "{sea-steps}，{sea-step}"
    where:
      - field = sea-steps.field
      - field = sea-step.field
      - field = wind|sea|visibility
      - sea-steps.placed = yes
      - sea-step.turns = no
      - sea-step.placed = yes
      - forced = sea-step.forced
      - placed = yes
      - sea-steps.led = yes
      - led = yes
      - aside = no
  - en: "~{sea-steps}[,] {sea-value} {sea-times}"
    zh: "{sea-steps}，{sea-times}{sea-value}"
    where: [field = sea-steps.field, field = sea-value.field, field = sea|visibility, placed = timed, led = sea-steps.led, aside = yes]
    weight: 0.01
  - en: "{sea-steps}(,|~|~[,] but|~[,] and) {sea-step} elsewhere"
    zh: "{sea-steps}，其他海域{sea-step}"
    where: [field = sea-steps.field, field = sea-step.field, sea-steps.placed = yes, forced = sea-step.forced, sea-steps.led = yes, aside = no]

# `anew` marks a link to the rest of the area or of the time.
sea-link:
  - en: ", then|~then|~[,] and then"
    zh: "，繼而|~，隨後"
    where: anew = no
    examples:
      - {en: ", elsewhere", zh: "，其他海域"}
  - {en: ", then|~[,] [and] then", zh: "；繼而", where: [anew = no, aside = yes], weight: 100}
  - {en: ", but|~but", zh: "，但", where: anew = no}
  - {en: ", otherwise|~otherwise", zh: "，除此以外", where: [led = yes, anew = yes]}
  - {en: ", otherwise|~otherwise", zh: "，除此以外", where: [led = no, placed = no, anew = yes]}
  - {en: ", otherwise|~otherwise", zh: "，其餘時間", where: [led = timed, placed = timed|no, anew = yes]}
  - {en: ", elsewhere|~elsewhere|~[,] but elsewhere", zh: "，其他海域", where: [led = yes, anew = yes]}
  - {en: "~[,] but elsewhere", zh: "，但其他海域", where: [led = timed, placed = timed, anew = yes]}
  - {en: "~[,] and", zh: "，而", where: [placed = yes|timed, turns = yes, anew = no]}

# `after` is what a step needs `forced` to be before it.
sea-step:
  - en: "{sea-phase}"
    zh: "{sea-phase}"
    where: [field = sea-phase.field, forced = sea-phase.forced, after = sea-phase.after, turns = sea-phase.turns, opens = sea-phase.opens, placed = no, aside = no]
  - en: "{sea-phase} {sea-setting}"
    zh: "{sea-setting}{sea-phase}"
    where: [field = sea-phase.field, forced = sea-phase.forced, after = sea-phase.after, turns = sea-phase.turns, opens = sea-phase.opens, placed = sea-setting.placed, aside = sea-phase.hedged]
    examples:
      - {en: becoming very rough later in west, zh: 稍後西部轉為非常大浪}
  # "Occasionally" holds for both. So elsewhere "and" must lead to a step that `turns` by a word of its own.
  - en: "~occasionally {sea-value} {sea-setting}[,] and {sea-value2} {sea-setting2}"
    zh: "{sea-setting}偶爾{sea-value}，{sea-setting2}偶爾{sea-value2}"
    where: [field = sea-value.field, field = sea-value2.field, after = sea-value.after, turns = yes, opens = no, placed = no]
  # Veering west later, 4 to 6.
  - en: "~{sea-turn} {sea-direction} {sea-setting}[,] {sea-force}"
    zh: "{sea-setting}{sea-turn}{sea-direction}{sea-force}"
    where: [sea-turn.field = wind, field = wind, forced = yes, after = yes, turns = yes, opens = no, placed = no]
  # Rivals: with its comma left out, "rain, showers later" looks like one kind of weather.
  - {en: "~rain showers later", zh: 有雨，稍後有驟雨, where: [field = weather, turns = no, placed = timed], weight: 1000}
  - {en: "~rain showers later", zh: 稍後出現驟雨, where: [field = weather, turns = no, placed = timed], weight: 1000}

sea-phase:
  - en: "{sea-value}"
    zh: "{sea-value}"
    where: [field = sea-value.field, forced = sea-value.forced, opens = sea-value.opens, turns = no, hedged = no]
  - en: "{sea-turns} {sea-value}"
    zh: "{sea-turns}{sea-value}"
    where:
      - field = sea-value.field
      - field = sea-turns.field
      - sea-turns.changes = sea-value.changes
      - forced = sea-value.forced
      - after = sea-value.after
      - opens = sea-value.opens
      - opens = sea-turns.opens
      - turns = yes
      - hedged = sea-turns.hedged
    examples:
      - {en: becoming cyclonic 2 or 3, zh: 轉為氣旋性風2或3級}
  - en: "{sea-value} developing"
    zh: "開始{sea-value}"
    where: [sea-value.field = weather, field = weather, turns = no, hedged = no]
  - en: "[{sea-turns}] {shower-kind}"
    zh: "[{sea-turns}]{shower-kind}"
    where: [sea-turns.field = weather, field = weather, opens = no, turns = yes, hedged = yes]
    weight: 0.01
    examples:
      - {en: occasionally heavy, zh: 間中降水頗大}
  - en: "~{sea-turns} {sea-value} again"
    zh: "再度{sea-turns}{sea-value}"
    where: [field = sea-value.field, field = sea-turns.field, forced = sea-value.forced, opens = no, turns = yes]

sea-turns:
  - en: "{sea-turn}"
    zh: "{sea-turn}"
    where: [field = sea-turn.field, changes = sea-turn.changes, opens = sea-turn.opens, hedged = no]
    examples:
      - {en: veering, zh: 順時針轉為}
  - en: "{sea-hedge}"
    zh: "{sea-hedge}"
    where: [field = sea-hedge.field, opens = sea-hedge.opens, hedged = yes]
  - en: "{sea-hedge} {sea-turn}"
    zh: "{sea-hedge}{sea-turn}"
    where: [field = sea-turn.field, field = sea-hedge.field, changes = sea-turn.changes, opens = no, hedged = yes]
  - en: "~{sea-turn} {sea-hedge}"
    zh: "{sea-hedge}{sea-turn}"
    where: [field = sea-turn.field, field = sea-hedge.field, changes = sea-turn.changes, opens = sea-turn.opens, hedged = yes]

# `changes` keeps "veering" to a direction and "increasing" to a force.
sea-value:
  - en: "{sea-direction}"
    zh: "{sea-direction}"
    where: [field = wind, forced = no, changes = direction]
  - en: "{sea-direction} {sea-force}"
    zh: "{sea-direction}{sea-force}"
    where: [field = wind, forced = yes, after = yes]
  - en: "{sea-force}"
    zh: "{sea-force}"
    where: [field = wind, forced = yes, after = yes, changes = force, opens = no]
  - en: "{sea-state} [or {sea-state2}]"
    zh: "{sea-state}[或{sea-state2}]"
    where: field = sea
    examples:
      - {en: high or very high, zh: 巨浪或非常巨浪}
  - en: "{sea-state} to {sea-state2}"
    zh: "{sea-state}至{sea-state2}"
    where: field = sea
  - en: "{sea-visibility} [or {sea-visibility2}]"
    zh: "{sea-visibility}[或{sea-visibility2}]"
    where: field = visibility
  - en: "{sea-visibility} to {sea-visibility2}"
    zh: "{sea-visibility}至{sea-visibility2}"
    where: field = visibility
  - en: "[{extent}] {sea-phenomena}"
    zh: "[{extent}]有{sea-phenomena}"
    where: field = weather

sea-phenomena:
  - {en: "{sea-phenomenon}", zh: "{sea-phenomenon}"}
  - {en: "{sea-phenomena} or {sea-phenomenon}", zh: "{sea-phenomena}或{sea-phenomenon}"}
  - en: "{sea-phenomena} (and|~with) {sea-phenomenon}"
    zh: "{sea-phenomena}及{sea-phenomenon}"
    examples:
      - {en: flurries and snow squalls, zh: 陣雪及雪颮}
  # A rival: "rain, drizzle and fog later" may say when all three come, or only the last two.
  - {en: "~{sea-phenomena}[,] {sea-phenomenon} and {sea-phenomenon2}", zh: "{sea-phenomena}、{sea-phenomenon}及{sea-phenomenon2}", weight: 0.01}

sea-phenomenon:
  - {en: "{precipitation}", zh: "{precipitation}", where: precipitation.counted = yes|no}
  - en: "{precipitation}"
    zh: "零散的{precipitation}"
    where: precipitation.counted = only
    examples:
      - {en: ice fog patches, zh: 零散的冰霧}

sea-direction:
  - {en: "{compass} [or {compass2}]", zh: "{compass}[或{compass2}]風"}
  - {en: "{compass} to {compass2}", zh: "{compass}至{compass2}風"}
  - en: "{wind-from} [or {wind-from2}]"
    zh: "{wind-from}[或{wind-from2}]風"
    weight: 0.01
    examples:
      - {en: westerly, zh: 偏西風}
  - {en: "~{compass} or {wind-from}", zh: "{compass}或{wind-from}風"}
  - {en: "~{wind-from} or {compass}", zh: "{wind-from}或{compass}風"}

sea-force:
  - {en: "{beaufort} [to {beaufort2}]", zh: "{beaufort}[至{beaufort2}]級"}
  - {en: "{beaufort} or {beaufort2}", zh: "{beaufort}或{beaufort2}級"}
  - {en: "{beaufort} or less", zh: "{beaufort}級或以下"}
  - en: "[{beaufort} to] {gale-force}"
    zh: "[{beaufort}級至]{gale-force}"
    examples:
      - {en: "6 to gale 8", zh: "6級至8級烈風"}
  - {en: "{beaufort} or {gale-force}", zh: "{beaufort}級或{gale-force}"}
  - {en: "{gale-force} to {gale-force2}", zh: "{gale-force}至{gale-force2}"}
  - {en: "{gale-force} or {gale-force2}", zh: "{gale-force}或{gale-force2}"}

beaufort:
  - en: "{number}"
    zh: "{number}"
    where: number.length = 1
    examples:
      - {en: "7", zh: "7"}

gale-force:
  - en: "{gale-name} [~force] {number}"
    zh: "{number}級{gale-name}"
    where: number.length = 1|2
    examples:
      - {en: violent storm 11, zh: "11級狂暴風"}

# `placed` is yes with a place, and timed with only a time.
sea-setting:
  - {en: "{sea-times}", zh: "{sea-times}", where: placed = timed}
  - en: "[{sea-times}] {sea-place} | ~{sea-place} {sea-times}"
    zh: "[{sea-times}]{sea-place}"
    where: placed = yes
    examples:
      - {en: at first in east, zh: 初時東部}
  - en: "[{sea-times}](,|~) except {sea-place}"
    zh: "除{sea-place}外，[{sea-times}]"
    where: placed = yes
  - en: "~{sea-setting} and [also] {sea-times} {sea-place}"
    zh: "{sea-setting}及{sea-times}{sea-place}"
    where: [sea-setting.placed = yes, placed = yes]
  - en: "~{sea-time} {sea-place} {sea-time2}"
    zh: "{sea-time2}{sea-place}{sea-time}"
    where: placed = yes

sea-times:
  - en: "{sea-time}"
    zh: "{sea-time}"
    examples:
      - {en: at first, zh: 初時}
  - {en: "{sea-time} and {sea-time2}", zh: "{sea-time}及{sea-time2}"}

sea-place:
  - {en: "in [~the] {sea-sides}", zh: "{sea-sides}"}
  - {en: "in {sea-area}", zh: "{sea-area}"}
  - en: "near {sea-mark}"
    zh: "{sea-mark}附近"
    examples:
      - {en: near the Spanish coast, zh: 西班牙海岸附近}
  - {en: "{compass} of {sea-mark}", zh: "{sea-mark}以{compass}"}

sea-sides:
  - en: "{sea-side} [and [~in] {sea-side2}]"
    zh: "{sea-side}[及{sea-side2}]"
    examples:
      - {en: southeast, zh: 東南部}

sea-side:
  - en: "far {sea-side}"
    zh: "最{sea-side}"
    examples:
      - {en: northeast, zh: 東北部}
  - {en: "sheltered {sea-side}", zh: "{sea-side}有遮蔽的海域"}

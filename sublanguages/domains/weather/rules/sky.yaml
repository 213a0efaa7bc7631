# The sky and weather path, from the inside out (the last three are in scenes.yaml):
#
#   quality, presence, clause   cool / a few showers / temperatures will fall
#   condition                   one of those, and what comes "with" it
#   remark                      a condition at some time of day
#   scene                       remarks that share a place and a day
#
# `head` is what a phrase begins with in English: adjective, noun, it (it will be ...), clause, or with its subject
# left unsaid, verb (remain cool), rain (heavy at times), showers (more frequent) or wind (reaching gale force).
# `tail` is what may follow it without a new subject: another adjective, another noun, or none. After a
# negative or a chance it is closed, so that "and" cannot carry a word out of that. A tail that allows
# rain or showers may be followed by a remark on them. Terms for other weather rule those out.

quality:
  - en: "{sky}"
    zh: "{sky}"
    where: form = bare
  - en: "{feel}"
    zh: "[天氣]{feel}"
    where: [form = bare, feel.alone = yes, negative = feel.negative]
  - en: "{feel}"
    zh: "(天氣|~){feel}"
    where: [form = bare, feel.alone = no]
    weight: 0.3
  - en: "{phase} {sky} [~gradually|~progressively]"
    zh: "[~天氣|~天色]{phase}{sky}"
    where: [form = phase.form, copula = phase.copula]
  - en: "{phase} {feel} [~gradually|~progressively]"
    zh: "[天氣]{phase}{feel}"
    where: [form = phase.form, copula = phase.copula, feel.alone = yes, negative = feel.negative]
    examples:
      - {en: persistently very hot, zh: 持續酷熱}
  - en: "{phase} {feel} [~gradually|~progressively]"
    zh: "(天氣|~){phase}{feel}"
    where: [form = phase.form, copula = phase.copula, feel.alone = no]
    weight: 0.3
  - en: "become ({manner}; {feel})"
    zh: "[天氣]{manner}轉為{feel}"
    where: form = base
    examples:
      - {en: become progressively humid, zh: 天氣逐步轉為潮濕}
  - en: "become {sky} {manner}"
    zh: "{manner}轉為{sky}"
    where: form = base
  - en: "becoming ([{manner}]; {cooling})"
    zh: "[天氣][{manner}]{cooling}"
    where: [form = bare, copula = no]
  - en: "become ([{manner}]; {cooling})"
    zh: "[天氣][{manner}]{cooling}"
    where: form = base
  - en: "(appreciably|~significantly|~much) cooler"
    zh: "[天氣]顯著(轉涼|較涼)"
    where: form = bare
  - en: "{phase} {feel} again"
    zh: "天氣(再度|~再次|~再){phase}{feel}"
    where: [form = phase.form, copula = phase.copula]
  - en: "~{feel} persistently"
    zh: "天氣持續{feel}"
    where: form = bare
  - en: "{manner} becoming {feel}"
    zh: "~[天氣]{manner}轉{feel}"
    where: form = bare
    weight: 0.01

feel:
  - en: "{degree} {feel}"
    zh: "{degree}{feel}"
    where: [feel.graded = no, graded = yes, alone = feel.alone]
    examples:
      - {en: rather hot, zh: 相當炎熱}
  - en: "~slightly {feel}"
    zh: "稍為{feel}"
    where: [feel.graded = no, graded = yes, alone = feel.alone]
    weight: 0.05
  - en: "{feel-margin} {feel-comparative}"
    zh: "{feel-margin}{feel-comparative}"
    where: [graded = yes, alone = yes]
    weight: 0.05
    examples:
      - {en: much more humid, zh: 明顯較潮濕}
  - en: "(less|~not as|~not so) {feel}"
    zh: "(沒那麼|~不那麼){feel}"
    where: [feel.graded = no, graded = yes, alone = feel.alone, negative = yes]
    weight: 0.05

qualities:
  - en: "{quality}"
    zh: "{quality}"
    where: [form = quality.form, negative = quality.negative, copula = quality.copula]
    examples:
      - {en: much more humid, zh: 明顯較潮濕}
  - en: "{qualities} and {quality}"
    zh: "{qualities}(及|，|~和){quality}"
    where: [form = qualities.form, quality.form = bare, qualities.negative = no, copula = qualities.copula]
  # 及 would carry the second quality into the negation.
  - en: "~{feel} and {quality}"
    zh: "{feel}，{quality}"
    where: [form = bare, quality.form = bare, feel.negative = yes]
    weight: 0.001
  - en: "{qualities} and {quality}"
    zh: "{qualities}，{quality}"
    where: [form = base, qualities.form = base, quality.form = base]
  - en: "~{qualities} and {quality}"
    zh: "{qualities}，{quality}"
    where: [form = bare, qualities.form = bare, quality.form = base]
  - en: "{qualities}, {quality}[~,] and {quality2}"
    zh: "{qualities}，{quality}(及|，){quality2}"
    where: [form = qualities.form, quality.form = bare, quality2.form = bare]
  - en: "{feel} and {sky}"
    zh: "~{feel}{sky}"
    where: form = bare
  - en: "{sky} and {feel}"
    zh: "~{sky}{feel}"
    where: form = bare
  - en: "{feel} and {feel2}"
    zh: "~[天氣]{feel}{feel2}"
    where: [form = bare, feel.negative = no, feel2.graded = no]
    weight: 0.01

# An event that is `numbered` begins with "a few" or the like, and no adjective can go before that.
event:
  - en: "{precipitation}"
    zh: "{precipitation}"
    where: [precipitation.counted = yes|no, tail = precipitation.tail, ands = precipitation.ands]
  - en: "~{precipitation}"
    zh: "幾陣{precipitation}"
    where: [precipitation.counted = only, tail = precipitation.tail]
  - en: "{quantity} {precipitation}"
    zh: "{quantity}{precipitation}"
    where: [precipitation.counted = yes|only, tail = precipitation.tail, numbered = yes]
    examples:
      - {en: a few squally showers, zh: 幾陣狂風驟雨}
  - en: "frequent {precipitation}"
    zh: "頻密{precipitation}"
    where: [precipitation.counted = yes|no, tail = precipitation.tail]
  - en: "~some {precipitation}"
    zh: "幾陣{precipitation}"
    where: [precipitation.counted = no, tail = precipitation.tail]
    weight: 0.1
  - en: "{precipitation} (triggered|~induced) by [~the] high temperatures"
    zh: "高溫觸發的{precipitation}"
    where: [precipitation.counted = yes|no, tail = precipitation.tail]
    weight: 0.1

# `ands` is as in periods.yaml.
events:
  - en: "{event}"
    zh: "{event}"
    where: [tail = event.tail, numbered = event.numbered, ands = none]
    examples:
      - {en: a few squally showers, zh: 幾陣狂風驟雨}
  - en: "{events} (and|~with|~as well as) {event}"
    zh: "{events}(及|~和){event}"
    where: [tail = event.tail, numbered = events.numbered, events.ands = none, event.ands = none, ands = one]
  - en: "{events} (and|~with|~as well as) {event}"
    zh: "{events}(及|~和){event}"
    where: [tail = event.tail, numbered = events.numbered, ands = many]
  - en: "{events}, {event} and {event2}"
    zh: "{events}、{event}(及|~和){event2}"
    where: tail = event2.tail

# English names the weather with a noun; Chinese says that there is some, with 有.
# After "and", a `bare` noun shares its place with the one before.
presence:
  - {en: "rain", yue: "落雨", weight: 50}
  - en: "{events}"
    zh: "有{events}"
    where: [tail = events.tail, bare = yes]
    examples:
      - {en: one or two showers, zh: 有一兩陣驟雨}
  - en: "[~only] {extent} {events}"
    zh: "{extent}有{events}"
    where: [tail = events.tail, events.numbered = no]
  - en: "{quantity} {extent} {precipitation}"
    zh: "{extent}有{quantity}{precipitation} | ~有{quantity}{extent}性{precipitation}"
    where: [precipitation.counted = yes|only, tail = precipitation.tail]
    weight: 10
  - en: "([a] chance of|~possible|~the chance of|~a risk of) [{extent}] {events}"
    zh: "[{extent}](可能|~有機會|~可能會)有{events}"
    where: [tail = closed, events.ands = none|one]
  - en: "no {events}"
    zh: "(沒有|~無){events}"
    where: tail = closed
  - en: "{sunshine}"
    zh: "{sunshine}"
    where: tail = noun|none
  - en: "~{feel} weather"
    zh: "天氣{feel}"
    where: tail = noun|none
  - en: "{waves}"
    zh: "海有{waves}"
    where: tail = noun|none
  - en: "{level} visibility | visibility {level}"
    zh: "能見度{level}"
    where: [level.of = visibility, tail = noun|none]
  - en: "(a|~) {level} temperature (difference|~differences) between day and night"
    zh: "日夜溫差{level}"
    where: [level.of = size, tail = noun|none]
  - en: "{element} {trend}"
    zh: "{element}{trend}"
    where: [element.of = trend.of, trend.form = ing, tail = noun|none]
  - en: "~{element} {level} [{frequency}] | ~{element} {frequency} {level}"
    zh: "{element}[{frequency}]{level}"
    where: [element.of = level.of, element.of = downpour|wind, tail = noun|none]
    weight: 0.05
  - en: "~{events} (at times|occasionally|from time to time)"
    zh: "間中有{events}"
    where: tail = events.tail
    weight: 0.3
  - en: "~[{extent}] [{quantity}] {part-of-day} {precipitation}"
    zh: "{part-of-day}[{extent}]有[{quantity}]{precipitation}"
    where: [precipitation.counted = yes, tail = precipitation.tail]
    weight: 0.3
    examples:
      - {en: isolated evening showers, zh: 晚上局部地區有驟雨}
  - en: "{events}"
    zh: "~(亦|也|並|及|仍)[會]有{events}"
    weight: 0.01
  - en: "no {events} or {event}"
    zh: "(沒有|~無){events}或{event}"
    where: tail = closed
    examples:
      - {en: no rain or snow, zh: 沒有雨或雪}
  - en: "{quantity} {extent} {precipitation} and {events}"
    zh: "{extent}有{quantity}{precipitation}及{events}"
    where: [precipitation.counted = yes|only, tail = events.tail]
    weight: 0.1

presences:
  - en: "{presence}"
    zh: "{presence}"
    where: tail = presence.tail
    examples:
      - {en: a few squally showers, zh: 有幾陣狂風驟雨}
  - en: "{presences} and {presence}"
    zh: "{presences}(，|及){presence}"
    where: [presences.tail = noun, tail = presence.tail]
  # "A chance of rain and fog" is one chance.
  - en: "{presences} and {presence}"
    zh: "{presences}，{presence}"
    where: [presences.tail = closed, presence.bare = no, tail = presence.tail]
    weight: 0.1

# Weather that lasts, or ends.
element:
  - en: "(the|~) {attributes} weather"
    zh: "{attributes}(|~的)天氣"
    where: [of = heat, count = one, tail = none]
    weight: 0.01
    examples:
      - {en: the very hot weather, zh: 酷熱天氣}

trend:
  - en: "{change} [{manner}] | {manner} {change}"
    zh: "[{manner}]{change}"
    where: [of = change.of, form = change.form]
  - en: "{go-on} {trend}"
    zh: "{go-on}{trend}"
    where: [of = trend.of, form = go-on.form, trend.form = base]
  - en: "be {level} [{frequency}] | ~be {frequency} {level}"
    zh: "[{frequency}]{level}"
    where: [of = level.of, form = base]
  - en: "(remain|~still be) {level} [{frequency}]"
    zh: "仍然[{frequency}]{level}"
    where: [of = level.of, form = base]
  - en: "~become {level} [{frequency}]"
    zh: "[{frequency}]轉為{level}"
    where: [of = level.of, form = base]
  - en: "~become {manner} {level} | ~{manner} become {level}"
    zh: "{manner}轉為{level}"
    where: [of = level.of, form = base, level.of = visibility|wind|downpour|showers]
    weight: 0.01
  - en: "~(continue to be|be persistently|remain persistently) {level}"
    zh: "持續{level}"
    where: [of = level.of, form = base]
    weight: 0.1
  - en: "~(being|becoming) {level} [{frequency}]"
    zh: "[{frequency}]{level}"
    where: [of = level.of, form = ing]
    weight: 0.1

clause:
  - en: "(it|the weather) will be {qualities}"
    zh: "[~會|~將會]{qualities}"
    where: [qualities.form = bare, qualities.copula = yes, head = it, tail = adjective]
  - en: "(it|the weather) will {qualities}"
    zh: "[~會|~將會]{qualities}"
    where: [qualities.form = base, head = it, tail = adjective]
  - en: "~(it|the weather) [{place}] will also be {qualities}"
    zh: "[{place}]{qualities}"
    where: [qualities.form = bare, head = it, tail = adjective]
  - en: "~(it|the weather) [{place}] will also {qualities}"
    zh: "[{place}]{qualities}"
    where: [qualities.form = base, head = it, tail = adjective]
  - en: "~(it|the weather) [{place}] (may|might) [even] be {feels}"
    zh: "[{place}]天氣可能{feels}"
    where: [head = it, tail = none]
  - en: "~the weather {place} will be {qualities}"
    zh: "{place}{qualities}"
    where: [qualities.form = bare, head = it, tail = adjective]
  - en: "~the weather {place} will {qualities}"
    zh: "{place}{qualities}"
    where: [qualities.form = base, head = it, tail = adjective]
  - en: "~(it|the weather) [{place}] is expected to be {qualities}"
    zh: "預料[{place}]{qualities}"
    where: [qualities.form = bare, head = it, tail = adjective]
  - en: "~(it|the weather) [{place}] is expected to {qualities}"
    zh: "預料[{place}]{qualities}"
    where: [qualities.form = base, head = it, tail = adjective]
  - en: "~(it|the weather) [{place}] (is|was) {qualities}"
    zh: "[{place}]{qualities}"
    where: [qualities.form = bare, head = it, tail = adjective]
  - en: "there (will be|~are|~is|~were|~was) {presences}"
    zh: "[~會|~將會]{presences}"
    where: [head = it, tail = presences.tail, tail = noun|rain|showers|closed]
  - en: "there {existence} [{extent}] {events} [(and|~with) {presences}]"
    zh: "[{extent}]{existence}{events}[，{presences}]"
    where: [head = it, tail = events.tail, tail = noun|rain|showers]
  - en: "there will {also} be occasional {events}"
    zh: "{also}[~會]間中有{events}"
    where: [events.numbered = no, head = it, tail = events.tail, tail = noun|rain|showers]
    weight: 100
  - en: "there {existence} {waves}"
    zh: "海{existence}{waves}"
    where: [head = it, tail = noun]
  - en: "~there will (still|also) be {sunshine}"
    zh: "{sunshine}"
    where: [head = it, tail = noun]
  - en: "~{events} will (occur|develop|be expected)"
    zh: "會有{events}"
    where: [head = clause, tail = none]
    weight: 0.01
  - en: "~{presences} (is|are) expected"
    zh: "預料{presences}"
    where: [head = clause, tail = none]
  - en: "there will be {waves}"
    zh: "海有{waves}"
    where: [head = clause, tail = none]
  - en: "[~the] (seas|~sea) (will be|~will become|~will remain|~will also be|~will still be|~are) {sea-state}"
    zh: "海有{sea-state}"
    where: [head = clause, tail = none]
  - en: "[~the] (seas|~sea) (will be|~will become|~will remain|~will also be|~will still be|~are) {sea-state} (with|~and there will be) {waves}"
    zh: "海有{sea-state}及{waves}"
    where: [head = clause, tail = none]
  - en: "{element} will {trend}"
    zh: "{element}[~會|~將|~將會]{trend}"
    where: [element.of = trend.of, trend.form = base, head = clause, tail = element.tail, tail = none|rain|showers]
    examples:
      - {en: showers will be heavy at times, zh: 雨勢有時頗大}
      - {en: showers will ease off, zh: 驟雨減少}
  - en: "{element} {place} will {trend}"
    zh: "{place}{element}[~會|~將|~將會]{trend}"
    where: [element.of = trend.of, trend.form = base, head = clause, tail = element.tail, tail = none|rain|showers]
  - en: "{element} [{place}] {outlook} {trend}"
    zh: "[{place}]{element}{outlook}{trend}"
    where: [element.of = trend.of, trend.form = base, head = clause, tail = element.tail, tail = none|rain|showers]
  - en: "~{element} [{place}] {expected} {trend}"
    zh: "{expected}[{place}]{element}{trend}"
    where: [element.of = trend.of, trend.form = base, head = clause, tail = none]
  - en: "~{element} {daypart} will {trend}"
    zh: "{daypart}{element}{trend}"
    where: [element.of = trend.of, trend.form = base, head = clause, tail = none]
  - en: "{element} {auxiliary} {trend}"
    zh: "{element}{auxiliary}{trend}"
    where: [element.of = trend.of, element.count = auxiliary.count, trend.form = auxiliary.form, head = clause, tail = none]
  - en: "~{element} [{place}] {trend}"
    zh: "[{place}]{element}{trend}"
    where: [element.of = trend.of, trend.form = past, head = clause, tail = none]
  - en: "~{element} (is|are|was|were) {level}"
    zh: "{element}{level}"
    where: [element.of = level.of, head = clause, tail = none]
  - en: "[~local] winds will (strengthen [{manner}]|~{manner} strengthen) from the {compass}"
    zh: "{compass}風[~將會|~會][{manner}]增強"
    where: [head = clause, tail = none]
  - en: "~{events} (may|might) occur | ~{events} (is|are) possible"
    zh: "可能有{events}"
    where: [head = clause, tail = none]
  - en: "there (will not be|~will not be any|~won't be [any]) {events}"
    zh: "不會有{events}"
    where: [head = it, tail = closed]
  - en: "(it|~the weather) will not be {feels}"
    zh: "[天氣]不會{feels}"
    where: [head = it, tail = closed]
  - en: "(it|the weather) will not be {sky}"
    zh: "不會{sky}"
    where: [head = it, tail = closed]
  - en: "~(it|the weather) [{place}] (may|might) (be|become) windier"
    zh: "[{place}]風勢可能較大"
    where: [head = it, tail = none]
  - en: "~(it|the weather) [{place}] (may|might) (be|become) windy"
    zh: "[{place}]風勢可能頗大"
    where: [head = it, tail = none]
  - en: "{element} {place} {auxiliary} {trend}"
    zh: "{place}(的|~){element}{auxiliary}{trend}"
    where: [element.of = trend.of, element.count = auxiliary.count, trend.form = auxiliary.form, head = clause, tail = none]
  - en: "(it|the weather) will be neither {feel} nor {feel2}"
    zh: "天氣既不{feel}，也不{feel2}"
    where: [head = it, tail = closed]
  - en: "there will be neither {event} nor {event2}"
    zh: "既沒有{event}，也沒有{event2}"
    where: [head = it, tail = closed]
  - en: "neither {event} nor {event2} (is|~are) expected"
    zh: "預料既沒有{event}，也沒有{event2}"
    where: [head = clause, tail = closed]
  - en: "[{extent}] {events} (are|~is|~will be) {how-likely}"
    zh: "{how-likely}有[{extent}的]{events}"
    where: [head = clause, tail = closed]
  - en: "~the (chance|possibility|likelihood|risk) of {events} (is|will be|remains) {odds-level}"
    zh: "有{events}的機會{odds-level}"
    where: [head = clause, tail = closed]
    examples:
      - {en: the chance of showers is low, zh: 有驟雨的機會低}
  - en: "~it is {how-likely} to rain"
    zh: "{how-likely}有雨"
    where: [head = it, tail = closed]
  - en: "~(it|the weather) is {how-likely} to be {feels}"
    zh: "天氣{how-likely}會{feels}"
    where: [head = it, tail = closed]
  - en: "~{element} (is|are) {how-likely} to {trend}"
    zh: "{element}{how-likely}{trend}"
    where: [element.of = trend.of, trend.form = base, head = clause, tail = closed]
  - en: "~[the] showers [{place}] will be more frequent"
    zh: "[{place}](驟雨較多|驟雨較為頻密|雨勢較為頻密)"
    where: [head = clause, tail = none|rain|showers]
    weight: 30
  - en: "{element} will persist until {end}"
    zh: "{element}[~會|~將]持續(至|~直至){end}"
    where: [element.of = heat|showers, head = clause, tail = none]
    weight: 100
  - en: "~(it|the weather) [{place}] will (become|turn) {sky} and {feel} (gradually|progressively)"
    zh: "[{place}]漸轉{sky}及{feel}"
    where: [head = it, tail = none]
    weight: 0.1

  - en: "~(it|the weather) will feel {feels}"
    zh: "感覺{feels}"
    where: [head = it, tail = none]
  - en: "~{events} will [{manner}] {weather-onset}"
    zh: "{events}會[{manner}]{weather-onset}"
    where: [head = clause, tail = none]
    weight: 0.01
    examples:
      - {en: fog will clear, zh: 霧會消散}

existence:
  - en: "will still be|~will continue to be"
    zh: "仍有|~仍然有|~仍會有"
    examples:
      - {en: will also be, zh: 亦有}
  - {en: "will also be", zh: "亦有|~亦會有"}
  - {en: "may be|~might be|~may also be", zh: "可能有|~可能會有|~或會有"}

outlook:
  - en: "may|~might"
    zh: "可能|~可能會"
    examples:
      - {en: will not, zh: 不會}
  - {en: "will also", zh: "亦會|~亦"}
  - {en: "will still", zh: "仍會"}
  - {en: "will not|~won't", zh: "不會"}
  - {en: "~will then", zh: "隨後"}

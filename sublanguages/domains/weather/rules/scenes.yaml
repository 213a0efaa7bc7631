# Conditions placed in time and space, and linked. sky.yaml explains `head` and `tail`.
# In a `mixed` condition such as "cold with rain", a locality can belong only to what follows "with".

condition:
  - en: "{qualities}"
    zh: "{qualities}"
    where: [qualities.form = bare, head = adjective, tail = adjective]
  - en: "{presences}"
    zh: "{presences}"
    where: [head = noun, tail = presences.tail, tail = noun|rain|showers|closed]
  - en: "{clause}"
    zh: "{clause}"
    where: [head = clause.head, tail = clause.tail]
  - en: "{qualities} with {presences}"
    zh: "{qualities}(，|及){presences}"
    where: [qualities.form = bare, head = adjective, tail = presences.tail, tail = none|rain|showers|closed, mixed = yes]
  - en: "{qualities} and {presences}"
    zh: "~{qualities}及{presences}"
    where: [qualities.form = bare, head = adjective, tail = none]
    weight: 0.1
  - en: "{sky} with {precipitation}"
    zh: "~{sky}有{precipitation}"
    where: [precipitation.counted = yes|no, head = adjective, tail = none]
  # Topic first: what the sky does comes before how it feels.
  - en: "{feels} with {sunshine} [and {presences}]"
    zh: "{sunshine}(及|，天氣){feels}[，{presences}]"
    where: [head = adjective, tail = none]
    examples:
      - {en: very hot with sunny periods, zh: 部分時間有陽光及酷熱}
  - en: "{feel} with {presences}"
    zh: "{presences}，天氣{feel} | ~{presences}及{feel}"
    where: [head = adjective, tail = none, mixed = yes]
  - en: "{sky} and {feel} with {presences}"
    zh: "{sky}，{presences}，天氣{feel}"
    where: [head = adjective, tail = none, mixed = yes]
  - en: "{presences} with {presences2}"
    zh: "{presences}(，|及){presences2}"
    where: [head = noun, tail = presences2.tail, tail = none|rain|showers|closed]
  - en: "{clause}[~,] with {presences}"
    zh: "{clause}(，|及){presences}"
    where: [head = clause.head, tail = presences.tail, tail = none|rain|showers|closed]
  - en: "(it|the weather) will be {qualities} with {presences}"
    zh: "{presences}(，|~及){qualities}"
    where: [qualities.form = bare, qualities.copula = yes, head = it, tail = none]
  - en: "(it|~the weather) will be {feel} and {quality}"
    zh: "{quality}，[天氣]{feel}"
    where: [quality.form = bare, head = it, tail = adjective]
  - en: "~[will] {qualities}"
    zh: "{qualities}"
    where: [qualities.form = base, head = verb, tail = adjective]
  - en: "~[will] be {qualities}"
    zh: "{qualities}"
    where: [qualities.form = bare, head = verb, tail = adjective]
  # The subject is left unsaid in English and restored in Chinese: showers, heavy at times.
  - en: "~[and] {level} [{frequency}]"
    zh: "雨勢[{frequency}]{level}"
    where: [level.of = downpour, head = rain, tail = none|rain]
  - en: "~(and|which) will {trend} [with {presences}]"
    zh: "雨勢{trend}[及{presences}]"
    where: [trend.of = downpour, trend.form = base, head = rain, tail = none]
  - en: "~{trend} [with {presences}]"
    zh: "驟雨{trend}[及{presences}]"
    where: [trend.of = showers, trend.form = ing, head = showers, tail = none]
  - en: "~{trend} [with {presences}]"
    zh: "雨勢{trend}[及{presences}]"
    where: [trend.of = rain, trend.form = ing, head = rain, tail = none]
    weight: 0.01
  - en: "not {feels}"
    zh: "並不{feels}"
    where: [head = adjective, tail = closed]
  - en: "~(more frequent|more)"
    zh: "驟雨較多"
    where: [head = showers, tail = none]
  - en: "~[and] [{occasionally}] (reaching|up to) {strength}"
    zh: "風力[{occasionally}]達{strength}程度"
    where: [strength.type = noun, head = wind, tail = none]
  - en: "neither {feel} nor {feel2}"
    zh: "既不{feel}，也不{feel2}"
    where: [head = adjective, tail = closed]
  - en: "~{feels} with {sunshine} and {presences}"
    zh: "{sunshine}(及|，天氣){feels}，{presences}"
    where: [head = adjective, tail = none]
    weight: 30

feels:
  - en: "{feel}"
    zh: "{feel}"
    examples:
      - {en: very hot, zh: 酷熱}
  - en: "{feel} and {feel2}"
    zh: "{feel}及{feel2}"
    where: feel.negative = no

# Chinese puts a time or place first, and it holds until another replaces it. English puts it last, and it stops there.
# `sets` is what a phrase opens with in Chinese: none, time, place or both. `reach` is what still holds at its end. That
# may also be daily: the 早上 of 早上清涼 marks a part of every day, and forecasters do not mean it of the next clause.
remark:
  - en: "{condition}"
    zh: "{condition}"
    where: [head = condition.head, tail = condition.tail, timed = no, sets = none, reach = none]
    examples:
      - {en: heavy squally showers, zh: 有狂風大驟雨}
  - en: "{condition} {daypart}"
    zh: "{daypart}{condition}"
    where: [head = condition.head, tail = condition.tail, tail = adjective, timed = yes, sets = time, reach = daypart.reach]
  - en: "{condition} {daypart}"
    zh: "{daypart}{condition}"
    where: [head = condition.head, tail = condition.tail, tail = noun|none|rain|showers|closed, timed = yes, sets = time, reach = time]
  - en: "{condition} {locality}"
    zh: "{locality}{condition}"
    where: [head = condition.head, tail = condition.tail, timed = yes, condition.mixed = no, sets = place, reach = place]
  - en: "{condition} {locality} {daypart} | ~{condition} {daypart} {locality}"
    zh: "{daypart}{locality}{condition} | ~{locality}{daypart}{condition}"
    where: [head = condition.head, tail = condition.tail, timed = yes, condition.mixed = no, sets = both, reach = both]
    examples:
      - {en: very dry on high ground during the day, zh: 日間高地非常乾燥}
  - en: "{condition} {locality} with {presences} {daypart}"
    zh: "{daypart}{locality}{condition}(及|，){presences}"
    where: [head = condition.head, tail = none, timed = yes, sets = both, reach = both]
  - en: "{presences} and {presence} {locality} [{daypart}]"
    zh: "[{daypart}]{presences}，{locality}{presence}"
    where: [presence.bare = no, head = noun, tail = none, timed = yes, sets = none, reach = both]
  - en: "{qualities} with {presence} {locality} {daypart}"
    zh: "{daypart}{qualities}，{locality}{presence}"
    where: [qualities.form = bare, head = adjective, tail = none, timed = yes, sets = time, reach = both]
  - en: "{condition} {daypart} {frequency}"
    zh: "~{daypart}{frequency}{condition}"
    where: [head = condition.head, tail = none, timed = yes, sets = time, reach = time]
    weight: 0.1
  - en: "there will be {waves} {daypart}"
    zh: "~{daypart}海有{waves}"
    where: [head = clause, tail = none, timed = yes, sets = time, reach = time]
    weight: 5
  - en: "~{feel} with {presences} and {presence} {locality} {daypart}"
    zh: "{daypart}{feel}，{presences}，{locality}{presence}"
    where: [feel.alone = yes, head = adjective, tail = none, timed = yes, sets = time, reach = both]
    weight: 1000
  - en: "~{sunshine} (with|and) {presence} {locality} [{daypart}]"
    zh: "[{daypart}]{sunshine}，{locality}{presence}"
    where: [presence.bare = no, head = noun, tail = none, timed = yes, sets = none, reach = both]
    weight: 1000
  - en: "~becoming {sky}[,] and {clause} {daypart}"
    zh: "{daypart}漸轉{sky}，{clause}"
    where: [head = adjective, tail = none, timed = yes, sets = time, reach = time]
    weight: 1000
  - en: "{condition} {locality} with {presences} [{daypart}]"
    zh: "~[{daypart}]{locality}{condition}及{presences}"
    where: [condition.head = noun|clause, head = condition.head, tail = none, timed = yes, sets = place, reach = both]
    weight: 10

# `after` is the tail that a link needs before it, `opens` the head of the whole, and `next` the head after it.
# `timed` says whether what comes before it has a time or place of its own, and `narrows` says the same of what follows.
# "Showers and fog at first" is taken to say both of that time, so it is not written where only the second is.
# The weights keep that narrow reading a rival, although the corpus seldom has it.
# `reach` is of what comes before the link, and `sets` is of what follows.
link:
  # A plain "and" serves where nothing still holds, or where what follows replaces it.
  - en: "{conjunction}"
    zh: "{conjunction}"
    where:
      - reach = none
      - after = conjunction.after
      - opens = conjunction.opens
      - next = conjunction.next
      - timed = conjunction.timed
      - narrows = conjunction.narrows
  - en: "{conjunction}"
    zh: "{conjunction}"
    where:
      - reach = time|daily|both
      - sets = time|both
      - after = conjunction.after
      - opens = conjunction.opens
      - next = conjunction.next
      - timed = conjunction.timed
      - narrows = conjunction.narrows
  - en: "{conjunction}"
    zh: "{conjunction}"
    where:
      - reach = place
      - sets = place|both
      - after = conjunction.after
      - opens = conjunction.opens
      - next = conjunction.next
      - timed = conjunction.timed
      - narrows = conjunction.narrows
  # Otherwise 另外 ends the reach. After a bare comma, the fog of "showers later and fog" would come later too.
  - {en: ", and|~and|~,|~\\;|~[,] while", zh: "，另外", where: [reach = time|both, sets = none|place, next = adjective|noun|it|clause]}
  - {en: ", and|~and|~,|~\\;|~[,] while", zh: "，另外", where: [reach = place, sets = none|time, next = adjective|noun|it|clause]}
  - {en: ", and|~and|~,|~\\;|~[,] while", zh: "，另外", where: [reach = daily, sets = none, next = adjective|noun|it]}
  # A daily time is ended by a new subject or a new place.
  - {en: ", and|and|~,|~\\;|~[,] while", zh: "，", where: [reach = daily, sets = none|place, next = clause]}
  - {en: ", and|and|~,", zh: "，", where: [reach = daily, sets = place, after = adjective, next = adjective]}
  - {en: "~[,] and|~,", zh: "，", where: [reach = daily, sets = place, next = noun]}
  - {en: ", and|~and|~,", zh: "，", where: [reach = daily, sets = place, opens = it|clause, next = it]}
  - {en: ", and", zh: "~，", where: [reach = daily, sets = none, opens = it|clause, next = it]}
  # These go on about the same weather, so they share its time and place in both languages.
  - {en: "with|, with", zh: "，|~及", where: [next = noun, narrows = no]}
  - {en: "with|, with", zh: "，|~及", where: [next = noun, narrows = yes, timed = yes]}
  - {en: "~[,] with", zh: "，", where: [next = noun, narrows = yes, timed = no], weight: 8}
  - {en: ", but|but|~[,] although|~[,] though", zh: "，但", where: [after = adjective, next = adjective]}
  - {en: ", but|but|~[,] although|~[,] though", zh: "，但", where: [opens = it|clause, next = it|clause]}
  - {en: "apart from|~, apart from|~[,] except for|~[,] but with", zh: "，但", where: [opens = adjective|it, next = noun]}
  - {en: "~[,] (but|although|though)", zh: "，但", where: [after = noun|none, next = adjective]}
  - {en: "~[,] but [also]", zh: "，但", where: [opens = adjective|noun, next = it|clause|noun]}
  - {en: "~[,] and", zh: "，", where: [opens = it|clause, next = verb]}
  - {en: "~[,] but", zh: "，但", where: [opens = it|clause, next = verb]}
  - {en: "~[,] but also", zh: "，但", where: [opens = it, next = noun]}
  - {en: "~,", zh: "，", where: [after = rain, next = rain]}
  - {en: "~,", zh: "，", where: [after = showers, next = showers]}
  - {en: "~,", zh: "，", where: next = wind}
  - en: "~[,] (and|together|along) with|~[,] accompanied by"
    zh: "，|及"
    where: next = noun
    examples:
      - {en: accompanied by, zh: "，"}

conjunction:
  - {en: "and|, and|~,|~[,] and also", zh: "，|及", where: [after = noun, next = noun, timed = yes]}
  - {en: "and|, and|~,|~[,] and also", zh: "，|及", where: [after = noun, next = noun, timed = no, narrows = no]}
  - {en: "~[,] and [also]|~,", zh: "，|及", where: [after = noun, next = noun, timed = no, narrows = yes], weight: 4}
  - {en: ", and|,", zh: "，|~及", where: [after = adjective, next = adjective]}
  - {en: "and", zh: "，|~及", where: [after = adjective, next = adjective, opens = it|clause]}
  - {en: "and", zh: "，|~及", where: [after = adjective, next = adjective, opens = adjective|noun, timed = yes]}
  # In a day's forecast, "fine and dry during the day" says both of the day.
  - {en: "~and", zh: "，", where: [after = adjective, next = adjective, opens = adjective|noun, timed = no], weight: 0.05}
  - en: "and|, and|~,|~\\;"
    zh: "，|及"
    where: [next = clause, narrows = no]
    examples:
      - {en: and, zh: "，"}
  - {en: "and|, and|~,|~\\;", zh: "，|及", where: [opens = it|clause, next = it, narrows = no]}
  # The comma keeps the second clause's time from the first.
  - {en: ", and|~and|~,|~\\;", zh: "，|及", where: [next = clause, narrows = yes]}
  - {en: ", and|~and|~,|~\\;", zh: "，|及", where: [opens = it|clause, next = it, narrows = yes]}
  - {en: "~[,] while", zh: "，|，而", where: next = it|clause}
  - {en: "~,|~and|~, and", zh: "，", where: [after = noun|none, next = adjective]}
  - {en: "~,|~and", zh: "，", where: [after = adjective|none, next = noun]}
  - {en: "~,|~and|~, and", zh: "，", where: [opens = adjective|noun, next = it]}

remarks:
  - en: "{remark}"
    zh: "{remark}"
    where: [head = remark.head, tail = remark.tail, timed = remark.timed, sets = remark.sets, reach = remark.reach]
    examples:
      - {en: showers will ease off later, zh: 稍後驟雨減少}
  - en: "{remarks} {link} {remark}"
    zh: "{remarks}{link}{remark}"
    where:
      - link.after = remarks.tail
      - link.opens = remarks.head
      - link.next = remark.head
      - link.timed = remarks.timed
      - link.narrows = remark.timed
      - head = remarks.head
      - tail = remark.tail
      - timed = remarks.timed
      - link.reach = remarks.reach
      - link.sets = remark.sets
      - sets = remarks.sets
      - remark.sets = time|both
      - reach = remark.reach
  - en: "{remarks} {link} {remark}"
    zh: "{remarks}{link}{remark}"
    where:
      - link.after = remarks.tail
      - link.opens = remarks.head
      - link.next = remark.head
      - link.timed = remarks.timed
      - link.narrows = remark.timed
      - head = remarks.head
      - tail = remark.tail
      - timed = remarks.timed
      - link.reach = remarks.reach
      - link.sets = remark.sets
      - sets = remarks.sets
      - remark.sets = place
      - remarks.reach = none|daily|place
      - reach = remark.reach
  # A new place leaves the time standing, and a remark with neither leaves both.
  - en: "{remarks} {link} {remark}"
    zh: "{remarks}{link}{remark}"
    where:
      - link.after = remarks.tail
      - link.opens = remarks.head
      - link.next = remark.head
      - link.timed = remarks.timed
      - link.narrows = remark.timed
      - head = remarks.head
      - tail = remark.tail
      - timed = remarks.timed
      - link.reach = remarks.reach
      - link.sets = remark.sets
      - sets = remarks.sets
      - remark.sets = place
      - remarks.reach = time|both
      - reach = both
  - en: "{remarks} {link} {remark}"
    zh: "{remarks}{link}{remark}"
    where:
      - link.after = remarks.tail
      - link.opens = remarks.head
      - link.next = remark.head
      - link.timed = remarks.timed
      - link.narrows = remark.timed
      - head = remarks.head
      - tail = remark.tail
      - timed = remarks.timed
      - link.reach = remarks.reach
      - link.sets = remark.sets
      - sets = remarks.sets
      - remark.sets = none
      - reach = remarks.reach
  # The sky is so from the start.
  - en: "~{sky} with {presences} later"
    zh: "{sky}，稍後{presences}"
    where: [head = adjective, tail = presences.tail, tail = none|rain|showers|closed, timed = yes, sets = none, reach = time]
    weight: 1000
  # Sun and cloud in turn are not an exception to each other in Chinese.
  - en: "~{sky} apart from {sunshine}"
    zh: "{sky}，{sunshine}"
    where: [head = adjective, tail = none, timed = no, sets = none, reach = none]
    weight: 20
  # Cantonese puts the exception first. The n-gram model has read none, so the weight insists.
  - en: "{sky} apart from {presences} [{daypart}]"
    yue: "除咗[{daypart}]{presences}，{sky}"
    where: [head = adjective, tail = none, timed = no, sets = none, reach = none]
    weight: 100000
  - en: "apart from {remark}, {remarks}"
    zh: "除[~了]{remark}外，{remarks}"
    where: [remark.head = noun, head = remarks.head, tail = none, timed = remarks.timed, sets = none, reach = remarks.reach]
  - en: "{sunshine} apart from {remark}"
    zh: "{sunshine}，但{remark}"
    where: [remark.head = noun, head = noun, tail = none, timed = no, sets = none, reach = remark.reach]
  - en: "~showers will {trend} {daypart} (and|but) [will] {trend2} [{daypart2}]"
    zh: "{daypart}雨勢{trend}，[{daypart2}]驟雨{trend2}"
    where: [trend.of = downpour, trend2.of = showers, trend.form = base, trend2.form = base, head = clause, tail = none, timed = yes, sets = time, reach = time]
  # In a full sentence, only the heat or the dryness is of that time of day.
  - en: "~(it|the weather) will be {sky}[,] and {feels} {daypart}"
    zh: "{sky}，{daypart}{feels}"
    where: [head = it, tail = adjective, timed = yes, sets = none, reach = daypart.reach]
    weight: 100

# Topic first: the day and the place lead, and hold for every remark that follows them. In full sentences they carry
# on in English too, so they add nothing to `reach`.
scene:
  - en: "{remarks}"
    zh: "{remarks}"
    where: [head = remarks.head, tail = remarks.tail, timed = remarks.timed, placed = no, sets = remarks.sets, reach = remarks.reach]
  - en: "{remarks} {time}"
    zh: "{time}{remarks}"
    where: [head = remarks.head, head = it|clause|verb|wind, tail = remarks.tail, timed = yes, placed = yes, sets = time, reach = remarks.reach]
  - en: "{remarks} {time}"
    zh: "{time}{remarks}"
    where: [head = remarks.head, head = adjective|noun|rain|showers, tail = remarks.tail, timed = yes, placed = yes, sets = time, reach = time]
  - en: "{remarks} {place} [{time}] | ~{remarks} {time} {place}"
    zh: "[{time}]{place}{remarks} | {place}[~在]{time}{remarks}"
    where: [remarks.head = it|clause, head = remarks.head, tail = remarks.tail, timed = yes, placed = yes, sets = both, reach = remarks.reach]
    examples:
      - {en: it will be very hot over Guangxi tomorrow, zh: 明日廣西酷熱}
  - en: "{remarks} {place} [{time}] | ~{remarks} {time} {place}"
    zh: "[{time}]{place}{remarks} | ~{place}{time}{remarks}"
    where: [remarks.head = adjective|noun|rain|showers|wind, head = remarks.head, tail = remarks.tail, timed = yes, placed = yes, sets = both, reach = both]
    weight: 0.2
  - en: "~{condition} {place} {daypart} [{time}]"
    zh: "[{time}]{place}{daypart}{condition}"
    where: [head = condition.head, tail = condition.tail, timed = yes, placed = yes, sets = both, reach = daypart.reach]
  - en: "~{condition} {time} {daypart}"
    zh: "{time}{daypart}{condition}"
    where: [head = condition.head, tail = condition.tail, timed = yes, placed = yes, sets = both, reach = daypart.reach]
  - en: "~{remarks} {place} {link} {remarks2} {time}"
    zh: "{time}{place}{remarks}{link}{remarks2}"
    where:
      - link.after = remarks.tail
      - link.opens = remarks.head
      - link.next = remarks2.head
      - head = remarks.head
      - tail = none
      - timed = yes
      - placed = yes
  - en: "~{remarks} [{place}] (until|till) {period}"
    zh: "直至{period}，[{place}]{remarks}"
    where: [head = remarks.head, tail = none, timed = yes, placed = yes]
    weight: 0.1
  - en: "~{expectation} [{daypart}] [{place}] [{time}]"
    zh: "預料[{time}][{place}][{daypart}]{expectation}"
    where: [head = it, tail = none, timed = yes, placed = yes]
    weight: 20
    examples:
      - {en: the weather is expected to improve, zh: 預料天色好轉}
  - en: "~{remarks} there [{time}]"
    zh: "[{time}]該區{remarks}"
    where: [remarks.head = it|clause, head = remarks.head, tail = remarks.tail, timed = yes, placed = yes, sets = both, reach = remarks.reach]
    weight: 0.3
  - en: "{remarks}[~,] except {excepted}"
    zh: "除{excepted}外，{remarks}"
    where: [head = remarks.head, tail = closed, timed = yes, placed = yes]
  - en: "~{remarks} {place} [{time}][,] except {excepted}"
    zh: "除{excepted}外，[{time}]{place}{remarks}"
    where: [head = remarks.head, tail = closed, timed = yes, placed = yes]
  - en: "~{remarks} {time}[,] except {excepted}"
    zh: "除{excepted}外，{time}{remarks}"
    where: [head = remarks.head, tail = closed, timed = yes, placed = yes]
  - en: "~apart from {scene}, {scene2}"
    zh: "除{scene}外，{scene2}"
    where: [scene.head = noun, scene.placed = yes, head = scene2.head, tail = closed, timed = yes, placed = yes]
  - en: "~{remarks}[,] and {remarks2} {place} {time}"
    zh: "{time}{place}{remarks}(，|及){remarks2}"
    where: [remarks.head = it|clause, remarks2.head = it|clause, head = remarks.head, tail = remarks2.tail, timed = yes, placed = yes]
    weight: 300
  - en: "~{clause} {place} {frequency} [{time}]"
    zh: "[{time}]{place}{frequency}{clause}"
    where: [clause.head = it, head = it, tail = none, timed = yes, placed = yes]
    weight: 0.1
  - en: "~[{remarks} and] (it|the weather) will (become|turn) {feels} {place} (gradually|progressively) [{time}]"
    zh: "[{time}]{place}[{remarks}，]天氣漸轉{feels}"
    where: [remarks.head = it|clause, head = it, tail = none, timed = yes, placed = yes]
    weight: 0.1
  - en: "~[{remarks} and] {element} will {change} {place} {manner} [{time}]"
    zh: "[{time}]{place}[{remarks}，]{element}{manner}{change}"
    where: [remarks.head = it|clause, element.of = change.of, change.form = base, head = clause, tail = none, timed = yes, placed = yes]
    weight: 0.1

excepted:
  - {en: "{when}", zh: "{when}"}
  - en: "{locality}"
    zh: "{locality}"
    examples:
      - {en: on high ground, zh: 高地}
  - {en: "{place}", zh: "{place}", weight: 0.1}

# `placed` says whether a scene has a day or a place. Remarks with neither were already joined above.
scenes:
  - en: "{scene}"
    zh: "{scene}"
    where: [head = scene.head, tail = scene.tail, timed = scene.timed, placed = scene.placed, sets = scene.sets, reach = scene.reach]
    examples:
      - {en: showers will ease off later, zh: 稍後驟雨減少}
  - en: "{scenes} {link} {scene}"
    zh: "{scenes}{link}{scene}"
    where:
      - scenes.placed = yes
      - link.after = scenes.tail
      - link.opens = scenes.head
      - link.next = scene.head
      - link.timed = yes
      - head = scenes.head
      - tail = scene.tail
      - timed = yes
      - placed = yes
      - link.reach = scenes.reach
      - link.sets = scene.sets
      - sets = scenes.sets
      - reach = scene.reach
  # A day or place at the end nearly always holds for the whole sentence, so it does not spare the link its 另外.
  - en: "{scenes} {link} {scene}"
    zh: "{scenes}{link}{scene}"
    where:
      - scenes.placed = no
      - scene.placed = yes
      - link.after = scenes.tail
      - link.opens = scenes.head
      - link.next = scene.head
      - link.timed = scenes.timed
      - link.narrows = yes
      - head = scenes.head
      - tail = scene.tail
      - timed = yes
      - placed = yes
      - link.reach = scenes.reach
      - link.sets = none
      - sets = scenes.sets
      - reach = scene.reach
    weight: 0.2
  # The cold inland is of the same time as the cool on the coast, which a full stop would hide.
  - en: "{scenes}, and {feels} {locality}"
    zh: "~{scenes}，{locality}[天氣]{feels}"
    where: [scenes.head = it, scenes.tail = adjective, scenes.timed = yes, head = it, tail = adjective, timed = yes, placed = scenes.placed, sets = scenes.sets, reach = place]
    weight: 1000

# 預料 goes before the day and the place, so these are a scene of their own.
expectation:
  - en: "(it|the weather) is (expected|forecast) to be {qualities} [with {presences}]"
    zh: "{qualities}[，{presences}]"
    where: qualities.form = bare
  - en: "(it|the weather) is (expected|forecast) to {qualities} [with {presences}]"
    zh: "{qualities}[，{presences}]"
    where: qualities.form = base
  - en: "{element} (is|are) (expected|forecast) to {trend} [with {presences}]"
    zh: "{element}{trend}[，{presences}]"
    where: [element.of = trend.of, trend.form = base]
  - en: "there (is|are) expected to be {presences} | {presences} (is|are) expected"
    zh: "{presences}"

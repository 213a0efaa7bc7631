# Time phrases. A `time` says which days; a `daypart` says when within a day. Chinese puts the larger unit first.

time:
  - en: "{period}"
    zh: "{period}"
    examples:
      - {en: before 6 a.m. tomorrow, zh: 明日上午6時前}
  - en: "{time}(and|~, and) {period}"
    zh: "{time}(及|~和|~、){period}"
  - en: "~[from] {time} (to|till|until|through|into) {period}"
    zh: "{time}至{period}"
  - en: "{time} to {end}"
    zh: "~[從|由]{time}至{end}"
  - en: "~between {period} and {period2}"
    zh: "{period}至{period2}"
  - en: "from {date} to {date2}"
    zh: "{date}至{date2}"
  - en: "(from|starting from|~starting) {date} [~onwards]"
    zh: "[~由|~從]{date}起"
  # Only the day that it stands next to has a "later" or an "at first".
  - {en: "~later {near-day} and {period}", zh: "{near-day}稍後及{period}", weight: 100000000}
  - {en: "~later {near-day} (to|till|until) {period}", zh: "{near-day}稍後至{period}", weight: 100000000}
  - {en: "{time} and early {day}", zh: "~{time}及{day}初時", weight: 100000}

period:
  - en: "{near-day}"
    zh: "{near-day}"
  - en: "{moment}"
    zh: "{moment}"
  - en: "(on|~|~during|~over) {date}"
    zh: "{date}"
  - en: "on {date} and {date2}"
    zh: "{date}(及|~和|~、){date2}"
  - en: "on {weekday} and {weekday2}"
    zh: "~星期{weekday}(及|、){weekday2}"
  - en: "next {weekday} and {weekday2}"
    zh: "~(下星期|下週){weekday}(及|、|和){weekday2}"
  - en: "from next {weekday} to {weekday2}"
    zh: "~(下星期|下週){weekday}至{weekday2}"
  - en: "from {weekday} to {weekday2}"
    zh: "~(星期|週){weekday}至{weekday2}"
  - en: "[~on] next {weekday}"
    zh: "(下星期|下週){weekday}"
  - en: "next {weekday} {part-of-day}"
    zh: "(下星期|~下週){weekday}{part-of-day}"
  - en: "~[on] this {weekday}"
    zh: "本週{weekday}"
  - en: "{near-day} {part-of-day}"
    zh: "{near-day}{part-of-day}"
    weight: 0.2
  - en: "later {near-day} | ~{near-day} later"
    zh: "{near-day}稍後"
  - en: "later (on|~) {date} | ~[on] {date} later"
    zh: "{date}稍後"
  - en: "early {near-day} | {near-day} at first | ~at first {near-day}"
    zh: "{near-day}初時"
  - en: "early [~on] {date} | [on] {date} at first | ~at first on {date}"
    zh: "{date}初時"
  - en: "for the rest of {near-day}"
    zh: "{near-day}餘下時間"
  - en: "for most of {near-day}"
    zh: "{near-day}大部分時間"
  - en: "{week}"
    zh: "{week}"
  - en: "{week-part} {week}"
    zh: "{week}{week-part}"
  - en: "(during|~over|~in|~for|~) {holiday}"
    zh: "{holiday}[期間]"
    where: holiday.span = period
  - en: "in the (next|~coming) {number} days"
    zh: "未來{number}(日|~天)"
  - en: "in the (next|~coming) {number} hours"
    zh: "未來{number}小時"
  - en: "in the (past|~last) {number} hours"
    zh: "過去{number}小時"
  - en: "{period} \\({dates}\\)"
    zh: "{period}（{dates}）"
  - en: "{hours} [{day}]"
    zh: "[{day}]{hours}"
    examples:
      - {en: before 6 a.m. tomorrow, zh: 明日上午6時前}
  - en: "(at|~by) {reading} p.m. tonight"
    zh: "今晚{reading}"
  - en: "(at|~by) {reading} p.m. last night"
    zh: "昨晚{reading}"
  - en: "at {reading} a.m. this morning"
    zh: "今早{reading}"
  - en: "during the holiday for {holiday} | ~(during|over) [the] {holiday} holiday"
    zh: "{holiday}假期[期間]"
    where: holiday.span = day
    weight: 0.1
  - en: "~(during|over) [the] {holiday} (holidays|long weekend)"
    zh: "{holiday}假期"
    where: holiday.span = day
    weight: 0.1

# Hong Kong's evening, for the sentences that no other office writes. Elsewhere it runs until midnight.
dusk:
  - {en: "~this evening", zh: 今日黃昏}
  - {en: "~(in|during) the evening [{day}]", zh: "[{day}]黃昏"}
  - {en: "~{day} evening", zh: "{day}黃昏"}
  - en: "~{dusk} to {period}"
    zh: "{dusk}至{period}"
    examples:
      - {en: on Friday evening to early Saturday, zh: 星期五黃昏至星期六初時}

# The end of a range has no preposition of its own in English.
end:
  - {en: "{near-day}", zh: "{near-day}"}
  - {en: "{moment}", zh: "{moment}"}
  - {en: "{date}", zh: "{date}"}
  - {en: "{week}", zh: "{week}"}
  - {en: "{holiday}", zh: "{holiday}[~期間]", where: holiday.span = period}
  - {en: "{near-day} {part-of-day}", zh: "{near-day}{part-of-day}", weight: 0.2}
  - en: "next {weekday}"
    zh: "(下星期|~下週){weekday}"
    examples:
      - {en: next Friday, zh: 下星期五}
  - {en: "~early {week}", zh: "{week}初", weight: 100}
  - {en: "early {end}", zh: "{end}(初時|初)"}
  - {en: "later {near-day}", zh: "{near-day}稍後"}
  - {en: "later on {date}", zh: "{date}稍後"}
  - {en: "midweek {week}", zh: "{week}中期"}
  - {en: "the latter part of {week}", zh: "{week}後期"}
  - {en: "the middle and latter parts of {week}", zh: "{week}中後期"}
  - {en: "the weekend", zh: "週末[~期間]"}
  - {en: "{end} \\({dates}\\)", zh: "{end}（{dates}）"}
  - {en: "the small hours of {near-day}", zh: "{near-day}凌晨"}
  - {en: "the small hours of {date}", zh: "{date}凌晨"}

day:
  - en: "{near-day}"
    zh: "{near-day}"
    examples:
      - {en: tomorrow, zh: 明日}
  - en: "on {date}"
    zh: "{date}"
  - en: "{day} \\({dates}\\)"
    zh: "{day}（{dates}）"

date:
  - en: "{weekday}"
    zh: "(星期|~週|~禮拜){weekday}"
  - en: "{weekday} {part-of-day}"
    zh: "(星期|~週|~禮拜){weekday}{part-of-day}"
  - en: "{holiday}"
    zh: "{holiday}"
    where: holiday.span = day
    examples:
      - {en: the Birthday of the Buddha, zh: 佛誕}
  - en: "the {part-of-day} of {holiday}"
    zh: "{holiday}{part-of-day}"
    where: holiday.span = day
  - en: "the day (following|~after) {holiday}"
    zh: "{holiday}翌日"
    where: holiday.span = day
  - en: "{holiday} and the (following day|~day after|~next day)"
    zh: "{holiday}及翌日"
    where: holiday.span = day
  - en: "{calendar-day}"
    zh: "{calendar-day}"

calendar-day:
  - en: "{number}[~st|~nd|~rd|~th] {month} | ~{month} {number}[st|nd|rd|th]"
    zh: "{month}{number}(日|~號)"
    examples:
      - {en: "12 February", zh: "2月12日"}
  - en: "{number} {month}[~,] {number2}"
    zh: "{number2}年{month}{number}日"
    where: number2.length = 4

dates:
  - en: "{calendar-day}"
    zh: "{calendar-day}"
  - en: "{number} and {number2} {month}"
    zh: "{month}{number}(日|~)及{number2}日"
  - en: "{date-range}"
    zh: "{date-range}"
    examples:
      - {en: "3 to 5 May", zh: "5月3日至5日"}

daypart:
  - en: "{daypart} and {daypart2}"
    zh: "{daypart}及{daypart2}"
    where: reach = time
    weight: 0.2
    examples:
      - {en: at first and later, zh: 初時及稍後}

hours:
  - en: "at {clock-time}"
    zh: "{clock-time}"
  - en: "(at about|~at around|~around) {clock-time}"
    zh: "{clock-time}左右"
  - en: "before {clock-time}"
    zh: "{clock-time}前"
  - en: "after {clock-time}"
    zh: "{clock-time}後"
    examples:
      - {en: after 5 p.m., zh: 下午5時後}
  - en: "from {clock-time} (to|~\\~|~-|~until) {clock-time2}"
    zh: "[~從|~由]{clock-time}至{clock-time2}"
  - en: "from {reading} (to|~\\~|~-) {reading2} {half-day}"
    zh: "{half-day}{reading}至{reading2}"
  - en: "between {clock-time} and {clock-time2}"
    zh: "{clock-time}至{clock-time2}之間"
  - en: "between {reading} and {reading2} {half-day}"
    zh: "{half-day}{reading}至{reading2}之間"

clock-time:
  - en: "{clock}"
    zh: "{clock}"
    examples:
      - {en: "4:30 p.m.", zh: 下午4時30分}
  # These come into play only where a domain that extends this one has reworded their classes.
  - {en: "{reading} {half-day}", zh: "{half-day}{reading}", weight: 0.001}
  - {en: "~{twelve}[:{number}] a.m.", zh: "凌晨{twelve}時[{number}分]", weight: 0.001}
  - {en: "{noon-hour}:{number} p.m.", zh: "~(中午|正午){noon-hour}時{number}分", weight: 0.001}

twelve:
  - {en: "12", zh: "12"}

reading:
  - en: "{number} [~o'clock]"
    zh: "{number}(時|~時正|~點)"
    yue: "{number}點"
  - en: "{number}:{number2}"
    zh: "{number}(時|~點){number2}分"
    yue: "{number}點{number2}分"
    where: number2.length = 2
    examples:
      - {en: "12:20", zh: "12時20分"}

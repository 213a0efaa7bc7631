# How open text writes values, where that is not the language's first style. `units` settles a unit that could be several,
# and `openers` go before a date that opens a sentence.
en:
  style: {date: [month-first], clock: [dotted], money: [symbol]}
  openers: {day: "on", other: in}
zh:
  style: {clock: [spoken, "15:30", "3:30"]}
  units: {$: USD}

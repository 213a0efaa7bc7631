# Spellings that are read in every language. docs/values.md has the notation.
words:
  sign:
    mark: {minus: "-"}
  link:
    mark: {dash: "-|~|—", comma: ",|，|、", and: "&"}
patterns:
  number: ["[{sign}]{amount}"]
  percent: ["[{sign}]{amount}%"]
  measure: ["[{sign}]{amount}[-]{unit}"]
  duration: ["{amount}[-]{span}", "{amount}{span}{amount2}{span2}"]
  money: ["[{sign}]{currency}{amount}", "[{sign}]{amount}{currency}"]
  fraction: ["{numerator}/{denominator}", "{whole} {numerator}/{denominator}"]
  date:
    - {pattern: "{year}<-|/|.>{m}<-|/|.>{day}[({weekday})]", look: numeric}
  clock:
    - {pattern: "{hour}:{mm}[:{ss}]", look: 24-hour}
fragments:
  percent: ["[{sign}]{amount}"]
  measure: ["[{sign}]{amount}"]
  duration: ["{amount}"]
  money: ["{amount}"]
  date: ["{day}"]
  clock: ["{hour}"]
# For whatever a language has no style of its own.
styles:
  number: {plain: ["5", "3-5", "3, 4"]}
  fraction: {plain: ["2/3", "1 2/3"]}
  percent: {plain: ["5%"]}
  measure: {plain: ["5 km"]}
  duration: {plain: ["5 h", "2 h 30 min"]}
  money: {plain: ["5 EUR"]}
  date: {iso: ["2026-02-09"]}
  clock: {24-hour: ["15:30", "15:30:15"]}

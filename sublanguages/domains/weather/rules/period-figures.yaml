# The figures of a period's forecast: temperatures, indices, wind and amounts. periods.yaml explains the features.
# Units are kept as they are given. These offices do not say whether a degree is Celsius or Fahrenheit.

period-state:
  # Temperature.
  - en: "{high-or-low} {period-temperature}"
    zh: "{high-or-low}{period-temperature}"
    where: [field = temperature, form = label]
    examples:
      - {en: low 17 degrees, zh: 最低氣溫17度}
  - en: "(a|~) {high-or-low} (~of|) {period-temperature}"
    zh: "{high-or-low}{period-temperature}"
    where: [field = temperature, form = noun, opens = no]
  - en: "(temperatures|~[a] temperature) {temperature-trend} {period-temperature}"
    zh: "氣溫{temperature-trend}{period-temperature}"
    where: [field = temperature, form = noun]
    examples:
      - {en: temperatures rising to 61 degrees, zh: 氣溫升至61度}
  - en: "~[a] steady temperature[s] {period-temperature} | ~near steady temperature[s] {period-temperature}"
    zh: "氣溫維持在{period-temperature}"
    where: [field = temperature, form = noun]
  - en: "{temperature-trend} {period-temperature}"
    zh: "{temperature-trend}{period-temperature}"
    where: [field = temperature, needs = temperature, form = verb]
  - en: "{period-temperature}"
    zh: "為{period-temperature}"
    where: [field = temperature, needs = temperature, form = figure]
  # Indices, which have no unit.
  - en: "{felt-index} {index-value}"
    zh: "{felt-index}{index-value}"
    where: [field = index, form = noun]
    examples:
      - {en: humidex 39, zh: 濕熱指數為39}
  - en: "{index-value}"
    zh: "{index-value}"
    where: [field = index, needs = index, form = figure]
  - en: "UV index {number} [(or|~,) {uv-level}]"
    zh: "紫外線指數{number}[，屬{uv-level}]"
    where: [field = other, form = label]
    examples:
      - {en: UV index 11 or extreme, zh: 紫外線指數11，屬極高}
  - en: "(air quality health index|~AQHI) {number} [(or|~,) {uv-level} (risk|~health risk|~)]"
    zh: "空氣質素健康指數{number}[，風險屬{uv-level}]"
    zh-Hans: "空气质量健康指数{number}[，风险属{uv-level}]"
    where: [field = other, form = label]
  - en: "[~the] air quality (will be|~is|~) {air-level} | ~{air-level} air quality"
    zh: "空氣質素{air-level}"
    zh-Hans: "空气质量{air-level}"
    where: [field = other, form = label]
    examples:
      - {en: air quality will be hazardous, zh: 空氣質素達危險水平}
  - en: "(chance|~probability) of {chance-subject} (is|~) [{figure-bound}] {percent}"
    zh: "{chance-subject}概率為[{figure-bound}]{percent}"
    where: [field = other, form = label]
    examples:
      - {en: chance of precipitation is 70%, zh: 降水概率為70%}
  # Wind.
  - en: "{period-direction} (wind|~winds) [~at|~of] {wind-speeds} | ~(wind|winds) [from the] {period-direction} [at] {wind-speeds}"
    zh: "吹{period-direction}風，{wind-speeds}"
    where: [field = wind, form = label, wind-speeds.unit = yes]
  - en: "(a|~an) {period-direction} wind {wind-speeds} | ~{period-direction} winds {wind-speeds}"
    zh: "吹{period-direction}風，{wind-speeds}"
    where: [field = wind, form = noun, opens = no, wind-speeds.unit = yes]
  - en: "(wind|~winds) {wind-speeds}"
    zh: "{wind-speeds}"
    where: [field = wind, form = label, wind-speeds.unit = yes]
  - en: "light {period-direction} (wind|~winds)"
    zh: "吹輕微{period-direction}風"
    where: [field = wind, form = label]
  - en: "(winds|~wind) (could|~may) gust (as high as|~up to|~to) {wind-speed}"
    zh: "陣風可能達{wind-speed}"
    where: [field = wind, form = label]
  - en: "{wind-turn}"
    zh: "{wind-turn}"
    where: [field = wind, needs = wind-turn.needs, form = wind-turn.form]
  - en: "[{period-direction}] {wind-speeds}"
    zh: "[吹{period-direction}風，]{wind-speeds}"
    where: [field = wind, needs = wind, form = label]
  - en: "(gusts up to|~gusts as high as|~gusts to|~gusting to|~gusts of up to) {wind-speed}"
    zh: "陣風達{wind-speed}"
    where: [field = wind, needs = wind, form = noun]
    weight: 0.1
  # Amounts, and the height of the snow.
  - en: "{amount-of} [~of] {period-depth}"
    zh: "{amount-of}{period-depth}"
    where: [field = amount, form = label]
    examples:
      - {en: local amount 25 mm, zh: 局部地區累積量為25毫米}
  - en: "{amount-of} [~of] {period-depth} (possible|~is possible|~are possible)"
    zh: "{amount-of}可能{period-depth}"
    where: [field = amount, form = label]
  - en: "~{amount-of} [of] {period-depth} expected"
    zh: "預料{amount-of}{period-depth}"
    where: [field = amount, form = label]
  - en: "little or no {amount-of} (expected|~is expected|~)"
    zh: "預料{amount-of}很少或沒有"
    where: [field = amount, form = label]
  - en: "~no {amount-of} [is] expected"
    zh: "預料沒有{amount-of}"
    where: [field = amount, form = label]
  - en: "{period-depth}"
    zh: "{period-depth}"
    where: [field = amount, needs = amount, form = figure]
  - en: "{level-of} [{level-trend}] {level-height}"
    zh: "{level-of}[{level-trend}]{level-height}"
    where: [field = level, form = label]
    examples:
      - {en: snow level 4500 feet, zh: 降雪高度4500英尺}
  - en: "{level-trend} {level-height}"
    zh: "{level-trend}{level-height}"
    where: [field = level, needs = level, form = verb]
    examples:
      - {en: rising to 6000 feet, zh: 升至6000英尺}
  - en: "{period-visibility}"
    zh: "{period-visibility}"
    where: [field = other, form = label]

period-visibility:
  - en: "(visibility|~visibilities) [{frequency}] {period-depth}"
    zh: "能見度[{frequency}]{period-depth}"
    examples:
      - {en: visibility near zero, zh: 能見度接近零}
  - {en: "(visibility|~visibilities) near zero", zh: 能見度接近零}

period-temperature:
  - en: "[{figure-bound}] {signed-number} (degrees|~)"
    zh: "[{figure-bound}]{signed-number}度"
  - en: "{signed-range} (degrees|~) | ~(between|from) {signed-range} [degrees]"
    zh: "{signed-range}度"
  - en: "~[in] the [{decade-part}] {number}s"
    zh: "{number}多度[的{decade-part}]"
    where: number.length = 2|3
    examples:
      - {en: in the mid 80s, zh: "80多度的中段"}
  - en: "~in the {decade-part} {number}s to {decade-part2} {number2}s"
    zh: "{number}多度的{decade-part}至{number2}多度的{decade-part2}"

# `sign` says where English has the word for it.
signed-number:
  - {en: "{number}", zh: "{number}", where: sign = none}
  - {en: "minus {number}", zh: "零下{number}", where: sign = before, weight: 100}
  - {en: "~{number} below [zero]", zh: "零下{number}", where: sign = after, weight: 100}
  - en: "plus {number}"
    zh: "零上{number}"
    where: sign = before
    examples:
      - {en: plus 7, zh: 零上7}
  - {en: "~{number} above [zero]", zh: "零上{number}", where: sign = after}

signed-range:
  - en: "{signed-number} (to|~and) {signed-number2}"
    zh: "{signed-number}至{signed-number2}"
    where: [signed-number.sign = none, signed-number2.sign = none|before]
  - en: "{signed-number} (to|~and) {signed-number2}"
    zh: "{signed-number}至{signed-number2}"
    where: [signed-number.sign = before|after, signed-number2.sign = before|after]
  - {en: "~zero (to|and) {signed-number}", zh: "0至{signed-number}", where: signed-number.sign = after, weight: 10000}
  - en: "~{number} (to|and) {number2} below [zero]"
    zh: "零下{number}至零下{number2}"
    examples:
      - {en: 5 to 10 below zero, zh: 零下5至零下10}
  - {en: "~{number} (to|and) {number2} above [zero]", zh: "零上{number}至零上{number2}"}

index-value:
  - en: "[{figure-bound}] {signed-number}"
    zh: "{figure-bound}{signed-number} | 為{signed-number}"
  - en: "as low as {signed-number}"
    zh: "低至{signed-number}"
  - en: "as high as {signed-number}"
    zh: "高達{signed-number}"
    examples:
      - {en: as high as 108, zh: 高達108}
  - en: "(from|~between|~) {signed-range}"
    zh: "介乎{signed-range}"

period-direction:
  - en: "{compass}"
    zh: "{compass}"
    examples:
      - {en: south southwest, zh: 西南偏南}
  - {en: "{compass} to {compass2}", zh: "{compass}至{compass2}"}
  - {en: "~{wind-from}", zh: "{wind-from}"}
  - {en: variable, zh: 不定向}

wind-turn:
  - en: "(wind|~winds) becoming {wind-goal}"
    zh: "{wind-goal}"
    where: [needs = nothing, form = label]
  - en: "(becoming|~shifting to [the]|~turning) {wind-goal}"
    zh: "{wind-goal}"
    where: [needs = wind, form = verb]
  - en: "{speed-trend} {wind-speed} [{wind-gusts}]"
    zh: "風速{speed-trend}{wind-speed}[，{wind-gusts}]"
    where: [needs = wind, form = verb]
  - en: "(wind|~winds) {speed-trend} {wind-speed} [{wind-gusts}]"
    zh: "風速{speed-trend}{wind-speed}[，{wind-gusts}]"
    where: [needs = nothing, form = label]
  - en: "~[wind|winds] {speed-trend} {period-direction} {wind-speed} [{wind-gusts}]"
    zh: "吹{period-direction}風，風速{speed-trend}{wind-speed}[，{wind-gusts}]"
    where: form = verb
    examples:
      - {en: increasing to west 40 gusting to 60, zh: 吹西風，風速增至40，陣風達60}
  - en: "~(veering|backing) to {period-direction} [{wind-speeds}]"
    zh: "轉吹{period-direction}風[，{wind-speeds}]"
    where: [needs = wind, form = verb]

wind-goal:
  - en: "{period-direction} [{wind-speeds}]"
    zh: "轉吹{period-direction}風[，{wind-speeds}]"
    examples:
      - {en: south around 5 mph, zh: 轉吹南風，風速約每小時5英里}
  - en: "{wind-speed} [{wind-gusts}]"
    zh: "風速轉為{wind-speed}[，{wind-gusts}]"
  - en: "light {period-direction}"
    zh: "轉吹輕微{period-direction}風"

wind-speeds:
  - en: "{wind-speed} [{wind-gusts}]"
    zh: "風速{wind-speed}[，{wind-gusts}]"
    where: unit = wind-speed.unit
    examples:
      - {en: "15 to 20 mph", zh: 風速每小時15至20英里}

wind-gusts:
  - en: "(, with gusts as high as|~gusting to|~[,] with gusts (up to|to|of up to)|~with gusts as high as) {wind-speed}"
    zh: "陣風達{wind-speed}"
    where: wind-speed.unit = yes
  - en: "gusting to {wind-speed}"
    zh: "陣風達{wind-speed}"
    where: wind-speed.unit = no
    examples:
      - {en: gusting to 60, zh: 陣風達60}

# Canada gives the unit only once in a sentence.
wind-speed:
  - en: "[{figure-bound}] {number} [to {number2}] {speed-unit}"
    zh: "[{figure-bound}]每小時{number}[至{number2}]{speed-unit}"
    where: unit = yes
    examples:
      - {en: "15 to 20 mph", zh: 每小時15至20英里}
  - en: "[{figure-bound}] {number} [to {number2}] (knots|~kt|~kts)"
    zh: "[{figure-bound}]{number}[至{number2}]節"
    where: unit = yes
  - en: "{number} [to {number2}]"
    zh: "{number}[至{number2}]"
    where: unit = no

period-depth:
  - en: "{depth-figure} {length-unit}"
    zh: "為{depth-figure}{length-unit}"
    where: depth-figure.count = length-unit.count
  - en: "{figure-bound} {depth-figure} {length-unit}"
    zh: "{figure-bound}{depth-figure}{length-unit}"
    where: depth-figure.count = length-unit.count
    examples:
      - {en: less than 800 metres, zh: 少於800米}
  - en: "between {depth-figure} and {depth-figure2} {length-unit} | ~{depth-figure} to {depth-figure2} {length-unit}"
    zh: "介乎{depth-figure}至{depth-figure2}{length-unit}"
    where: depth-figure2.count = length-unit.count

depth-figure:
  - en: "{number}"
    zh: "{number}"
    where: count = number.count
    examples:
      - {en: "2", zh: "2"}

level-height:
  - en: "[{figure-bound}] {number} {length-unit}"
    zh: "[{figure-bound}]{number}{length-unit}"
    where: length-unit.count = many
    examples:
      - {en: "6000 feet", zh: "6000英尺"}

# The temperature path, and other figures: rainfall, gusts, humidity, visibility and the positions of cyclones.

clause:
  - en: "temperatures (will range|~are expected to range|~will be|~range) between {number} and {number2} {degrees}"
    zh: "氣溫(介乎|~在){number}(至|~度至|~及){number2}{degrees}[~之間]"
    yue: "氣溫喺{number}(同|~至){number2}{degrees}之間"
    where: [head = clause, tail = none]
    examples:
      - {en: temperatures will range between 18 and 23 degrees, zh: 氣溫介乎18至23度}
  - en: "~temperatures (will range from|will be in the range of|will be) {number} (to|and|-) {number2} {degrees}"
    zh: "氣溫介乎{number}至{number2}{degrees}"
    where: [head = clause, tail = none]
  - en: "(the|~) {extreme} (temperature|~temperatures) (will be|~will reach|~is|~was) {temperature}"
    zh: "{extreme}氣溫[~為|~會在|~在]{temperature}"
    where: [head = clause, tail = none]
  - en: "~(the|) {extreme} (temperature|temperatures) {place} (will be|was) {temperature}"
    zh: "{place}{extreme}氣溫{temperature}"
    where: [head = clause, tail = none]
  - en: "(the|~) relative humidity will (range|~be) between {number} and {number2} (per cent|~percent|~%)"
    zh: "相對濕度介乎百分之{number}至{number2}"
    where: [head = clause, tail = none]
  - en: "{comparison} {place}"
    zh: "{place}{comparison}"
    where: [head = adjective, tail = none]
  - en: "temperatures [{place}] were [{generally}] {difference} {side} than (those of|~) yesterday"
    zh: "[{place}](氣溫|~溫度)[{generally}][~亦]較昨日{side}{difference}"
    where: [head = clause, tail = none]
  - en: "{rainfall} (were|~was|~has been|~have been) recorded"
    zh: "[~普遍]錄得{rainfall}"
    where: [head = clause, tail = none]
  - en: "~{rainfall} fell"
    zh: "錄得{rainfall}"
    where: [head = clause, tail = none]
  - en: "{gusts} (were|~was|~have been) recorded"
    zh: "錄得{gusts}"
    where: [head = clause, tail = none]
  - en: "{flooding} (will occur|~is expected)"
    zh: "會出現{flooding}"
    where: [head = clause, tail = none]
  - en: "{flooding} (may|~might) occur | ~there may be {flooding}"
    zh: "(可能|~或會|~有機會|~可能會)出現{flooding}"
    where: [head = clause, tail = none]
  - en: "~{locations} (may|might) be flooded"
    zh: "{locations}可能出現水浸"
    where: [head = clause, tail = none]
  - en: "(the|~) {extreme} (temperature|~temperatures) {place} will be {temperature}, and {difference} {side} {place2}"
    zh: "~{place}{extreme}氣溫[會]在{temperature}，{place2}再{side}{difference}"
    where: [head = clause, tail = none]

scene:
  - en: "temperatures [{place}] will {trend} [{time}], and {difference} {side} {place2}"
    zh: "~[{time}][{place}]氣溫[會|將會]{trend}，{place2}再{side}{difference}"
    where: [trend.of = temperature, trend.form = base, head = clause, tail = none, timed = yes, placed = yes]
    examples:
      - en: temperatures in Kowloon will fall to 9 degrees, and a few degrees lower in Tai Po
        zh: 九龍氣溫下降至9度，大埔再低幾度

statement:
  - en: "{scenes} (due to|~because of|~owing to) [~the] {tide}"
    zh: "受{tide}影響，{scenes}"
    where: [scenes.head = it|clause, kind = expected]

tide:
  - en: "astronomical tide|~astronomical tides"
    zh: 天文潮
    examples:
      - {en: storm surge, zh: 風暴潮}
  - {en: "storm surge", zh: 風暴潮}

flooding:
  - en: flooding
    zh: 水浸
    examples:
      - {en: slight flooding, zh: 輕微水浸}
  - {en: "slight flooding|minor flooding", zh: 輕微水浸}
  - {en: "serious flooding|~severe flooding", zh: 嚴重水浸}

presence:
  - en: "(a|~) {extreme} temperature (of|~) {temperature}"
    zh: "~{extreme}氣溫{temperature}"
    weight: 0.01
  - en: "~(a|) {extreme} temperature (of|) {temperature}"
    zh: "{extreme}氣溫{temperature}"

trend:
  - en: "{change} [{manner}] to {figure} | ~{manner} {change} to {figure}"
    zh: "[{manner}]{change}至{figure}"
    where: [of = change.of, of = figure.of, form = change.form]
  - en: "fall to {figure}"
    zh: "~[普遍|更]降至{figure}"
    where: [of = figure.of, form = base]
  - en: "be {figure}"
    zh: "(在|~為|~){figure}"
    where: [of = figure.of, form = base]
  - en: "reach {figure}"
    zh: "(可達|~達){figure}"
    where: [of = figure.of, form = base]
  - en: "(linger|~hover|~stay|~remain) (at|~) {figure}"
    zh: "(徘徊|~維持)在{figure}"
    where: [of = figure.of, form = base]
  - en: "~(reaching|rising to|up to) {figure}"
    zh: "達{figure}"
    where: [of = figure.of, form = ing]
    weight: 0.3
  - en: "{change} [{manner}] by {difference} [to {figure}]"
    zh: "[{manner}]{change}{difference}[，至{figure}]"
    where: [of = change.of, of = temperature, of = figure.of, form = change.form]
  - en: "{change} [{manner}] from {number} [~degrees] to {figure}"
    zh: "由{number}度[{manner}]{change}至{figure}"
    where: [of = change.of, of = temperature, of = figure.of, form = change.form]
  - en: "~{change} [{manner}] {crossed-level}"
    zh: "[{manner}]{change}至{crossed-level}"
    where: [of = change.of, of = crossed-level.of, form = change.form]
    examples:
      - {en: fall below 10 degrees, zh: 下降至10度以下}
  - en: "~exceed {number} {degrees}"
    zh: "超過{number}{degrees}"
    where: [of = temperature, form = base]
  - en: "~be {difference} {side}"
    zh: "{side}{difference}"
    where: [of = temperature, form = base]
  - en: "{change} [{manner}] to {figure} {when}"
    zh: "~[{manner}]{change}至{when}{figure}"
    where: [of = change.of, of = figure.of, form = change.form]

figure:
  - en: "{temperature}"
    zh: "{temperature}"
    where: of = temperature
    examples:
      - {en: "35 degrees or above", zh: "35度或以上"}
  - en: "a {extreme} of {temperature}"
    zh: "{extreme}{temperature}"
    where: of = temperature
  - en: "[{about}] {number} (metres|~meters|~m)"
    zh: "[{about}]{number}米"
    where: of = visibility|level
  - en: "around {number} metres"
    zh: "~[約]{number}米左右"
    where: of = visibility|level
  - en: "below {number} (metres|~meters|~m)"
    zh: "{number}米以下"
    where: of = visibility|level
  - en: "[{about}] {number} (per cent|~percent|~%)"
    zh: "[{about}]百分之{number} | ~[{about}]{number}%"
    where: of = level

# A level that is crossed.
crossed-level:
  - en: "below {number} {degrees}"
    zh: "{number}{degrees}以下"
    where: of = temperature
    examples:
      - {en: below freezing, zh: 冰點以下}
  - {en: "above {number} {degrees}", zh: "{number}{degrees}以上", where: of = temperature}
  - {en: "below {number} (metres|~meters|~m)", zh: "{number}米以下", where: of = visibility}
  - {en: "below {number} (per cent|~percent|~%)", zh: "百分之{number}以下", where: of = level}
  - {en: "below (freezing|~zero)", zh: 冰點以下, where: of = temperature}

temperature:
  - en: "[{about}] {number} {degrees}"
    zh: "[{about}]{number}{degrees}"
  - en: "around {number} {degrees}"
    zh: "~[約]{number}{degrees}左右"
  - en: "{number} (to|~-) {number2} {degrees}"
    zh: "{number}至{number2}{degrees}"
  - en: "{number} or {number2} {degrees}"
    zh: "{number}、{number2}{degrees}[~水平]"
  - en: "{number} {degrees} or (below|~lower)"
    zh: "{number}{degrees}或以下"
  - en: "{number} {degrees} or (above|~higher)"
    zh: "{number}{degrees}或以上"
    examples:
      - {en: "35 degrees or above", zh: "35度或以上"}
  - en: "below {number} {degrees}"
    zh: "{number}{degrees}以下"
  - en: "above {number} {degrees}"
    zh: "{number}{degrees}以上"
  - en: "around {number} or {number2} {degrees}"
    zh: "~{number}、{number2}{degrees}左右"

degrees:
  - en: "degrees|~degree|~degrees Celsius|~°C|~℃"
    zh: "度|~°C|~℃"
    examples:
      - {en: degrees, zh: 度}

extreme:
  - en: "maximum|~highest"
    zh: 最高
    examples:
      - {en: minimum, zh: 最低}
  - {en: "minimum|~lowest", zh: 最低}

comparison:
  - en: "{difference} {side}"
    zh: "再{side}{difference}"
    examples:
      - {en: a few degrees lower, zh: 再低幾度}

side:
  - en: "lower|~cooler"
    zh: 低
    examples:
      - {en: higher, zh: 高}
  - {en: "higher|~warmer", zh: 高}

generally:
  - en: generally
    zh: 普遍
    examples:
      - {en: generally, zh: 普遍}

difference:
  - {en: "one or two degrees|~a degree or two|~one to two degrees", zh: "一兩度|~一至兩度"}
  - {en: "a couple of degrees", zh: 兩三度}
  - {en: "two to three degrees|~two or three degrees", zh: 兩至三度}
  - {en: "three to four degrees|~three or four degrees", zh: "三四度|~三、四度"}
  - {en: "a few degrees|~several degrees", zh: "幾度|~數度"}
  - en: "[{about}] {number} [to {number2}] {degrees}"
    zh: "[{about}]{number}[至{number2}]{degrees}"
    examples:
      - {en: about 5 degrees, zh: 約5度}
  - en: "about {number} {degrees}"
    zh: "~{number}{degrees}左右"

# Rain that is measured is 雨量.
rainfall:
  - en: "[{about}] {number} (millimetres|~millimeters|~mm) of (rainfall|~rain)"
    zh: "[{about}]{number}毫米[~的]雨量"
    yue: "[{about}]{number}毫米嘅雨量"
    examples:
      - {en: more than 30 millimetres of rainfall, zh: 超過30毫米雨量}
  - {en: "a few millimetres of (rainfall|~rain)", zh: 數毫米雨量}
  - {en: "a trace of rainfall", zh: 微量雨量}

gusts:
  - en: "{gust} (of|~reaching|~at) [{about}] {number} {per-hour}"
    zh: "每小時[{about}]{number}{per-hour}的{gust}"
    examples:
      - {en: gusts of about 80 kilometres per hour, zh: 每小時約80公里的陣風}

gust:
  - en: gusts
    zh: 陣風
    examples:
      - {en: gusts, zh: 陣風}
  - {en: "strong gusts|~intense gusts", zh: "強陣風|~強勁陣風"}
  - {en: violent gusts, zh: 猛烈陣風}

predicate:
  - en: "(was|~is) (centred|~centered) {place}"
    zh: "集結在{place}"
    where: count = one
  - en: "(was|~is) (centred|~centered|~located) (near|~at) {coordinates}"
    zh: "(集結在|~位於){coordinates}附近"
    where: count = one
  - en: "is [~now] located {place}"
    zh: "[~現時]位於{place}"
    where: count = one
  - en: "{predicate} . It is forecast to {actions}"
    zh: "~{predicate}，預料{actions}"
    where: [count = one, actions.form = base]
    weight: 5

coordinates:
  - en: "{number} (degrees north|~N|~°N)[~,] {number2} (degrees east|~E|~°E)"
    zh: "北緯{number}度(，|~、|~)東經{number2}度"
    examples:
      - {en: "18 degrees north 121 degrees east", zh: 北緯18度，東經121度}

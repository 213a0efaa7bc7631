# Cyclone bulletins, readings and records, and special weather tips.

heading:
  - en: "(here is|~the following is) the (information|~latest information) (on|~about|~of|~for) {bulletin-cyclone} at {instant}"
    zh: "以下是有關{bulletin-cyclone}在{instant}的(消息|~資料)"
    examples:
      - en: "here is the information on Typhoon Koinu at 5 p.m."
        zh: "以下是有關颱風小犬在下午5時的消息"
  - en: "{warning}"
    zh: "{warning}"
    weight: 0.1
  - en: "cancellation of {signal}"
    zh: "取消{signal}"

bulletin-cyclone:
  - en: "[{grade}] {cyclone-name}"
    zh: "[{grade}]{cyclone-name}"
    examples:
      - {en: Typhoon Mitag, zh: 颱風米娜}
  - en: "(the|~) {cyclone}"
    zh: "{cyclone}"

notice:
  - en: "(its centre was|~its centre is|~location:|~position:|~it (was|is) (centred|located)) (near|~at|~) {coordinates}"
    zh: "位置為{coordinates}附近"
  - en: "(the|~) maximum sustained (wind|~winds|~wind speed) near (the|~its|~) (centre|~center) (was|~is|~were|~are|~:) [{about}] {number} {per-hour}"
    zh: "(接近中心|~中心附近)[~的|~之]最高持續風速(為|~)每小時[{about}]{number}{per-hour}"
  - en: "at {instant}(,|~) {bulletin-cyclone} (was|~is) (centred|~centered|~estimated to be) {place} [\\(near {coordinates}\\)] [and is (forecast|~expected) to {actions}]"
    zh: "在{instant}，{bulletin-cyclone}集結在{place}[，即在{coordinates}附近][，預料{actions}]"
    where: actions.form = base
    weight: 5
  - en: "~at {instant}[,] the (centre|center) of {bulletin-cyclone} was [located] near {coordinates}"
    zh: "在{instant}，{bulletin-cyclone}集結在{coordinates}附近"
  - en: "{span}(,|~) {record} | ~{record} {span}"
    zh: "{span}，{record}"
    weight: 10
  - en: "{record}"
    zh: "{record}"
  - en: "~the {extreme} [air] temperature recorded at {observatory} {span} was {temperature}"
    zh: "{span}，{observatory}錄得{extreme}氣溫為{temperature}"
  - en: "~the rainfall recorded at {observatory} {span} was {number} (millimetres|mm)"
    zh: "{span}，{observatory}錄得{number}毫米雨量"
  - en: "a total of {rainfall} (was|~were) recorded at {observatory} in {month} {year}"
    zh: "{observatory}(於|~在){year}[~的]{month}共錄得{rainfall}"
    examples:
      - {en: a total of 90 millimetres of rainfall was recorded at the Observatory in April last year, zh: 天文台於去年4月共錄得90毫米雨量}
  - en: "the (total|~accumulated) rainfall from 1 January to the end of {month} {year} was {millimetres}"
    zh: "由{year}(一月一日|~1月1日)(直至|~至){month}底(為止之|~的|~為止的)總雨量為{millimetres}"
  - en: "{notice}(, against a normal of|~[,] (compared with|against) (the|a) normal [figure] of) {millimetres} for the same period"
    zh: "{notice}，而同期(之|~的)正常雨量(則|~)為{millimetres}"
  - en: "the normal rainfall for the same period (is|~was) {millimetres}"
    zh: "[~而]同期(之|~的)正常雨量[~則]為{millimetres}"
  - en: "the air temperature [{place}] (was|~is) {temperature} and the relative humidity [~was|~is] {number} (per cent|~percent|~%)"
    zh: "[{place}]錄得氣溫{temperature}，相對濕度百分之{number}"
  # What was seen earlier in the day takes the past tense.
  - en: "{observation}"
    zh: "{observation}"
    weight: 1000
  # Tips about gusts, rain and tides.
  - en: "{gust} (reaching|~of|~up to|~of up to) {gust-speed} {strike} {locations}"
    zh: "預料(高達|~達){gust-speed}的{gust}{strike}{locations}"
    examples:
      - {en: violent gusts reaching 110 kilometres per hour are expected to affect Macao, zh: 預料高達每小時110公里的猛烈陣風吹襲澳門}
  - en: "{locations} (may|~might) be affected by {perils} [{time}] | ~{perils} (may|might) affect {locations} [{time}]"
    zh: "[{time}]{locations}可能(受|~受到){perils}影響 | ~{locations}在{time}可能受{perils}影響"
    weight: 3
  - en: "(the rain|~rain) (is|~has been) {downpour} (in|~over) {locations}"
    zh: "{locations}(的|~)雨勢{downpour}"
    where: locations.size = district
    weight: 30
    examples:
      - {en: the rain is particularly heavy in Tai Po, zh: 大埔的雨勢特別大}
  - en: "{rain-area} {developing} {place}"
    zh: "{place}{developing}{rain-area}發展"
    weight: 5
    examples:
      - en: "areas of rain are still developing in Shenzhen"
        zh: "深圳仍有雨區發展"
  - en: "(the|~) rainfall (is|~has been) (particularly|~exceptionally) high {place}"
    zh: "{place}(的|~)雨量特別高"
  - en: "{hourly-rain} {recorded} [{place}]"
    zh: "[{place}]{recorded}{hourly-rain}"
    examples:
      - {en: heavy rain exceeding 70 millimetres in an hour has been recorded in Tai Po, zh: 大埔已錄得每小時雨量超過70毫米的大雨}
  - en: "{notice} . {hourly-rain} {recorded}"
    zh: "{notice}，(並|~){recorded}{hourly-rain}"
  - en: "(the|~) hourly rainfall {place} (has exceeded or is expected to exceed|~is expected to exceed or has exceeded) {millimetres}"
    zh: "{place}的每小時雨量預料或已超過{millimetres}"
  - en: "{notice}[~,] and may (trigger|~cause|~lead to) {perils}"
    zh: "{notice}，有機會引發{perils}"
  - en: "(there were reports of|~there was a report of) {precipitation} {place} | ~{precipitation} (was|were) reported {place}"
    zh: "{place}有{precipitation}報告"
  - en: "{storms} are expected (to occur|~) (over|~in) {locations}"
    zh: "預料{locations}{storms}"
    weight: 300

sentence:
  - en: "{sentence} . It poses little direct threat to {location}"
    zh: "~{sentence}，對{location}直接威脅不大"
    where: [kind = notice, style = full]
  - en: "it poses little direct threat to {location}"
    zh: "該系統對{location}直接威脅不大"
    where: [kind = notice, style = full]

deed:
  - en: "{come-within} {distance} of {location}"
    zh: "{come-within}{location}{distance}(範圍內|~範圍)"
    where: form = come-within.form
    weight: 5
    examples:
      - en: "come within 300 kilometres of Macao"
        zh: "進入澳門300公里範圍內"
  - en: "{keep} a distance of {distance} from {location}"
    zh: "[~一直]與{location}{keep}{distance}(的|~)距離"
    where: form = keep.form
  - en: "{keep} a distance of {distance} or more from {location}"
    zh: "與{location}{keep}{distance}或以上的距離"
    where: form = keep.form
    weight: 50
  - en: "{pass} {place}"
    zh: "(在|~於){place}{pass}"
    where: form = pass.form
    examples:
      - {en: pass about 90 kilometres west of Guam, zh: 在關島以西約90公里掠過}
  - en: "{pass} at a distance of {distance}"
    zh: "(在|~於){distance}{pass}"
    where: form = pass.form

distance:
  - en: "[{about}] {number} (kilometres|~km) or (more|~above|~beyond)"
    zh: "[{about}]{number}公里(或以外|~或以上)"

predicate:
  - en: "is (now|~currently) {distance} (from|~away from) {location}"
    zh: "現時距離{location}{distance}"
    where: count = one

# Readings at the Observatory.
span:
  - en: "(between|~from) {clock-time} (and|~to) {clock-time2}"
    zh: "(從|~由){clock-time}至{clock-time2}"
    examples:
      - {en: between 3 p.m. and 6 p.m., zh: 從下午3時至下午6時}
  - en: "(between|~from) midnight last night (and|~to) {instant}"
    zh: "(從|~由)昨晚午夜至{instant}"

record:
  - en: "the {extreme} [~air] temperature recorded at {observatory} was {temperature}"
    zh: "{observatory}錄得[~的]{extreme}氣溫(為|~){temperature}"
    examples:
      - {en: the maximum temperature recorded at the Observatory was 33 degrees, zh: 天文台錄得最高氣溫為33度}
  - en: "{rainfall} (were|~was) recorded at {observatory}"
    zh: "{observatory}錄得{rainfall}"
  - en: "~the rainfall recorded at {observatory} was {number} (millimetres|mm)"
    zh: "{observatory}錄得{number}毫米雨量"
  - en: "a trace of rainfall was recorded at {observatory}"
    zh: "{observatory}錄得微量雨量"
    weight: 50
  - en: "(no rainfall was|~there was no rainfall) recorded at {observatory}"
    zh: "{observatory}(並無雨量記錄|~並無雨量紀錄|~沒有錄得雨量)"

millimetres:
  - en: "{number} (millimetres|~millimeters|~mm)"
    zh: "{number}毫米"
    examples:
      - {en: "70 millimetres", zh: "70毫米"}

observation:
  - en: "temperatures [{place}] {earlier} were [{generally}] {difference} {side} than [~those of] yesterday"
    zh: "[~本港]{earlier}[{place}](氣溫|~溫度)[{generally}]較昨日{side}{difference}"
  - en: "{observed} {earlier}"
    zh: "[~本港]{earlier}[~本港]{observed}"
    examples:
      - {en: temperatures fell to 9 degrees this morning, zh: 今早氣溫下降至9度}
  - en: "{observed}"
    zh: "{observed}"
    where: observed.past = yes
  - en: "~{observed}"
    zh: "{observed}"
    weight: 0.0001
  - en: "{observation} . {observed}"
    zh: "{observation}，[~而]{observed}"
    weight: 30
  - en: "there was {precipitation} [{place}] {earlier} . {observed}"
    zh: "[~本港]{earlier}[{place}]有{precipitation}，{observed}"
    where: precipitation.counted = no
    weight: 30
  - en: "{observation}, and {difference} {side} {place}"
    zh: "{observation}，[~而]{place}再{side}{difference}"
    weight: 10
  - en: "{observation}, with {amount} [~recorded] {place}"
    zh: "{observation}，而{place}更錄得{amount}"

observed:
  - en: "{element} [{place}] {fell} {figure}"
    zh: "[{place}][~的]{element}{fell}{figure}"
    where: [element.of = figure.of, past = fell.past]
    examples:
      - {en: temperatures fell to 9 degrees, zh: 氣溫下降至9度}
  - en: "{rainfall} were (generally|~widely) recorded"
    zh: "(各區普遍|~普遍地區)錄得{rainfall}"
    where: past = yes
  - en: "{rainfall} were recorded {place}"
    zh: "{place}錄得{rainfall}"
    where: past = no

amount:
  - en: "[{about}] {millimetres}"
    zh: "[{about}]{millimetres}[~雨量]"
    examples:
      - {en: "90 millimetres", zh: "90毫米"}

clause:
  - en: "there will be swells"
    zh: "~會有湧浪"
    where: [head = clause, tail = none]
    weight: 0.5
  - en: "{flooding} may occur"
    zh: "~有可能出現{flooding}"
    where: [head = clause, tail = none]
  - en: "the (sea|~water) level (at|~in|~over) {locations} will (rise to|~reach) {figure} above (Chart Datum|~the Chart Datum)"
    zh: "{locations}的水位會上升至海圖基準面以上{figure}"
    where: [figure.of = level, head = clause, tail = none]
  - en: "(sea levels|~water levels|~the (sea|water) level) along the coast will [{generally}] be {excess} (higher than|~above) normal"
    zh: "沿岸水位[{generally}](會|~)較正常{excess}"
    where: [head = clause, tail = none]

storms:
  - en: "[{quantity}] {storm}"
    zh: "有[{quantity}]{storm}"
  - en: "isolated {storm}"
    zh: "有局部地區{storm}"
    examples:
      - {en: isolated squally thunderstorms, zh: 有局部地區狂風雷暴}
  - en: "occasional {storm}"
    zh: "間中有{storm}"

excess:
  - en: "[{about}] {number} [to {number2}] (metres|~metre|~m)"
    zh: "高[{about}]{number}[至{number2}]米"
    examples:
      - {en: about 2 metres, zh: 高約2米}
  - en: "about {number} metres"
    zh: "~高{number}米左右"

gust-speed:
  - en: "[{about}] {number} {per-hour}"
    zh: "每小時[{about}]{number}{per-hour}"
  - en: "{number} {per-hour} or (above|~more)"
    zh: "每小時{number}{per-hour}或以上"
    examples:
      - {en: "110 kilometres per hour or above", zh: 每小時110公里或以上}

hourly-rain:
  - en: "{precipitation} exceeding {millimetres} (in an hour|~per hour|~an hour)"
    zh: "每小時雨量超過{millimetres}的{precipitation}"
    where: [precipitation.counted = no, precipitation.tail = rain]
    examples:
      - {en: heavy rain exceeding 70 millimetres in an hour, zh: 每小時雨量超過70毫米的大雨}

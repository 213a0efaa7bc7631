# Where the paths meet. A Chinese sentence is a run of statements, and each may become an English sentence.
#
# `style` keeps a run in one register: brief ("Cloudy.") or full ("It will be cloudy.").
# `kind` tells joins.yaml what may be run together. scenes.yaml explains `sets` and `reach`. The other offices' sentences
# do not keep track of `reach`, so they say that a time may still hold.

sentence:
  - en: "{statement}"
    zh: "{statement}"
    where: [kind = statement.kind, style = statement.style, reach = statement.reach]
  - en: "{sentence} . {statement}"
    zh: "~{sentence}(，|；){statement}"
    where: [kind = sentence.kind, style = sentence.style, style = statement.style, sentence.bound = no, sentence.reach = none|place, reach = statement.reach]
  - en: "{sentence} . {statement}"
    zh: "~{sentence}(，|；){statement}"
    where: [kind = sentence.kind, style = sentence.style, style = statement.style, sentence.bound = no, sentence.reach = daily, statement.sets = none|place, statement.head = adjective|it|clause, reach = statement.reach]
  # A full stop would cut the next clause off from a time that still holds, unless it names its own.
  - en: "{sentence} . {statement}"
    zh: "~{sentence}(，|；){statement}"
    where: [kind = sentence.kind, style = sentence.style, style = statement.style, sentence.bound = no, sentence.reach = time|daily|both, statement.sets = time|both, reach = statement.reach]
  - en: "{sentence} . {statement}"
    zh: "~{sentence}(，|；){statement}"
    where: [kind = sentence.kind, style = sentence.style, style = statement.style, sentence.bound = no, sentence.reach = time|daily|both, statement.sets = none|place, reach = statement.reach]
    trusted: no
  - en: "{sentence} . {statement}"
    zh: "~{sentence}，而{statement}"
    where: [kind = sentence.kind, style = full, sentence.style = full, statement.style = full]
  - en: "{sentence}(, while|, and|~and|~,|~while|~\\;) {report}"
    zh: "{sentence}(，而|，){report}"
    where: [kind = sentence.kind, style = full, sentence.style = full, bound = sentence.bound]
  - en: "~{sentence}(,|, and|and|\\;|, while) {prospect}"
    zh: "{sentence}，{prospect}"
    where: [sentence.kind = system|expected|aside|meanwhile, kind = sentence.kind, style = full]
    weight: 0.2
  # With no comma and no time of its own, the system shares the time at the end.
  - en: "~{subjects} will {deeds} and {remarks} [{place}] {time}"
    zh: "{subjects}會在{time}{deeds}，[{place}]{remarks}"
    where: [deeds.form = base, remarks.head = it|clause, kind = system, style = full]
    weight: 1000
  - en: "{sentence}(, but|~but|~, though|~, although|~, yet) {account}"
    zh: "{sentence}，但{account}"
    where: [kind = sentence.kind, style = full, sentence.style = full, bound = sentence.bound]
  - en: "~{sentence}[,] with {uncertain} [still] (remaining|being) uncertain"
    zh: "{sentence}，但{uncertain}存在變數"
    where: [kind = sentence.kind, bound = sentence.bound]
  - en: "~{report}[,] with {scene}"
    zh: "{report}，{scene}"
    where: [scene.head = noun, kind = report.kind]
    weight: 0.2
  # "It" is the system that the last sentence named. Chinese drops it and runs on, or else says 該系統.
  - en: "~{sequel}"
    zh: "{sequel}"
    where: [kind = continued, bound = yes]
    examples:
      - {en: it will then have a chance of dissipating, zh: 隨後有機會消散}
  - en: "{heading}"
    zh: "{heading}"
    where: kind = heading
  - en: "{heading}: [{sentence}]"
    zh: "{heading}：[{sentence}]"
    where: [kind = heading, sentence.bound = no]
  - en: "~{report}[,] where {prospect}"
    zh: "{report}，該區{prospect}"
    where: [kind = report.kind, style = full]
  - en: "{sentence}. It will have {chance} of {actions}"
    zh: "~{sentence}，{chance}{actions}"
    where: [kind = sentence.kind, style = full, sentence.kind = system|expected|aside|meanwhile, bound = sentence.bound, actions.form = ing]
    weight: 0.1
  # A second sky replaces the first, so its time is that of the whole sentence. joins.yaml lets it follow only a first.
  - {en: "~{sky}", zh: "{sky}", where: kind = sky|first-sky, weight: 10000}
  - {en: "~{sunshine}", zh: "{sunshine}", where: kind = shower|first-sky, weight: 10000}
  - {en: "~{sky} {daypart}", zh: "{daypart}{sky}", where: kind = timed|dated|first-sky, weight: 10000}
  - {en: "~{sunshine} {daypart}", zh: "{daypart}{sunshine}", where: kind = timed|dated|first-sky, weight: 10000}
  - en: "~{sky} with {presences} {when}"
    zh: "{when}{sky}(，|及){presences}"
    where: [kind = second-sky, bound = yes]
    weight: 10000000000

sequel:
  - en: "it will [~also] {actions}"
    zh: "並{actions}"
    where: actions.form = base
  - en: "it will (then|subsequently) {actions} | (then|afterwards|subsequently)[,] it will {actions}"
    zh: "隨後{actions}"
    where: actions.form = base
    weight: 3
  - en: "it will then have {chance} of {actions}"
    zh: "隨後{chance}{actions}"
    where: actions.form = ing
  - en: "it will {deeds} [{place}] (afterwards|subsequently) [[,] and {actions}]"
    zh: "隨後[於{place}]{deeds}[，{actions}]"
    where: [deeds.form = base, actions.form = base]
    weight: 10
  - en: "it is (expected|~forecast) to {actions}"
    zh: "預料[會]{actions}"
    where: actions.form = base
  - en: "it may {actions}"
    zh: "並有可能{actions}"
    where: actions.form = base
  - en: "meanwhile, it will {actions}"
    zh: "同時{actions}"
    where: actions.form = base
  - en: "under the influence of {subjects}, it will {actions}"
    zh: "[並]受{subjects}影響[而]{actions}"
    where: actions.form = base

named-system:
  - {en: "~it", zh: 該系統, where: count = one, weight: 0.001}

statement:
  - en: "{scenes}"
    zh: "{scenes}"
    where: [scenes.head = adjective, reach = none, style = brief, kind = sky, head = scenes.head, sets = scenes.sets, reach = scenes.reach]
  - en: "{scenes}"
    zh: "{scenes}"
    where: [scenes.head = noun, reach = none, style = brief, kind = shower, head = scenes.head, sets = scenes.sets, reach = scenes.reach]
  - en: "{scenes}"
    zh: "{scenes}"
    where: [scenes.head = adjective|noun, sets = none|place, reach = time|daily|place|both, style = brief, kind = timed, head = scenes.head, sets = scenes.sets, reach = scenes.reach]
  - en: "{scenes}"
    zh: "{scenes}"
    where: [scenes.head = adjective|noun, sets = time|both, style = brief, kind = timed|dated, head = scenes.head, sets = scenes.sets, reach = scenes.reach]
  - en: "{scenes}"
    zh: "{scenes}"
    where: [scenes.head = clause, sets = none|place, kind = scene, head = scenes.head, sets = scenes.sets, reach = scenes.reach]
  - en: "{scenes}"
    zh: "{scenes}"
    where: [scenes.head = clause, sets = time|both, kind = scene|dated, head = scenes.head, sets = scenes.sets, reach = scenes.reach]
  - en: "{scenes}"
    zh: "{scenes}"
    where: [scenes.head = it, style = full, kind = copular, head = scenes.head, sets = scenes.sets, reach = scenes.reach]
  - en: "{winds}"
    zh: "{winds}"
    where: [style = brief, kind = wind]
  - en: "{report}"
    zh: "{report}"
    where: [style = full, kind = report.kind]
  - en: "{lead}(,|~) {consequence}"
    zh: "{lead}，{consequence}"
    where: [style = full, kind = caused, reach = consequence.reach]
  - en: "{aside}(,|~) {account}"
    zh: "{aside}，{account}"
    where: [style = full, kind = aside]
    examples:
      - {en: "besides, Mitag will weaken", zh: 此外，米娜會減弱}
  - en: "(meanwhile|~at the same time|~in the meantime)(,|~) {account}"
    zh: "[~與此]同時[，]{account}"
    where: [style = full, kind = meanwhile]
  - en: "(however,|but|~however|~nevertheless,|~yet) {account}"
    zh: "(但|~不過[，]|~然而[，]){account}"
    where: [style = full, kind = contrast]
  - en: "(afterwards|~subsequently|~then|~thereafter)(,|~) {account}"
    zh: "隨後{account}"
    where: [style = full, kind = meanwhile]
  - en: "it is (expected|~forecast|~anticipated) that {account}"
    zh: "預料{account}"
    where: [style = full, kind = expected]
  - en: "{time}(,|~) {account}"
    zh: "{time}[~，]{account} | ~在{time}，{account}"
    where: [style = full, kind = expected]
    weight: 0.1
  - en: "(although|~though|~while|~even though) {account}, {account2}"
    zh: "雖然{account}，但{account2}"
    where: [style = full, kind = expected]
  - en: "(as|~since|~because) {account}, {account2}"
    zh: "由於{account}，{account2}"
    where: [style = full, kind = expected]
  - en: "{report}"
    zh: "~而{report}"
    where: [style = full, kind = report.kind]
  - en: "{lead}, {consequence}"
    zh: "~而{lead}，{consequence}"
    where: [style = full, kind = caused]
  - en: "~{scene}[,] {lead}"
    zh: "{lead}，{scene}"
    where: [scene.head = it|clause, lead.closes = yes, style = full, kind = caused]
    weight: 0.1
  - en: "{sky} apart from {remark}. {remark2}"
    zh: "~{sky}，{remark2}，但{remark}"
    where: [remark.head = noun, remark2.head = adjective, style = brief, kind = timed]
    weight: 20
  - en: "~{scene}[,] with {developments}"
    zh: "{scene}，{developments}"
    where: [scene.head = it|clause, style = full, kind = copular]
    weight: 0.05
  - en: "~{sky} and {feel} during the day"
    zh: "日間{sky}及{feel}"
    where: [feel.alone = yes, style = brief, kind = timed|dated]

# Any full clause.
account:
  - en: "{consequence}"
    zh: "{consequence}"
    examples:
      - {en: high temperatures may trigger thunderstorms, zh: 高溫可能觸發雷暴}
  - en: "{lead}(,|~) {consequence}"
    zh: "{lead}，{consequence}"
  - en: "{time}, {lead}, {prospect}"
    zh: "~{time}{lead}，{prospect}"
    weight: 0.05

consequence:
  - en: "{prospect}"
    zh: "{prospect}"
    where: reach = prospect.reach
    examples:
      - {en: it will be windy, zh: 風勢頗大}
  - en: "{report}"
    zh: "{report}"
  - en: "~{time}[,] {prospect}"
    zh: "{time}{prospect}"
    weight: 0.05
  - en: "~it is (expected|anticipated) that {prospect}"
    zh: "預料{prospect}"
    weight: 0.1
  - en: "it is expected that {report}"
    zh: "~預料{report}"
    weight: 0.001

prospect:
  - en: "{scenes}"
    zh: "{scenes}"
    where: [scenes.head = it|clause, reach = scenes.reach]
    examples:
      - {en: it will be windy, zh: 風勢頗大}
  - en: "~{scene}[,] {lead}"
    zh: "{lead}，{scene}"
    where: [scene.head = it|clause, lead.closes = yes]
    weight: 0.05
  - en: "~{scene}[,] with {developments}"
    zh: "{scene}，{developments}"
    where: scene.head = it|clause
    weight: 0.05

heading:
  - {en: "general situation", zh: "天氣概況"}
  - {en: "weather forecast|~forecast", zh: "天氣預測|~天氣預報"}
  - {en: "local weather forecast", zh: "本港地區天氣預報|~本地天氣預測"}
  - {en: "outlook|~weather outlook", zh: "展望|~天氣展望"}
  - {en: "further outlook", zh: "進一步展望"}
  - {en: "current weather|~weather report", zh: "天氣報告"}
  - {en: "tropical cyclone information", zh: "熱帶氣旋消息"}
  - {en: "special weather tips", zh: "特別天氣提示"}
  - {en: "wind", zh: "風"}
  - {en: "weather", zh: "天氣"}
  - {en: "temperature range|~temp range", zh: "氣溫範圍"}
  - {en: "relative humidity range|~RH range", zh: "相對濕度範圍"}
  - {en: "probability of significant rain", zh: "顯著降雨概率"}
  - {en: "9-day weather forecast|~nine-day weather forecast", zh: "九天天氣預報|~9天天氣預報"}
  - en: "[~weather] forecast for {location} [{time}]"
    zh: "{location}(地區|~)[{time}]天氣(預測|~預報)"
  - en: "weather forecast for {forecast-period}"
    zh: "{forecast-period}天氣(預測|~預報)"
  - en: "[~weather] outlook for {forecast-period}"
    zh: "{forecast-period}天氣展望"
  - en: "{date}"
    zh: "{date}"
    weight: 0.1

forecast-period:
  - en: "{date}"
    zh: "{date}"
  - en: "{time}"
    zh: "{time}"
    weight: 0.1
    examples:
      - {en: tonight, zh: 今晚}

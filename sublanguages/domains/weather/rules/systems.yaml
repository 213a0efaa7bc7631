# Weather systems as the subject of a sentence, and the weather that they bring.

system:
  - en: "{trait} {system}"
    zh: "{trait}{system}"
    where: [measure = system.measure, count = system.count, known = no]
    examples:
      - {en: active southwest monsoon, zh: 活躍西南季候風}
  - en: "~replenishment of (the|a|an) {trait} {system}"
    zh: "{trait}{system}補充"
    where: [system.measure = 股, measure = 股, count = one, known = no]
  - en: "{cyclone}"
    zh: "{cyclone}"
    where: [measure = 個, count = one, known = no]
  # A monsoon that is associated with a front follows it. Rainbands and other systems need not.
  - en: "associated [{trait}] {cold-monsoon}"
    zh: "隨後的[{trait}]{cold-monsoon}"
    where: [measure = 股, count = one, known = no]

cold-monsoon:
  - {en: northeast monsoon, zh: 東北季候風}
  - en: winter monsoon
    zh: 冬季季候風
    examples:
      - {en: winter monsoon, zh: 冬季季候風}

# Chinese has no articles. It counts a system that is new to the reader, with the noun's own classifier.
named-system:
  - en: "{article} {system}"
    zh: "{article}{system}"
    where: [article.measure = system.measure, system.count = one, count = one]
    examples:
      - {en: another cold front, zh: 另一道冷鋒}
      - {en: another easterly airstream, zh: 另一股偏東氣流}
  - en: "(a|~an) {system}"
    zh: "{system}"
    where: [system.count = one, system.known = no, count = one]
  - en: "the {system}"
    zh: "[該|~此]{system}"
    where: [system.count = one, system.known = no, count = one]
  - en: "the {system}"
    zh: "[一股|~該]{system}"
    where: [system.count = one, system.known = yes, system.measure = 股, count = one]
  - en: "the {system}"
    zh: "{system}"
    where: [system.count = one, system.known = yes, system.measure = 道|個, count = one]
  - en: "~(this|that) {system}"
    zh: "該{system}"
    where: [system.count = one, count = one]
  - en: "~[a|an] {system}"
    zh: "{system}"
    where: [system.count = one, count = one]
    weight: 0.1
  - en: "[the] {system}"
    zh: "[~該]{system}"
    where: [system.count = many, count = many]
  - en: "[{grade}] {cyclone-name}"
    zh: "[{grade}]{cyclone-name}"
    where: count = one
  - en: "its [~associated] {belonging}"
    zh: "其[~相關的]{belonging}"
    where: count = belonging.count
  - en: "(the|~) {belonging} of {named-system} | ~{named-system}'s {belonging}"
    zh: "{named-system}(的|~){belonging}"
    where: count = belonging.count
  - en: "~(the|this|that) {low}"
    zh: "該{low}"
    where: count = one
    weight: 20
  - en: "~(its|their) (associated|related) {system}"
    zh: "其相關的{system}"
    where: count = system.count
    weight: 0.3
  - en: "Tropical Cyclones {cyclone-name} and {cyclone-name2}"
    zh: "熱帶氣旋{cyclone-name}(及|~和){cyclone-name2}"
    where: count = many
  - en: "~(a|an) {low}"
    zh: "一個{low}"
    where: count = one
    weight: 5

# Like is joined with like. In "showers associated with the monsoon and a trough", the trough is a second source of
# the showers. `sort` is system or weather, and `joins` is the sort that may follow with "and".
# A rule marked `last` stays out of such a contest, which its weight would decide.
subject:
  - en: "{named-system}"
    zh: "{named-system}"
    where: [count = named-system.count, sort = system]
    examples:
      - {en: the remnant of Mitag, zh: 米娜的殘餘}
  - en: "{head} {modifier}"
    zh: "{modifier}{head}"
    where: [count = head.count, sort = system, last = modifier.last]
  - en: "{article} {system} {modifier}"
    zh: "{article}{modifier}{system} | ~{modifier}{article}{system}"
    where: [article.measure = system.measure, system.count = one, count = one, sort = system, modifier.bare = no, last = modifier.last]
  - en: "[~the] {events} {modifier}"
    zh: "{modifier}{events}"
    where: [count = many, sort = weather, joins = modifier.joins]
  - en: "{events}"
    zh: "{events}"
    where: count = many
    weight: 0.1
  - en: "~(its|their) (associated|related) {events}"
    zh: "其相關的{events}"
    where: count = many
  - en: "~[the] {attributes} (weather|conditions) [{modifier}]"
    zh: "[{modifier}]{attributes}天氣"
    where: [count = one, sort = weather, joins = modifier.joins]
    weight: 0.02
  - en: "~[the] {events} associated with {subjects}"
    zh: "與{subjects}相關的{events}"
    where: [count = many, sort = weather, joins = weather]
    weight: 3
  - en: "{subject}"
    zh: "~其中{subject}"
    where: count = subject.count
    weight: 0.1
  - en: "the {system} {place}"
    zh: "~{place}{system}"
    where: [system.count = one, count = one]
    weight: 0.01

# A system that a modifier makes definite needs no classifier.
head:
  - en: "(the|~a|~an) {system}"
    zh: "{system}"
    where: [system.count = one, count = one]
    examples:
      - {en: the fresh easterly airstream, zh: 清勁的偏東氣流}
  - en: "[the] {system}"
    zh: "{system}"
    where: [system.count = many, count = many]
  - en: "{grade} {cyclone-name}"
    zh: "{grade}{cyclone-name}"
    where: count = one
  - en: "(the|~) {belonging}"
    zh: "{belonging}"
    where: count = belonging.count
    weight: 0.1

# What follows a noun in English goes before it in Chinese, with 的.
modifier:
  - en: "(now|~currently) [~located] {place}"
    zh: "現時位於{place}的"
  - en: "[~located|~centred] {place}"
    zh: "(位於|~在|~於|~){place}的"
  - en: "(now|~currently) {verb-to} {locations}"
    zh: "現時{verb-to}{locations}的"
    where: verb-to.form = ing
  - en: "{verb-to} {locations}"
    zh: "{verb-to}{locations}的"
    where: verb-to.form = ing
  - en: "(associated with|~related to) {subjects}"
    zh: "與{subjects}相關(的|~)"
    where: joins = weather
  # Without 與, a classifier before it would count the wrong noun.
  - en: "(associated with|~related to) {subjects}"
    zh: "{subjects}相關(的|~)"
    where: [joins = weather, bare = yes]
  - en: "(associated with|~following|~behind) the cold front"
    zh: "冷鋒隨後的"
  - en: "(following|~behind) {subjects}"
    zh: "{subjects}隨後的"
  - en: "(triggered|~induced) by [~the] high temperatures"
    zh: "[~由]高溫觸發的"
  - en: "~associated with (a|an) {system}"
    zh: "與{system}相關的"
    where: [joins = weather, last = yes]
    weight: 5
  - en: "~[,] (which|that) (is|are) [now|currently] [located|centred] {place} [,] | ~, [now|currently] [located|centred] {place},"
    zh: "現時位於{place}的"
  - en: "~[[,] (which|that) (is|are)] [now|currently] {ongoing} [,]"
    zh: "現時{ongoing}的"
    weight: 0.1
    examples:
      - {en: that is lingering over Fujian, zh: 現時在福建徘徊的}
  - en: "~associated with [{grade}] {cyclone-name}"
    zh: "與[{grade}]{cyclone-name}相關的"
    where: [joins = weather, last = yes]
    weight: 5
  - en: "ahead of {subject}"
    zh: "{subject}前方的"
  - en: "(brought|~caused|~triggered|~induced) by {subjects}"
    zh: "{subjects}帶來的"
    where: joins = weather
    weight: 0.1
    examples:
      - {en: brought by Mitag, zh: 米娜帶來的}
  - en: "lingering {place}"
    zh: "~[現時](在|於){place}徘徊的|~[現時]徘徊(在|於){place}的"

subjects:
  - en: "{subject}"
    zh: "{subject}"
    where: count = subject.count
    examples:
      - {en: the remnant of Mitag, zh: 米娜的殘餘}
  - en: "{subject} (and|~as well as|~together with) {subject2}"
    zh: "{subject}(及|~與|~和){subject2}"
    where: [count = many, subject.joins = subject2.sort, subject.last = no]
  - en: "{subject}, {subject2} and {subject3}"
    zh: "{subject}、{subject2}(及|~與|~和){subject3}"
    where: [count = many, subject.joins = subject2.sort, subject2.joins = subject3.sort]

weather:
  - en: "{events}"
    zh: "{events}"
    examples:
      - {en: heavy showers and thunderstorms, zh: 大驟雨及雷暴}
  - en: "~{extent} {events}"
    zh: "{extent}的{events}"
    weight: 0.2
  - en: "occasional {events}"
    zh: "間歇性{events}"
    where: events.numbered = no
  - en: "{attributes} (weather|~conditions)"
    zh: "{attributes}(的|~)天氣"
  - en: "unsettled weather"
    zh: "不穩定天氣"
  - en: "{weather} (and|with) {events}"
    zh: "{weather}及{events}"
    weight: 0.2
  - en: "{rainfall}"
    zh: "{rainfall}"
  - en: "{weather}(and|~as well as|~together with|~,) {weather2}"
    zh: "{weather}(及|~和){weather2}"
    weight: 0.02
  - en: "{attributes} weather with {events}"
    zh: "~{attributes}(及|、|，)有{events}的天氣"
    weight: 0.01

attributes:
  - en: "{attribute}"
    zh: "{attribute}"
  - en: "{attributes}(and|~,) {attribute}"
    zh: "{attributes}(及|~而|~、){attribute}"
    examples:
      - {en: generally fine and very hot, zh: 普遍晴朗及酷熱}
  - en: "{attribute} and {feel}"
    zh: "~{attribute}{feel}"
    weight: 0.01

attribute:
  - en: "{feel}"
    zh: "{feel}"
  - en: "(persistently|~prolonged|~persistent) {feel}"
    zh: "持續{feel}"
    examples:
      - {en: persistently very hot, zh: 持續酷熱}
  - en: "~persistently fine"
    zh: "持續晴朗"

# What a system is doing now, said in passing.
ongoing:
  - en: "{verb-to} {locations}"
    zh: "{verb-to}{locations}"
    where: verb-to.form = ing
  - en: "bringing {weather} to {locations}"
    zh: "為{locations}帶來{weather}"
  - en: "(lingering|~hovering) {place}"
    zh: "在{place}徘徊"

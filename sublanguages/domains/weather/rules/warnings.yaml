# Warnings and signals: their state, and what the Observatory did, will do or will consider.
#
# A `notice` is a full clause of a warning, a report or advice. It may follow a cause or a condition, and
# otherwise is a sentence of its own in English.

statement:
  - en: "{notice}"
    zh: "{notice}"
    where: [style = full, kind = notice]
  - en: "(if|~in case|~should) {premise}, {notice}"
    zh: "(若|~如|~如果){premise}，{notice}"
    where: [style = full, kind = notice]
  - en: "(although|~though) {notice}, {account}"
    zh: "雖然{notice}，(但|~){account}"
    where: [style = full, kind = notice]
    weight: 3
  - en: "although {signal-news}, {account}"
    zh: "雖然{signal-news}，(但|~){account}"
    where: [style = full, kind = notice]
  - en: "{signal-news}, indicating that the fire risk is {fire-risk}"
    zh: "{signal-news}，表示火災危險性{fire-risk}"
    where: [style = full, kind = notice]
  - en: "{signal-news}"
    zh: "{signal-news}"
    where: [style = full, kind = expected]
    weight: 5
  - en: "{lead}, it is expected that {consequence}"
    zh: "{lead}，預料{consequence}"
    where: [style = full, kind = caused]
    weight: 0.1

consequence:
  - en: "{notice}"
    zh: "{notice}"

sentence:
  - en: "~{sentence}(, and|and|, so|, while|\\;) {notice}"
    zh: "{sentence}，{notice}"
    where: [kind = notice, style = full]
    weight: 0.2
  - en: "{sentence} . {notice}"
    zh: "~{sentence}，而{notice}"
    where: [kind = notice, style = full]
  - en: "{sentence}(. It will remain effective|~[,] and (will remain|will be|is) (effective|valid|in force|in effect)|~[,] (valid|effective)) (until|~till) {instant}"
    zh: "{sentence}，(有效時間至|~有效至){instant}"
    where: [sentence.kind = notice|expected, kind = notice, style = full]
  - en: "it (will remain|~will be|~is) (effective|~valid|~in force|~in effect) (until|~till) {instant}"
    zh: "有效時間至{instant}"
    where: [kind = continued, style = full]

premise:
  - en: "{subjects} {premise-verb} (a|~an) {system} [{when}]"
    zh: "{subjects}[在{when}]{premise-verb}{system}"
    where: subjects.count = one
    examples:
      - {en: Mitag intensifies into a typhoon, zh: 米娜增強為颱風}

signal:
  - en: "~[the] {warning},"
    zh: "{warning}"
    weight: 0.1
  - en: "~[the] {warning} issued {signal-time}"
    zh: "{signal-time}發出的{warning}"
    weight: 0.1
  - en: "(the|~) {warning}"
    zh: "{warning}"
    examples:
      - {en: the Landslip Warning, zh: 山泥傾瀉警告}
  - en: "{any-warning}"
    zh: "{any-warning}"
    examples:
      - {en: the appropriate rainstorm warning signal, zh: 相應暴雨警告信號}
  - en: "(the|~) {colour} or {colour2} Rainstorm Warning (Signal|~)"
    zh: "{colour}或{colour2}暴雨警告(信號|~)"

signals:
  - en: "{signal}"
    zh: "{signal}"
    where: count = one
  - en: "{signal} and {signal2}"
    zh: "{signal}(及|~和){signal2}"
    where: count = many
    examples:
      - {en: the Thunderstorm Warning and the Landslip Warning, zh: 雷暴警告及山泥傾瀉警告}

warning:
  - en: "{colour} Rainstorm Warning Signal | ~{colour} Rainstorm (Warning|Signal)"
    zh: "{colour}暴雨(警告信號|~警告|~信號)"
  - en: "(Tropical Cyclone Warning Signal|~Tropical Cyclone Signal|~Typhoon Signal|~Signal)[~,] {signal-number} | ~{signal-number} [Tropical Cyclone] [Warning] Signal"
    zh: "{signal-number}(熱帶氣旋警告信號|~風球|~信號)"
    examples:
      - {en: Tropical Cyclone Warning Signal No. 9, zh: 九號熱帶氣旋警告信號}
  - en: "No. 8 {quadrant} Gale or Storm Signal | ~{quadrant} Gale or Storm Signal[,] No. 8"
    zh: "(八|~8)號{quadrant}烈風或暴風信號"
    examples:
      - en: "No. 8 Northwest Gale or Storm Signal"
        zh: "八號西北烈風或暴風信號"

# A point in time, without the English preposition.
instant:
  - en: "{clock-time} [{day}]"
    zh: "[{day}]{clock-time}"
    examples:
      - {en: "4:30 p.m. tomorrow", zh: 明日下午4時30分}
  - en: "{reading} p.m. (tonight|~this evening) [\\({dates}\\)]"
    zh: "今晚[（{dates}）]{reading}"
  - en: "{reading} p.m. last night"
    zh: "昨晚{reading}"
  - en: "{reading} a.m. {morning}"
    zh: "{morning}{reading}"
    examples:
      - {en: "6:20 a.m. this morning", zh: 今早6時20分}

signal-time:
  - en: "{when}"
    zh: "(在|~於|~){when}"
  - en: "at {instant}"
    zh: "(在|~於|~){instant}"
    weight: 3
    examples:
      - {en: "at 4:30 p.m. tomorrow", zh: 在明日下午4時30分}
  - en: "at or before {instant}"
    zh: "(在|~於){instant}或之前"
  - en: "between {reading} and {reading2} p.m. tonight"
    zh: "(在|~於)今晚{reading}至{reading2}之間"
  - en: "between {reading} and {reading2} a.m. {morning}"
    zh: "(在|~於){morning}{reading}至{reading2}之間"
  - en: "{daypart} {day}"
    zh: "(在|~於|~){day}[~的]{daypart}"
  - en: "early {day}"
    zh: "(在|~於|~){day}初時"
    weight: 30
  - en: "between {bound} and {bound2}"
    zh: "(在|~於){bound}至{bound2}"
    weight: 300
  - en: "~{dusk}"
    zh: "在{dusk}"
    weight: 100000

bound:
  - en: "{bare-day} [\\({dates}\\)]"
    zh: "{bare-day}[（{dates}）]"
  - en: "early {day}"
    zh: "{day}初時"
    examples:
      - {en: early tomorrow, zh: 明日初時}
  - en: "later {day}"
    zh: "{day}稍後"
  - en: "later {near-day} \\({dates}\\)"
    zh: "{near-day}稍後（{dates}）"

bare-day:
  - en: "{near-day}"
    zh: "{near-day}"
  - en: "{moment}"
    zh: "{moment}"
  - en: "{date}"
    zh: "{date}"
    examples:
      - {en: Friday, zh: 星期五}

signal-act:
  - en: "{issue} {signal} [{signal-time}]"
    zh: "[{signal-time}]{issue}{signal}"
    where: form = issue.form
  - en: "{issue} {signal} directly [{signal-time}] | ~directly {issue} {signal} [{signal-time}]"
    zh: "[{signal-time}]直接{issue}{signal}"
    where: form = issue.form
  - en: "{cancel} all tropical cyclone warning signals [{signal-time}]"
    zh: "[{signal-time}]{cancel}所有熱帶氣旋警告信號"
    where: form = cancel.form
    examples:
      - {en: cancel all tropical cyclone warning signals, zh: 取消所有熱帶氣旋警告信號}
  - en: "{signal-act} to replace {signal}"
    zh: "{signal-act}(，|~)(取代|~以取代){signal}"
    where: form = signal-act.form
    examples:
      - en: "issue the Red Rainstorm Warning Signal to replace the Amber Rainstorm Warning Signal"
        zh: "發出紅色暴雨警告信號，取代黃色暴雨警告信號"
  - en: "{signal-act}, instead of issuing {signal}"
    zh: "{signal-act}，而不會發出{signal}"
    where: form = signal-act.form

plan:
  - en: "{signal-act}"
    zh: "{signal-act}"
    where: signal-act.form = base
  - en: "consider {signal-act}"
    zh: "考慮{signal-act}"
    where: signal-act.form = ing
    examples:
      - en: "consider cancelling the Landslip Warning"
        zh: "考慮取消山泥傾瀉警告"
  - en: "consider {signal-time} whether to {signal-act}"
    zh: "{signal-time}考慮[~是否]{signal-act}"
    where: signal-act.form = base
    weight: 0.1
  - en: "(assess|~evaluate|~consider) (the need to|~whether it is necessary to|~(if|whether) there is a need to|~whether to) {signal-act}"
    zh: "評估(是否需要|~是否|~是否有需要){signal-act}"
    where: signal-act.form = base
  - en: "~(assess|evaluate|consider) the need (of|for) {signal-act}"
    zh: "評估是否需要{signal-act}"
    where: signal-act.form = ing
  - en: "~(assess|evaluate|consider) the need (of|for) {signal} [{signal-time}]"
    zh: "評估是否需要[{signal-time}]發出{signal}"
  - en: "assess {signal-time} the need to {signal-act}"
    zh: "{signal-time}評估是否需要{signal-act}"
    where: signal-act.form = base

notice:
  - en: "{signals} (are|~is) (now|~|~currently) (in force|~in effect)"
    zh: "{signals}(現正|~正在|~現時|~正)生效"
    where: signals.count = many
  - en: "~{signal} will be {issued} [{signal-time}]"
    zh: "天文台會[{signal-time}]{issued}{signal}"
  - en: "{signal} (was|~has been|~is) replaced by {signal2} [{signal-time}]"
    zh: "{signal}已[{signal-time}](由|~被){signal2}取代"
  - en: "{signal} will be replaced by {signal2} [{signal-time}]"
    zh: "{signal}(會|~將)[{signal-time}](由|~被){signal2}取代"
  - en: "{signal} will (remain|~be) (in force|~in effect) {signal-span}"
    zh: "{signal}(會|~將|~將會){signal-span}"
  - en: "{signal} is expected to (remain|~be) (in force|~in effect) {signal-span}"
    zh: "預料{signal}(會|~將|~將會){signal-span}"
  - en: "{signal} (has been|~is|~was) extended (until|~to) {instant}"
    zh: "{signal}[~的]有效時間延長至{instant}"
  - en: "~{signal} (is|will be|will remain) (valid|effective) (until|till) {instant}"
    zh: "{signal}有效時間至{instant}"
  - en: "{observatory} has {signal-act}"
    zh: "{observatory}(已|~已經){signal-act}"
    where: signal-act.form = done
  - en: "{observatory} {intends} {plan}"
    zh: "{observatory}{intends}{plan}"
    examples:
      - {en: the Observatory will issue the appropriate rainstorm warning signal, zh: 天文台會發出相應暴雨警告信號}
  - en: "{observatory} will then {plan}"
    zh: "~屆時{observatory}會{plan}"
    weight: 10
  - en: "(depending on|~subject to) {factors}, {observatory} {intends} {plan} | ~{observatory} {intends} {plan}[,] (depending on|subject to) {factors}"
    zh: "{observatory}{intends}視乎{factors}，{plan}"
  - en: "{observatory} will {plan} . Depending on {factors}, it will {plan2}"
    zh: "{observatory}會{plan}，並視乎{factors}，{plan2}"
  - en: "{observatory} (announces|~announced|~has announced) that it will {signal-act}"
    zh: "{observatory}(宣布|~宣佈)(會|~將){signal-act}"
    where: signal-act.form = base
  - en: "~{observatory} announces that {signal} (is expected to|will) be issued {signal-time}"
    zh: "{observatory}宣布會{signal-time}發出{signal}"
  - en: "(whether|~if) {signal} (needs to|~will|~will need to) be issued (will depend|~depends) on {factors}"
    zh: "是否需要發出{signal}(要|~將|~會)視乎{factors}"
  - en: "all (tropical cyclone warning|~) signals (were|~have been|~are) cancelled [{signal-time}]"
    zh: "所有熱帶氣旋警告信號已[~經][{signal-time}]取消"
  - en: "the Fire Danger Warning is {fire-colour}"
    zh: "火災危險警告為{fire-colour}"
  - en: "{notice}(, indicating that|~. This means that|~and|~, and|~, meaning that) the fire risk is {fire-risk}"
    zh: "{notice}，表示火災危險性{fire-risk}"
    examples:
      - {en: "the Fire Danger Warning is Red, indicating that the fire risk is extreme", zh: 火災危險警告為紅色，表示火災危險性極高}

signal-span:
  - en: "(until|~till) {instant}"
    zh: "維持至{instant}"
  - en: "at least (until|~till) {instant} | ~(until|till) at least {instant} | ~(until|till) {instant} at least"
    zh: "至少維持至{instant}"
    examples:
      - {en: at least until 6 p.m. tomorrow, zh: 至少維持至明日下午6時}
  - en: "{when}"
    zh: "(在|~於){when}維持[~生效]"
  - en: "{signal-news}"
    zh: "{signal-news}"

# A warning's validity may run on from these.
signal-news:
  - en: "{signals} (is|~are) (now|~|~currently) (in force|~in effect)"
    zh: "{signals}(現正|~正在|~現時|~正)生效"
    where: signals.count = one
    examples:
      - en: "the Tsunami Warning is now in force"
        zh: "海嘯警告現正生效"
  - en: "{signal} {signal-state}"
    zh: "{signal}{signal-state}"
    examples:
      - {en: the Landslip Warning has been cancelled, zh: 山泥傾瀉警告已經取消}
  - en: "{signal} (was|~has been|~is) {issued} {signal-time}"
    zh: "{signal}(已|~){signal-time}{issued}"
    examples:
      - {en: the Thunderstorm Warning was issued at 3 p.m., zh: 雷暴警告已在下午3時發出}
  - en: "~{signal} (was|has been|) {issued} by {observatory} {signal-time}"
    zh: "{observatory}{signal-time}{issued}{signal}"
  - en: "{observatory} {signal-act}"
    zh: "{observatory}{signal-act}"
    where: signal-act.form = past

# What a decision depends on.
factors:
  - en: "{factor}"
    zh: "{factor}"
  - en: "{factor-run}[~,] (and|~as well as) {factor}"
    zh: "{factor-run}(及|~和|~以及){factor}"
    examples:
      - {en: its distance from Macao and the intensity of Mitag, zh: 其與澳門的距離及米娜的強度}

factor-run:
  - en: "{factor}"
    zh: "{factor}"
    examples:
      - {en: its distance from Macao, zh: 其與澳門的距離}
  - en: "{factor-run}, {factor}"
    zh: "{factor-run}、{factor}"

factor:
  - en: "its {aspect}"
    zh: "其{aspect}"
  - en: "the {aspect} of {cause} | ~{cause}'s {aspect}"
    zh: "{cause}(的|~){aspect}"
    examples:
      - {en: the intensity of Mitag, zh: 米娜的強度}
  - en: "the distance between {cause} and {location} | ~the distance of {cause} from {location}"
    zh: "{cause}與{location}(的|~之間的)距離"
  - en: "its distance from {location}"
    zh: "其與{location}的距離"
  - en: "its (impact|~effect|~influence) on {location}"
    zh: "(其|~)對{location}的影響"

cause:
  - en: "{subject}"
    zh: "{subject}"
    examples:
      - {en: Mitag, zh: 米娜}

# Advice to the public. An `advice` is a bare verb phrase, so it serves after "should", "advised to" and "please".

notice:
  - en: "{people} {urged} {advices}"
    zh: "{people}[~，]{urged}{advices}"
    examples:
      - en: "motorists should beware of landslips"
        zh: "駕駛人士應提防山泥傾瀉"
  - en: "{people} are advised to {advices}"
    zh: "~請{people}{advices}"
  - en: "please {advices}"
    zh: "請{advices}"
  - en: "{people} should not {act}"
    zh: "{people}(不應|~切勿){act}"
    examples:
      - {en: motorists should not touch fallen cables, zh: 駕駛人士不應觸摸被風吹倒的電線}
  - en: "(if|~when) {situation}(,|~) (please|~) {advices} | ~[please] {advices} if {situation}"
    zh: "(如|~若|~如果){situation}，(請|~應|~){advices}"
    examples:
      - {en: "if you are outdoors, please stay away from trees", zh: 如身處戶外，請遠離樹木}
  - en: "{people} are advised to {advice} before going out [{time}]"
    zh: "~{people}[{time}]出門前請{advice}"
  # What the weather may do to people.
  - en: "{danger} {may-cause} {perils}"
    zh: "{danger}{may-cause}{perils}"
    examples:
      - {en: persistent heavy rain may cause flooding and landslips, zh: 持續的大雨可能引致水浸及山泥傾瀉}
  - en: "{feel} weather (may|~might|~can) (affect health|~cause adverse health effects|~affect your health)"
    zh: "天氣{feel}可能影響健康"

statement:
  - en: "{advices}"
    zh: "{advices}"
    where: [style = full, kind = notice]
    weight: 0.05
  - en: "[~please] (do not|~don't|~never) {act}"
    zh: "[~請](切勿|~不要){act}"
    where: [style = full, kind = notice]

advices:
  - en: "~{advice-run}[,] and (not|not to|do not) {act}"
    zh: "{advice-run}，切勿{act}"
  - en: "{advice}"
    zh: "{advice}"
    examples:
      - {en: avoid strenuous outdoor exercise, zh: 避免戶外劇烈運動}
  - en: "{advice-run}[~,] and {advice}"
    zh: "{advice-run}(，並|~及|~，|~並|~和){advice}"

advice-run:
  - en: "{advice}"
    zh: "{advice}"
    examples:
      - {en: beware of flooding and landslips, zh: 提防水浸及山泥傾瀉}
  - en: "{advice-run}, {advice}"
    zh: "{advice-run}(，|~、|~及){advice}"

advice:
  - en: "{heed} {topics}"
    zh: "{heed}{topics}"
    examples:
      - {en: pay attention to the latest weather information, zh: 留意最新的天氣消息}
  - en: "{guard} {hazards}"
    zh: "{guard}{hazards}"
  - en: "(stay away from|~keep away from|~keep clear of|~stay clear of) {unsafe-places}"
    zh: "(遠離|~切勿靠近){unsafe-places}"
    examples:
      - en: "stay away from trees"
        zh: "遠離樹木"
  - en: "(avoid|~refrain from) {activity}"
    zh: "避免{activity}"
  - en: "{advice} {haste}"
    zh: "{haste}{advice}"
    examples:
      - {en: stay away from trees as soon as possible, zh: 儘快遠離樹木}
  - en: "continue to {advice}"
    zh: "繼續{advice}"
  - en: "{advice} before (going out|~leaving home|~departure|~setting off) [{time}]"
    zh: "(在|~)[{time}](出門前|~外出前){advice}"
  - en: "{advice}[~,] [~in order|~so as] to {prevent} {hazards}"
    zh: "{advice}，以{prevent}{hazards}"
    examples:
      - {en: stay away from trees to prevent flooding, zh: 遠離樹木，以防止水浸}
  - en: "{advice} until the {passing} (is over|~has passed|~passes|~stops)"
    zh: "{advice}，直至{passing}過去"
    examples:
      - {en: stay away from trees until the rainstorm is over, zh: 遠離樹木，直至暴雨過去}

topics:
  - en: "{topic}"
    zh: "{topic}"
    examples:
      - {en: the latest weather information, zh: 最新的天氣消息}
  - en: "{topic}[~,] (and|~as well as) {topic2}"
    zh: "{topic}(及|~和|~，以及|~以及){topic2}"

topic:
  - en: "(the|~) latest {news}"
    zh: "最新(的|~){news}"
    examples:
      - {en: the latest weather information, zh: 最新的天氣消息}
  - en: "(the|~) latest {news} (from|~issued by|~of) {observatory} | ~{observatory}'s latest {news}"
    zh: "{observatory}(的|~)最新{news}"
  - en: "{hazard}"
    zh: "{hazard}"
    weight: 0.3

hazards:
  - en: "{hazard}"
    zh: "{hazard}"
    examples:
      - {en: the risk of flooding, zh: 水浸的風險}
  - en: "{hazard} and {hazard2}"
    zh: "{hazard}(及|~和){hazard2}"
    weight: 0.01

hazard:
  - en: "{peril}"
    zh: "{peril}"
  - en: "(the|~) (possible|~potential) {harm} (from|~due to|~caused by|~brought by|~of|~posed by|~brought about by) {perils}"
    zh: "[~有關]{perils}可能(帶來|~引致|~造成)的{harm}"
  - en: "the {harm} (from|~due to|~caused by|~brought by|~posed by|~brought about by|~associated with) {perils}"
    zh: "{perils}(帶來|~引致|~造成)的{harm}"
    examples:
      - {en: the danger from flooding, zh: 水浸帶來的危險}
  - en: "the risk of {peril}"
    zh: "{peril}(的|~)風險"
    examples:
      - {en: the risk of flooding, zh: 水浸的風險}

perils:
  - en: "{peril}"
    zh: "{peril}"
  - en: "{peril} and {peril2}"
    zh: "{peril}(及|~和){peril2}"
    examples:
      - {en: flooding and landslips, zh: 水浸及山泥傾瀉}

peril:
  - en: "{precipitation}"
    zh: "{precipitation}"
    where: precipitation.counted = yes|no
  - en: "{flooding}"
    zh: "{flooding}"
    examples:
      - {en: flooding, zh: 水浸}

unsafe-places:
  - en: "{unsafe-place}"
    zh: "{unsafe-place}"
  - en: "{unsafe-place} (and|~or) {unsafe-place2}"
    zh: "{unsafe-place}(及|~和|~或){unsafe-place2}"
    examples:
      - {en: trees and watercourses, zh: 樹木及河道}

danger:
  - en: "{perils}"
    zh: "{perils}"
  - en: "(persistent|~prolonged) {precipitation}"
    zh: "持續(的|~){precipitation}"
    where: precipitation.counted = yes|no
    examples:
      - {en: persistent heavy rain, zh: 持續的大雨}

# What a system does, from the inside out:
#
#   deed      weaken gradually
#   action    deeds that share a day and a place, which Chinese puts before them
#   actions   one action after another
#
# `form` is the form of the English verb: base, ing, past, done or present.
# `moves = no` marks a deed that no route can follow: showers brought "across Fujian" do not cross it.

deed:
  - en: "{verb}"
    zh: "{verb}"
    where: form = verb.form
  - en: "{verb-to} {locations}"
    zh: "{verb-to}{locations}"
    where: form = verb-to.form
  - en: "{verb-into} (a|~an) {system}"
    zh: "{verb-into}[一道|~一個|~一股]{system}"
    where: [form = verb-into.form, system.measure = 道]
  - en: "{verb-into} (a|~an) {system}"
    zh: "{verb-into}[~一個|~一股]{system}"
    where: [form = verb-into.form, system.measure = 個|股]
    examples:
      - {en: develop into a tropical cyclone, zh: 發展為熱帶氣旋}
  - en: "~{grow} {manner} into (a|an) {system} | ~{grow} [{manner}] (to become|to) (a|an) {system}"
    zh: "[{manner}]{grow}為{system}"
    where: form = grow.form
    examples:
      - {en: weaken rapidly into a tropical storm, zh: 急速減弱為熱帶風暴}
  - en: "{bring} {weather} [(to|~over|~across|~in|~along) {locations}]"
    zh: "[為{locations}]{bring}{weather}"
    where: [form = bring.form, moves = no]
    examples:
      - {en: bring thundery showers to Guangxi, zh: 為廣西帶來雷雨}
  - en: "{trigger} {events}"
    zh: "{trigger}{events}"
    where: [form = trigger.form, moves = no]
  - en: "{replaced} {subject}"
    zh: "被{subject}{replaced}"
    where: [form = replaced.form, moves = no]
    examples:
      - {en: being replaced by another maritime airstream, zh: 被另一股海洋氣流取代}
  - en: "~be {manner} replaced by {subject} | ~be replaced {manner} by {subject}"
    zh: "{manner}被{subject}取代"
    where: form = base
  - en: "~being {manner} replaced by {subject} | ~being replaced {manner} by {subject}"
    zh: "{manner}被{subject}取代"
    where: form = ing
  - en: "{go-on} {deed}"
    zh: "{go-on}{deed}"
    where: [form = go-on.form, deed.form = base, moves = deed.moves]
    examples:
      - {en: continue to affect the coast, zh: 繼續影響沿岸}
  - en: "~(start|begin) {deed}"
    zh: "開始{deed}"
    where: [form = base, deed.form = ing]
  - en: "{deed} {manner} | {manner} {deed}"
    zh: "{manner}{deed}"
    where: [form = deed.form, moves = deed.moves]
  - en: "{move} {course} [{speed}]"
    zh: "向{course}{move}[，{speed}]"
    where: form = move.form
    examples:
      - {en: move westwards, zh: 向西移動}
  - en: "{move} {course} slowly | ~{move} slowly {course}"
    zh: "向{course}緩慢{move}"
    where: form = move.form
    weight: 3
  - en: "{move} slowly"
    zh: "{move}緩慢"
    where: form = move.form
  - en: "{move} (generally {course}|~in the general direction of [the] {course}) [{speed}] [{route}]"
    zh: "大致向{course}{move}[，{speed}][，{route}]"
    where: form = move.form
    weight: 10
  - en: "~{move} slowly in the general direction of [the] {course}"
    zh: "大致向{course}緩慢{move}"
    where: form = move.form
  - en: "{move} {course} [{speed}] {route}"
    zh: "向{course}{move}[，{speed}]，{route}"
    where: form = move.form
  - en: "~move {manner} {route}"
    zh: "{manner}{route}"
    where: form = base
  - en: "~moving {manner} {route}"
    zh: "{manner}{route}"
    where: form = ing
  - en: "{turn} [~to move|~to the] {course}"
    zh: "{turn}{course}[移動]"
    where: form = turn.form
    examples:
      - {en: turn westwards, zh: 轉向偏西方向移動}
  - en: "~{deed}[,] [and] {route}"
    zh: "{deed}(並|，){route}"
    where: [form = deed.form, deed.moves = yes]
  - en: "{deed} under the influence of {subjects}"
    zh: "受{subjects}影響[而]{deed}"
    where: form = deed.form
  - en: "~(edge|move) {manner} (closer to|towards) {locations}"
    zh: "{manner}靠近{locations}"
    where: form = base
  - en: "~(edging|moving) {manner} closer to {locations}"
    zh: "{manner}靠近{locations}"
    where: form = ing
  - en: "edge {course} (closer to|~towards) {locations}"
    zh: "向{course}(靠近|~移向){locations}"
    where: form = base
  - en: "edging {course} (closer to|~towards) {locations}"
    zh: "向{course}(靠近|~移向){locations}"
    where: form = ing
  - en: "{move} {course} to {locations}"
    zh: "向{course}{move}至{locations}"
    where: form = move.form
  - en: "~{move} {manner} {course}"
    zh: "{manner}向{course}{move}"
    where: form = move.form
    weight: 0.3
  - en: "~{move} [{course}] along {locations}"
    zh: "沿{locations}[向{course}]{move}"
    where: form = move.form
    weight: 3
  - en: "{adopt} a {bearing} (track|~course|~path)"
    zh: "{adopt}{bearing}[~的]路徑"
    where: form = adopt.form
    examples:
      - {en: take a more northerly track, zh: 採取較偏北的路徑}
  - en: "{reach} [~the] {cyclone} (intensity|~strength) | ~{reach} the (intensity|strength) of (a|) {cyclone}"
    zh: "{reach}{cyclone}(強度|~級別)"
    where: form = reach.form
    examples:
      - {en: reach typhoon intensity, zh: 達颱風強度}
  - en: "{keep} a distance of {distance} from {location}"
    zh: "與{location}{keep}{distance}(距離|~的距離)"
    where: form = keep.form
  - en: "~{deed} to cover {locations}"
    zh: "{deed}並覆蓋{locations}"
    where: [form = deed.form, deed.moves = yes]
  - en: "~be [slightly] (alleviated|relieved) [slightly] [by {subjects}]"
    zh: "[因{subjects}而]有所紓緩"
    where: [form = base, moves = no]
  - en: "~{deed} (from time to time|at times|intermittently|on and off|occasionally)"
    zh: "間中{deed}"
    where: [form = deed.form, moves = deed.moves]
    weight: 0.1
  - en: "{keep} {safe-distance} from {locations}"
    zh: "與{locations}{keep}{safe-distance}"
    where: [form = keep.form, moves = no]
    examples:
      - {en: maintain a distance from Luzon, zh: 與呂宋保持一定距離}
  - en: "~(be|remain|stay|keep) {distance} [away] from {locations}"
    zh: "距離{locations}{distance}"
    where: [form = base, moves = no]
  - en: "~(remain|stay|keep|be) (far|well|far away|well away) from {locations} | ~(remain|stay|keep) away from {locations}"
    zh: "遠離{locations}"
    where: [form = base, moves = no]
  - en: "~neither {deed} nor {deed2}"
    zh: "既不{deed}，也不{deed2}"
    where: [form = deed.form, form = deed2.form, moves = no]
  - en: "~be [{manner}] {passive-cause} by {subjects}"
    zh: "[{manner}]由{subjects}{passive-cause}"
    where: [form = base, moves = no]
    examples:
      - {en: be triggered by high temperatures, zh: 由高溫觸發}
  - en: "~{verb-to} and {verb-to2} {locations}"
    zh: "{verb-to}並{verb-to2}{locations}"
    where: [form = verb-to.form, form = verb-to2.form]
    weight: 0.001
  - en: "~{verb-to} and linger (over|around|along|near) {locations}"
    zh: "{verb-to}{locations}並在該區徘徊"
    where: [form = base, verb-to.form = base]
    weight: 0.001
  - en: "{trigger} {events} over {locations}"
    zh: "~為{locations}{trigger}{events}"
    where: [form = trigger.form, moves = no]
  - en: "{replaced} {subject}"
    zh: "~由{subject}{replaced}"
    where: [form = replaced.form, moves = no]
  - en: "{turn} {course} and {deed}"
    zh: "~{turn}{course}{deed}"
    where: [form = turn.form, form = deed.form]
    weight: 0.01
  - en: "{turn} [{course}] to move {route}"
    zh: "{turn}[{course}](，|~){route}"
    where: form = turn.form
    weight: 0.01

# A second goal of one movement: across Luzon towards Hainan.
route:
  - en: "(towards|~toward) {locations}"
    zh: "移向{locations}"
    examples:
      - {en: towards Taiwan, zh: 移向台灣}
  - en: "in the general direction of {locations}"
    zh: "大致移向{locations}"
  - en: "across {locations}"
    zh: "橫過{locations}"
  - en: "into {locations}"
    zh: "進入{locations}"

course:
  - en: "{heading-to}"
    zh: "{heading-to}"
  - en: "{compass}"
    zh: "{compass}[~方向]"
    where: compass.point = between|fine
  - en: "~{compass}"
    zh: "{compass}"
    where: compass.point = cardinal
  - en: "{compass} or {compass2}"
    zh: "{compass}或{compass2}"
  - en: "{compass} to {heading-to}"
    zh: "{compass}至{heading-to}"
    examples:
      - {en: north to northeastwards, zh: 北至東北方向}
  - en: "~{compass} or {heading-to}"
    zh: "{compass}或{heading-to}"
  - en: "~{heading-to} to {heading-to2}"
    zh: "{heading-to}至{heading-to2}"

speed:
  - en: "at [~a speed of] [{about}] {number} {per-hour}"
    zh: "時速[{about}]{number}{per-hour}"
    examples:
      - {en: at about 20 kilometres per hour, zh: 時速約20公里}

per-hour:
  - en: "kilometres per hour|~kilometers per hour|~km/h|~km per hour|~kilometres an hour"
    zh: 公里
    examples:
      - {en: kilometres per hour, zh: 公里}

deeds:
  - en: "{deed}"
    zh: "{deed}"
    where: [form = deed.form, moves = deed.moves]
  - en: "{deeds} and {deed}"
    zh: "{deeds}(並|及|~，){deed}"
    where: [form = deeds.form, form = deed.form, moves = deed.moves]
    examples:
      - {en: make landfall and weaken, zh: 登陸並減弱}
  - en: "{deeds}, {deed}[~,] and {deed2}"
    zh: "{deeds}，{deed}(並|~及|~，){deed2}"
    where: [form = deeds.form, form = deed.form, form = deed2.form]
  - en: "{deeds}, {deed} and {deed2}"
    zh: "~{deeds}(並|及|，){deed}，[並]{deed2}"
    where: [form = deeds.form, form = deed.form, form = deed2.form]
    weight: 5

action:
  - en: "{deeds}"
    zh: "{deeds}"
    where: form = deeds.form
  - en: "{deeds} {when}"
    zh: "(在|~於|~){when}{deeds}"
    where: form = deeds.form
    examples:
      - {en: move across Luzon tomorrow, zh: 在明日橫過呂宋}
  - en: "{deeds} {place} [{when}] | ~{deeds} {when} {place}"
    zh: "(於|在){place}{deeds} | (在|~於|~){when}(於|~在){place}{deeds}"
    where: form = deeds.form
  - en: "~{deed} {place} {manner} [{when}]"
    zh: "[在{when}]於{place}{manner}{deed}"
    where: form = deed.form
  - en: "~{deed} {place} and {deeds} {when}"
    zh: "在{when}於{place}{deed}並{deeds}"
    where: [form = deed.form, form = deeds.form]
  - en: "~{deeds} {when} {route}"
    zh: "在{when}{deeds}並{route}"
    where: [form = deeds.form, deeds.moves = yes]
  - en: "{deeds} [{place}] (afterwards|~subsequently|~thereafter)"
    zh: "隨後[(於|~在){place}]{deeds}"
    where: form = deeds.form
    weight: 5
  # Days that start now leave no time before them, so they hold for the first deed too.
  - en: "~{deeds}(, then|[,] and then) {deeds2} {days-from-now}"
    zh: "在{days-from-now}{deeds}，隨後{deeds2}"
    where: [form = base, deeds.form = base, deeds2.form = base]
    weight: 10
    examples:
      - {en: "move across Luzon, then dissipate today and tomorrow", zh: 在今明兩日橫過呂宋，隨後消散}
  - en: "~{deeds} and {deed} {days-from-now}"
    zh: "在{days-from-now}{deeds}(並|及){deed}"
    where: [form = deeds.form, form = deed.form]
    weight: 3
  - en: "~{deeds} and linger {place} {days-from-now}"
    zh: "在{days-from-now}{deeds}，並於{place}徘徊"
    where: [form = base, deeds.form = base]
    weight: 1000
  - en: "~{deeds} [{place}] {dusk}"
    zh: "在{dusk}[於{place}]{deeds}"
    where: form = deeds.form
    weight: 100000
  - en: "(persist|~last|~continue) (until|~till|~into|~through) {end}"
    zh: "持續(至|~到|~直至){end}"
    where: form = base
    weight: 0.01

days-from-now:
  - {en: today and tomorrow, zh: 今明兩日}
  - {en: in the next couple of days, zh: 未來一兩日|未來兩三日}
  - {en: in the next few days, zh: 未來數日}

actions:
  - en: "{action}"
    zh: "{action}"
    where: form = action.form
    examples:
      - {en: weaken midweek next week, zh: 在下週中期減弱}
  - en: "{actions}(, and|and|~,) {action}"
    zh: "{actions}(，並|並|，|~及){action}"
    where: [form = actions.form, form = action.form]
  # Chinese runs on without a subject. English may start a new sentence, with "it".
  - en: "{actions}(. It will then|, and then|~and then|~, then|~[,] and subsequently) {action}"
    zh: "{actions}，(隨後|~並隨後|~隨後會){action}"
    where: [form = base, actions.form = base, action.form = base]
  - en: "{actions}. It will then have {chance} of {action}"
    zh: "~{actions}，隨後{chance}{action}"
    where: [form = base, actions.form = base, action.form = ing]
  - en: "{actions}. Meanwhile, it will {action}"
    zh: "~{actions}，同時{action}"
    where: [form = base, actions.form = base, action.form = base]
  - en: "{actions}(,|~and|~, and) {action}"
    zh: "{actions}(，|並){action}"
    where: [form = actions.form, actions.form = base|past|done, action.form = ing]
  - en: "~{actions}[,] before {action}"
    zh: "{actions}，隨後{action}"
    where: [form = actions.form, action.form = ing]
  - en: "~{actions}[,] [and] then {route}"
    zh: "{actions}，隨後{route}"
    where: form = actions.form
  - en: "~{actions}(,|[,] and) {route}"
    zh: "{actions}，並{route}"
    where: form = actions.form
    weight: 0.1
  - en: "{actions}(,|~) with {chance} of {action}"
    zh: "{actions}，{chance}{action}"
    where: [form = actions.form, action.form = ing]
  - en: "{actions}, moving in the general direction of {locations}"
    zh: "~{actions}，大致移向{locations}"
    where: [form = actions.form, actions.form = base]
    weight: 5
  - en: "{actions}(,|~, and|~and) possibly {action}"
    zh: "{actions}，可能{action}"
    where: [form = actions.form, action.form = ing]
    weight: 3
  - en: "{actions}, possibly {deed}, and {action}"
    zh: "~{actions}，可能{deed}，[並]{action}"
    where: [form = base, actions.form = base, deed.form = ing, action.form = base]
    weight: 30

chance:
  - en: "a higher chance|~a [relatively] high chance|~a greater chance"
    zh: "有較大機會|較大機會"
    examples:
      - {en: a chance, zh: 有機會}
  - {en: "a chance|~the chance|~a possibility|~the possibility", zh: "有機會|有可能"}

# Rules, by class. Each serves both directions. Leave out a sentence's final full stop.
#
#   {pier}   any rule or term of that class; a second one is {pier2}
#   [a]      optional
#   (a|b)    either; the first is preferred
#   ~a       understood, but never written
#
# `mt domain check` translates every example both ways.

# Whatever is translated in full is a `sentence`.
sentence:
  # `number` is built in. `where` makes "minute" or "minutes" agree with it.
  - en: "{service} (will leave|~leaves) [in {number} {unit}]"
    zh: "{service}將[在{number}{unit}後]開出"
    where: [number.count = unit.count]
    examples:
      - {en: The ferry to Central will leave in 5 minutes, zh: 往中環的渡輪將在5分鐘後開出}
      - {en: The ferry to Mui Wo will leave in 1 hour, zh: 往梅窩的渡輪將在1小時後開出}

  # The slots may change places, but both sides need the same ones.
  - en: "{service} is (cancelled|~canceled) [(because of|~due to) {cause}]"
    zh: "[由於{cause}，]{service}現已取消"
    examples:
      - {en: The ferry to Cheung Chau is cancelled because of fog, zh: 由於有霧，往長洲的渡輪現已取消}

  # Values are built in: `date`, `clock`, `duration`, `money` and more. Any class has a list.
  # How they are written is under `style` in domain.yaml.
  - en: "on {date} the {clock} {vessel} will also call at {pier-list}"
    zh: "{date}{clock}開出的{vessel}將加停{pier-list}"
    examples:
      - en: On 9 February the 7:30 pm ferry will also call at Mui Wo and Cheung Chau
        zh: 2月9日晚上7時30分開出的渡輪將加停梅窩及長洲

# A class of your own, for a phrase that several rules share.
service:
  - en: "the {vessel} [from {pier2}] to {pier}"
    zh: "[由{pier2}]往{pier}的{vessel}"
    examples:
      - {en: the fast ferry from Central to Mui Wo, zh: 由中環往梅窩的高速船}

# The training pairs prefer 於 and "due to", which come second here.
sentence:
  - en: "{service} (will leave|~leaves) [in {number} {unit}]"
    zh: "{service}將[(在|於){number}{unit}後]開出"
    where: [number.count = unit.count, kind = departure]
    examples:
      - {en: The ferry to Central will leave in 5 minutes, zh: 往中環的渡輪將於5分鐘後開出}
  - en: "{service} is (cancelled|~canceled) [(because of|due to) {cause}]"
    zh: "[由於{cause}，]{service}現已取消"
    where: [kind = cancellation]
    examples:
      - {en: The ferry to Cheung Chau is cancelled due to fog, zh: 由於有霧，往長洲的渡輪現已取消}
  - en: "please wait at pier {number}"
    zh: "請在{number}號碼頭等候"
    yue: "唔該喺{number}號碼頭等"
    where: [kind = request]
  # `date` and `clock` are the domain's own classes.
  - en: "{service} will resume (at {clock};on {date})"
    zh: "{service}將於{date}{clock}恢復服務"
    weight: 2
  - en: "~no boats today"
    zh: "今日停航"
  - en: "there is no service today"
    zh: "今日停航"

service:
  - en: "the {vessel} [from {pier2}] to {pier}"
    zh: "[由{pier2}]往{pier}的{vessel}"

clock:
  - {en: "{number} bells", zh: "{number}響鐘時"}

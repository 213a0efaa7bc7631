# Corrected translations, the newest last. Delete an entry to undo it and what was learned from it.
format: 1
corrections:
  - from: en
    to: zh-Hant
    source: "The ferry to Tai O will leave."
    target: "往大澳的渡輪將開出。"
    adds:
      - class: "pier"
        en: "Tai O"
        zh: "大澳"
  - from: en
    to: zh-Hant
    source: "The ferry to Central is 10 minutes late."
    target: "往中環的渡輪延誤10分鐘。"
    adds:
      - class: "sentence"
        en: "{service} is {number} {unit} late"
        zh: "{service}延誤{number}{unit}"
        where: ["number.count = unit.count"]
  - from: en
    to: zh-Hant
    source: "The hydrofoil to Central will leave."
    target: "往中環的水翼船將開出。"
    adds:
      - class: "vessel"
        en: "hydrofoil"
        zh: "水翼船"
  - from: en
    to: zh-Hant
    source: "The ferry to Mui Wo is cancelled due to strong winds."
    target: "由於強風，往梅窩的渡輪現已取消。"
    overrides:
      - class: "cause"
        en: "strong winds"
        zh: "強風"
  - from: zh-Hans
    to: en
    source: "坪洲"
    target: "Peng Chau"
    adds:
      - class: "pier"
        en: "Peng Chau"
        zh: "坪洲"

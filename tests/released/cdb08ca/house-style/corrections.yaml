# Corrected translations, the newest last. Delete an entry to undo it and what was learned from it.
format: 1
corrections:
  - from: en
    to: zh-Hant
    source: "The kite festival is postponed."
    target: "風箏節延期舉行。"
    adds:
      - class: "sentence"
        en: "the kite festival is postponed"
        zh: "風箏節延期舉行"

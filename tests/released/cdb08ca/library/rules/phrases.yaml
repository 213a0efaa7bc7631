# Phrases for sentences that no rule matches. Those sentences always need review.

phrase:
  - en: "{number}"  # seen 6 times
    zh: "{number}"
  - en: "{name}"  # seen 4 times
    zh: "{name}"
  - en: "borrow {number}"  # seen 3 times
    zh: "借{number}"
  - en: "may borrow {number}"  # seen 3 times
    zh: "可借{number}"
  - en: "reader may borrow {number}"  # seen 3 times
    zh: "讀者可借{number}"
  - en: "each reader may borrow {number}"  # seen 3 times
    zh: "每名讀者可借{number}"
  - en: "{term}"  # seen 2 times
    zh: "{term}"
  - en: "{name} is"  # seen 2 times
    zh: "{name}暫停"
  - en: "to {term}"  # seen 2 times
    zh: "因{term}"
  - en: "{name} is closed"  # seen 2 times
    zh: "{name}暫停開放"
  - en: "due to {term}"  # seen 2 times
    zh: "因{term}，"
  - en: "{month}"  # seen 2 times
    zh: "{month}"
  - en: "{number} {month}"  # seen 2 times
    zh: "{month}{number}"
  - en: "on {number} {month}"  # seen 2 times
    zh: "於{month}{number}"
  - en: "{number} days"
    zh: "{number}天"
  - en: "{number} books"
    zh: "{number}本書"
  - en: "{number} magazines"
    zh: "{number}本雜誌"
  - en: "borrow {number} books"
    zh: "借{number}本書"
  - en: "borrow {number} magazines"
    zh: "借{number}本雜誌"

# Learned rules, the commonest of each class first. Read these: what they match needs no review.

sentence:
  - en: "{name} is closed due to {term}"  # seen 5 times
    zh: "因{term}，{name}暫停開放"
    examples: [{en: "Elm Street Library is closed due to flooding", zh: "因水浸，榆樹街圖書館暫停開放"}]
  - en: "each reader may borrow {number} {books-or-magazines}"  # seen 4 times
    zh: "每名讀者可借{number}{books-or-magazines}"
    examples: [{en: "each reader may borrow 3 books", zh: "每名讀者可借3本書"}]
  - en: "{name} will reopen on {number} {month}"  # seen 3 times
    zh: "{name}將於{month}{number}日重開"
    examples: [{en: "Elm Street Library will reopen on 3 May", zh: "榆樹街圖書館將於5月3日重開"}]
  - en: "please return your books within {number} days"  # seen 2 times
    zh: "請於{number}天內還書"
    examples: [{en: "please return your books within 3 days", zh: "請於3天內還書"}]

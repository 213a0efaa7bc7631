sentence:
  - en: "the beach at {area} is closed"
    zh: "{area}的泳灘已關閉"
    examples:
      - {en: The beach at Gull Island is closed, zh: 海鷗島的泳灘已關閉}

format: 1
description: Civil judgments and statutes of Taiwan, from Chinese to English
languages: [en, zh-Hant, zh-Hans]
script: zh-Hant

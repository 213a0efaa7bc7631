# Learned from forecasts of Environment and Climate Change Canada, then edited. See docs/learning.md.
format: 1
description: Canadian public forecasts, in English and French
languages: ["en", "fr"]

# How the pairs write their values.
style:
  en:
    also-measure: ["1800 metres"]
    percent: ["30 percent"]
  fr:
    also-measure: ["1800 mètres"]
    percent: ["30 pour cent"]

balance:
  en: {source: 0.4, ngram: 0.6, bonus: 0.6}
  fr: {source: 0.4, ngram: 0.6, bonus: 0.6}

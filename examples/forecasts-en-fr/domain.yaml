# Public forecasts in the style of Environment and Climate Change Canada. The rules are model-written. Try:
#
#   echo "Wind east 20 km/h gusting to 40." | mt translate --domain examples/forecasts-en-fr --to fr

format: 1
description: Canadian public forecasts, in English and French
languages: [en, fr-CA]

# Classes that unknown words may be taken for. Such a sentence is marked for review.
open: [place, precipitation, time]

# Classes that are still translated by rule when the sentence around them does not parse.
fragments: [when, wind]

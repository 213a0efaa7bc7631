# How forecasters run sentences together. `first` and `second` are values of a sentence's feature `kind`.
# A full stop is always allowed too, unless the second sentence has `bound = yes`. Counts and the n-gram model choose.

# The weather that a system brings follows it in the same sentence.
- first: [system, expected, caused, aside, meanwhile, scene, copular, continued, contrast]
  second: [scene, copular, contrast, meanwhile]
  zh: "，"
# A second system is set against the first.
- first: [system, expected, caused, aside, meanwhile, scene, copular, continued, contrast]
  second: [system, caused]
  zh: "，|，而|。而"
# A sentence whose subject was "it" drops the subject and joins the sentence that named it.
- first: [system, expected, caused, aside, meanwhile, continued]
  second: continued
  zh: "，"
# The remarks of a day's forecast.
- first: [sky, shower, scene, copular]
  second: [sky, shower, timed, scene, copular]
  zh: "，"
# After a comma, a bare "cloudy" would fall under the time that was named before it. A dated sentence names its own.
- first: timed
  second: dated
  zh: "，"
- first: shower
  second: shower
  zh: "及"
- first: first-sky
  second: second-sky
  zh: "。"
- first: wind
  second: wind
  zh: "，"
# A sea area's forecast keeps its order, which tells a moderate sea from moderate visibility.
- first: [sea-wind, wind, sea]
  second: sea
  zh: "。"
- first: [sea, weather]
  second: weather
  zh: "。"
- first: [weather, shower, timed, period, visibility]
  second: visibility
  zh: "。"

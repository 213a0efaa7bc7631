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
- first: [sky, shower, timed, scene, copular]
  second: [sky, shower, timed, scene, copular]
  zh: "，"
- first: shower
  second: shower
  zh: "及"
- first: wind
  second: wind
  zh: "，"

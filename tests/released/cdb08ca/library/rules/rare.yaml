# Learned rules that were seen only once. What they match needs no review either.

sentence:
  - en: "we apologise for the inconvenience"
    zh: "不便之處，敬請原諒"

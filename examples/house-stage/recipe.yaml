format: 1
source: zh
target: en
finishers: [unknown-words, english-grammar, english-spelling, british-spelling]

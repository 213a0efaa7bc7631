# Chinese, in Simplified characters. docs/interlingua.md explains the notation. Model-written.
forms:
  V: {plain: "", base: "", perfective: "", experiential: "", imperative: ["2", "1 pl"]}
  N: {noun: ["", pl]}
  A: {plain: "", attributive: "", comparative: "", attributive-comparative: "", superlative: "", attributive-superlative: ""}
parts:
  V:
    plain: "{lemma}"
    base: "{lemma}"
    perfective: "{lemma}了"
    experiential: "{lemma}过"
    imperative: "{lemma},-"
  N:
    noun: "{lemma},{lemma}们"
  A:
    plain: "{lemma}"
    attributive: {"^.": "{lemma}/{lemma}的", else: "{lemma}的/{lemma}"}
    comparative: "更{lemma}"
    superlative: "最{lemma}"
    attributive-comparative: "更{lemma}的"
    attributive-superlative: "最{lemma}的"

# The set orders that close a judgment. Everything else takes the transfer route. Model-written.
sentence:
  - {en: "{claim} is dismissed", zh: "{claim}駁回"}
  - {en: "{claim} and {claim2} are both dismissed", zh: "{claim}(及|與){claim2}均駁回"}
  - {en: "{costs} shall be borne by {party}", zh: "{costs}由{party}負擔"}
  - {en: "{costs} of {money} shall be borne by {party}", zh: "{costs}{money}由{party}負擔"}
  - {en: "{costs} shall be borne jointly and severally by {party}", zh: "{costs}由{party}連帶負擔"}
  - {en: "{party} shall {pay} {party2} {money}", zh: "{party}應{pay}{party2}{money}"}
  - {en: "{party} shall {pay} {party2} {money}, {interest}", zh: "{party}應{pay}{party2}{money}(，|~){interest}"}
  - {en: this judgment may be provisionally executed, zh: 本判決得假執行}
  - {en: the original judgment is reversed, zh: 原判決廢棄}
  - {en: the original ruling is reversed, zh: 原裁定廢棄}
  - {en: "a divorce between {party} and {party2} is granted", zh: "准{party}與{party2}離婚"}
  - {en: "{party} shall live with {party2}", zh: "{party}應與{party2}同居"}

claim:
  - {en: "the claim of {party}", zh: "{party}之訴"}
  - {en: "the rest of the claim of {party}", zh: "{party}其餘之訴"}
  - {en: the motion for provisional execution, zh: 假執行之聲請}
  - {en: the appeal, zh: 上訴}
  - {en: the rest of the appeal, zh: 其餘上訴}
  - {en: the interlocutory appeal, zh: 抗告}
  - {en: the motion, zh: 聲請}

costs:
  - {en: the litigation costs, zh: 訴訟費用}
  - {en: the first-instance litigation costs, zh: 第一審訴訟費用}
  - {en: the second-instance litigation costs, zh: 第二審訴訟費用}
  - {en: the third-instance litigation costs, zh: 第三審訴訟費用}

party:
  - {en: the plaintiff, zh: 原告}
  - {en: the defendant, zh: 被告}
  - {en: the appellant, zh: 上訴人}
  - {en: the appellee, zh: 被上訴人}
  - {en: the petitioner, zh: 聲請人}
  - {en: the respondent, zh: 相對人}

pay:
  - {en: pay, zh: 給付}
  - {en: jointly and severally pay, zh: 連帶給付}

money:
  - {en: "{number} New Taiwan dollars", zh: "(新臺幣|~新台幣){number}元"}

interest:
  - en: "with interest at {rate} a year from {start} until the date of payment"
    zh: "(及|~暨)自{start}起至清償日止(，|~)按(年息|週年利率|年利率){rate}計算之利息"

rate:
  - {en: "{number}%", zh: "(百分之{number}|{number}%)"}

start:
  - {en: the day after service of a copy of the complaint, zh: "起訴狀繕本送達(之|~)翌日"}
  - {en: "{month} {number}, {year}", zh: "(民國|~中華民國){year}{month}{number}日"}

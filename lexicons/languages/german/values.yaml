# What German adds to CLDR's spellings of values. docs/values.md has the notation. Model-written.
numerals:
  number:
    {0: "null", 1: eins|ein|eine|einen|einem|einer, 2: zwei, 3: drei, 4: vier, 5: fünf, 6: sechs, 7: sieben, 8: acht,
     9: neun, 10: zehn, 11: elf, 12: zwölf, 13: dreizehn, 14: vierzehn, 15: fünfzehn, 16: sechzehn, 17: siebzehn,
     18: achtzehn, 19: neunzehn, 20: zwanzig, 24: vierundzwanzig, 25: fünfundzwanzig, 30: dreißig, 40: vierzig,
     45: fünfundvierzig, 48: achtundvierzig, 50: fünfzig, 60: sechzig, 70: siebzig, 80: achtzig, 90: neunzig}
  ordinal:
    {1: erste|ersten|erster|erstes, 2: zweite|zweiten|zweiter|zweites, 3: dritte|dritten|dritter|drittes,
     4: vierte|vierten|vierter|viertes, 5: fünfte|fünften|fünfter|fünftes}
  multiplier:
    {100: hundert, 1000: tausend, 1000000: Millionen|Million|Mio.|Mio, 1000000000: Milliarden|Milliarde|Mrd.|Mrd}
bare: [100, 1000]
small: 2
over: "über {}"
ambiguous: [acht, so, do, mi, di, mo, fr, sa, mittag, mitternacht]
words:
  sign:
    word: {minus: minus}
  link:
    word: {to: bis|bis zum, and: und, or: oder}
  span:
    dative: {day: Tagen, month: Monaten, year: Jahren}
patterns:
  ordinal: ["{nth}", {pattern: "{rank}.", soft: yes, look: inner}]
  percent: ["[{sign}]{amount} Prozent"]
  discount: ["{amount}<%| Prozent> <Rabatt|Ermäßigung>"]
  duration: ["{amount} {span} und {amount2} {span2}"]
  date: ["[{weekday}[,] [den |dem ]]{day}. {month}[ {year}]"]
  clock:
    - {pattern: "{hour}[<:|.>{mm}] Uhr", look: 24-hour}
    - {pattern: Mittag, hour: 12}
    - {pattern: Mitternacht, hour: 0}
fragments:
  date: ["{day}."]
  clock: ["{hour}.{mm}"]
styles:
  number: {digits: [3 bis 5, "3, 4 und 5", 3 oder 4]}
  ordinal: {digits: ["21."]}
  discount: {symbol: ["20 % Rabatt"]}
  date: {long: ["Montag, 9. Februar 2026"]}
  clock: {24-hour: [15 Uhr, "15:30 Uhr", "15:30:15"], colon: ["15:30"]}

# What German adds to CLDR's spellings of values. docs/values.md has the notation. Model-written.
numerals:
  number:
    {0: "null", 1: eins|ein|eine|einen|einem|einer, 2: zwei, 3: drei, 4: vier, 5: fünf, 6: sechs, 7: sieben, 8: acht,
     9: neun, 10: zehn, 11: elf, 12: zwölf, 13: dreizehn, 14: vierzehn, 15: fünfzehn, 16: sechzehn, 17: siebzehn,
     18: achtzehn, 19: neunzehn, 20: zwanzig, 21: einundzwanzig, 22: zweiundzwanzig, 23: dreiundzwanzig,
     24: vierundzwanzig, 25: fünfundzwanzig, 26: sechsundzwanzig, 27: siebenundzwanzig, 28: achtundzwanzig,
     29: neunundzwanzig, 30: dreißig, 31: einunddreißig, 32: zweiunddreißig, 33: dreiunddreißig, 34: vierunddreißig,
     35: fünfunddreißig, 36: sechsunddreißig, 37: siebenunddreißig, 38: achtunddreißig, 39: neununddreißig, 40: vierzig,
     41: einundvierzig, 42: zweiundvierzig, 43: dreiundvierzig, 44: vierundvierzig, 45: fünfundvierzig,
     46: sechsundvierzig, 47: siebenundvierzig, 48: achtundvierzig, 49: neunundvierzig, 50: fünfzig, 51: einundfünfzig,
     52: zweiundfünfzig, 53: dreiundfünfzig, 54: vierundfünfzig, 55: fünfundfünfzig, 56: sechsundfünfzig,
     57: siebenundfünfzig, 58: achtundfünfzig, 59: neunundfünfzig, 60: sechzig, 61: einundsechzig, 62: zweiundsechzig,
     63: dreiundsechzig, 64: vierundsechzig, 65: fünfundsechzig, 66: sechsundsechzig, 67: siebenundsechzig,
     68: achtundsechzig, 69: neunundsechzig, 70: siebzig, 71: einundsiebzig, 72: zweiundsiebzig, 73: dreiundsiebzig,
     74: vierundsiebzig, 75: fünfundsiebzig, 76: sechsundsiebzig, 77: siebenundsiebzig, 78: achtundsiebzig,
     79: neunundsiebzig, 80: achtzig, 81: einundachtzig, 82: zweiundachtzig, 83: dreiundachtzig, 84: vierundachtzig,
     85: fünfundachtzig, 86: sechsundachtzig, 87: siebenundachtzig, 88: achtundachtzig, 89: neunundachtzig, 90: neunzig,
     91: einundneunzig, 92: zweiundneunzig, 93: dreiundneunzig, 94: vierundneunzig, 95: fünfundneunzig,
     96: sechsundneunzig, 97: siebenundneunzig, 98: achtundneunzig, 99: neunundneunzig}
  ordinal:
    {1: erste|ersten|erster|erstes|erstem, 2: zweite|zweiten|zweiter|zweites|zweitem,
     3: dritte|dritten|dritter|drittes|drittem, 4: vierte|vierten|vierter|viertes|viertem,
     5: fünfte|fünften|fünfter|fünftes|fünftem, 6: sechste|sechsten|sechster|sechstes|sechstem,
     7: siebte|siebten|siebter|siebtes|siebtem, 8: achte|achten|achter|achtes|achtem,
     9: neunte|neunten|neunter|neuntes|neuntem, 10: zehnte|zehnten|zehnter|zehntes|zehntem,
     11: elfte|elften|elfter|elftes|elftem, 12: zwölfte|zwölften|zwölfter|zwölftes|zwölftem,
     13: dreizehnte|dreizehnten|dreizehnter|dreizehntes|dreizehntem,
     14: vierzehnte|vierzehnten|vierzehnter|vierzehntes|vierzehntem,
     15: fünfzehnte|fünfzehnten|fünfzehnter|fünfzehntes|fünfzehntem,
     16: sechzehnte|sechzehnten|sechzehnter|sechzehntes|sechzehntem,
     17: siebzehnte|siebzehnten|siebzehnter|siebzehntes|siebzehntem,
     18: achtzehnte|achtzehnten|achtzehnter|achtzehntes|achtzehntem,
     19: neunzehnte|neunzehnten|neunzehnter|neunzehntes|neunzehntem,
     20: zwanzigste|zwanzigsten|zwanzigster|zwanzigstes|zwanzigstem,
     21: einundzwanzigste|einundzwanzigsten|einundzwanzigster|einundzwanzigstes|einundzwanzigstem,
     22: zweiundzwanzigste|zweiundzwanzigsten|zweiundzwanzigster|zweiundzwanzigstes|zweiundzwanzigstem,
     23: dreiundzwanzigste|dreiundzwanzigsten|dreiundzwanzigster|dreiundzwanzigstes|dreiundzwanzigstem,
     24: vierundzwanzigste|vierundzwanzigsten|vierundzwanzigster|vierundzwanzigstes|vierundzwanzigstem,
     25: fünfundzwanzigste|fünfundzwanzigsten|fünfundzwanzigster|fünfundzwanzigstes|fünfundzwanzigstem,
     26: sechsundzwanzigste|sechsundzwanzigsten|sechsundzwanzigster|sechsundzwanzigstes|sechsundzwanzigstem,
     27: siebenundzwanzigste|siebenundzwanzigsten|siebenundzwanzigster|siebenundzwanzigstes|siebenundzwanzigstem,
     28: achtundzwanzigste|achtundzwanzigsten|achtundzwanzigster|achtundzwanzigstes|achtundzwanzigstem,
     29: neunundzwanzigste|neunundzwanzigsten|neunundzwanzigster|neunundzwanzigstes|neunundzwanzigstem,
     30: dreißigste|dreißigsten|dreißigster|dreißigstes|dreißigstem,
     31: einunddreißigste|einunddreißigsten|einunddreißigster|einunddreißigstes|einunddreißigstem}
  multiplier:
    {100: hundert, 1000: tausend, 1000000: Millionen|Million|Mio.|Mio, 1000000000: Milliarden|Milliarde|Mrd.|Mrd}
# Numerals are written as one word, which may end in one of these: fünfzigtausend, dreimal.
compounds: [mal]
bare: [100, 1000]
small: 2
over: "über {}"
ambiguous: [acht, achte, achten, ein viertel, so, do, mi, di, mo, fr, sa, mittag, mitternacht]
words:
  sign:
    word: {minus: minus}
  link:
    word: {to: bis|bis zum, and: und, or: oder}
  part:
    name: {3: Drittel|Dritteln, 4: Viertel|Vierteln, 5: Fünftel, 6: Sechstel, 7: Siebtel, 8: Achtel, 9: Neuntel, 10: Zehntel}
  unit:
    dative: {mm: Millimetern, cm: Zentimetern, m: Metern, km: Kilometern, l: Litern}
  currency:
    short: {$: Dollar, JPY: Yen}
  span:
    dative: {day: Tagen, month: Monaten, year: Jahren}
patterns:
  ordinal: ["{nth}", {pattern: "{rank}.", soft: yes, look: inner}]
  fraction: ["{numerator} {part}"]
  percent: ["[{sign}]{amount} Prozent"]
  discount: ["{amount}<%| Prozent> <Rabatt|Ermäßigung>"]
  duration:
    - "{amount} {span} und {amount2} {span2}"
    - {pattern: "[eine|einer] <halbe|halben> Stunde", amount: 30, unit: minute}
  date: ["[{weekday}[,] [den |dem ]]<{day}.|{nth-day}> {month}[ {year}]"]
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

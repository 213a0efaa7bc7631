# What French adds to CLDR's spellings of values. docs/values.md has the notation. Model-written.
numerals:
  number:
    {0: zéro, 1: un|une, 2: deux, 3: trois, 4: quatre, 5: cinq, 6: six, 7: sept, 8: huit, 9: neuf, 10: dix, 11: onze,
     12: douze, 13: treize, 14: quatorze, 15: quinze, 16: seize, 17: dix-sept, 18: dix-huit, 19: dix-neuf, 20: vingt,
     30: trente, 40: quarante, 50: cinquante, 60: soixante, 70: soixante-dix|septante, 71: soixante et onze,
     72: soixante-douze, 73: soixante-treize, 74: soixante-quatorze, 75: soixante-quinze, 76: soixante-seize,
     80: quatre-vingts|quatre-vingt, 90: quatre-vingt-dix|nonante, 91: quatre-vingt-onze, 92: quatre-vingt-douze,
     93: quatre-vingt-treize, 94: quatre-vingt-quatorze, 95: quatre-vingt-quinze, 96: quatre-vingt-seize}
  ordinal:
    {1: premier|première, 2: deuxième|second|seconde, 3: troisième, 4: quatrième, 5: cinquième, 6: sixième, 7: septième,
     8: huitième, 9: neuvième, 10: dixième}
  multiplier: {100: cent|cents, 1000: mille, 1000000: millions|million, 1000000000: milliards|milliard}
  link: {0: et|-}
  unit: {0: pour cent}
bare: [100, 1000]
small: 2
over: "plus de {}"
endings: {other: e|er|re|ère|ème}
ambiguous: [neuf, sept, mars, mer, sam, midi, minuit]
ignore: [au moins, du moins, après-midi]
words:
  sign:
    word: {minus: moins}
  link:
    word: {to: "à|au|jusqu'à|jusqu'au", and: et, or: ou}
patterns:
  ordinal: [{pattern: "1<er|re|ère>", amount: 1}, "{rank}{th}", "{nth}"]
  percent: ["[{sign}]{amount} pour cent"]
  discount: ["{amount}<%| pour cent> de <rabais|réduction|remise>"]
  money: ["{amount} <de |d'>{currency}"]
  duration: ["{amount} {span} et {amount2} {span2}"]
  date:
    - {pattern: "[{weekday} ]1er {month}[ {year}]", day: 1}
  clock:
    - {pattern: "{hour} <h|heure|heures>[ {mm}]", look: 24-hour}
    - {pattern: midi, hour: 12}
    - {pattern: minuit, hour: 0}
fragments:
  date: [{pattern: 1er, day: 1}]
styles:
  number: {digits: [3 à 5, "3, 4 et 5", 3 ou 4]}
  ordinal: {digits: [1er, 21e]}
  discount: {symbol: ["20 % de réduction"]}
  date: {long: [lundi 9 février 2026, dimanche 1er février 2026, 3 au 5 mai]}
  clock: {24-hour: [15 h, 15 h 30, "15:30:15"], colon: ["15:30"]}

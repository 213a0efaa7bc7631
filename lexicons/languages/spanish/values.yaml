# What Spanish adds to CLDR's spellings of values. docs/values.md has the notation. Model-written.
numerals:
  number:
    {0: cero, 1: uno|un|una, 2: dos, 3: tres, 4: cuatro, 5: cinco, 6: seis, 7: siete, 8: ocho, 9: nueve, 10: diez,
     11: once, 12: doce, 13: trece, 14: catorce, 15: quince, 16: dieciséis, 17: diecisiete, 18: dieciocho,
     19: diecinueve, 20: veinte, 21: veintiuno|veintiún|veintiuna, 22: veintidós, 23: veintitrés, 24: veinticuatro,
     25: veinticinco, 26: veintiséis, 27: veintisiete, 28: veintiocho, 29: veintinueve, 30: treinta, 40: cuarenta,
     50: cincuenta, 60: sesenta, 70: setenta, 80: ochenta, 90: noventa, 100: cien|ciento, 200: doscientos|doscientas,
     300: trescientos|trescientas, 400: cuatrocientos|cuatrocientas, 500: quinientos|quinientas,
     600: seiscientos|seiscientas, 700: setecientos|setecientas, 800: ochocientos|ochocientas, 900: novecientos|novecientas}
  ordinal:
    {1: primero|primer|primera, 2: segundo|segunda, 3: tercero|tercer|tercera, 4: cuarto|cuarta, 5: quinto|quinta,
     6: sexto|sexta, 7: séptimo|séptima, 8: octavo|octava, 9: noveno|novena, 10: décimo|décima}
  multiplier: {1000: mil, 1000000: millones|millón}
  link: {0: y}
bare: [1000]
small: 2
over: "más de {}"
endings: {other: .º|º|.ª|ª}
ambiguous: [mar, cuarto, segundo, mediodía, medianoche]
ignore: [al menos, por lo menos]
words:
  sign:
    word: {minus: menos}
  link:
    word: {to: a|al|hasta|hasta el|a las|hasta las, and: y, or: o|u}
  daypart:
    words:
      {0-6/0-5: de la madrugada, 1-12/6-11: de la mañana, 12/12: del mediodía, 12-21/13-20: de la tarde,
       18-23 0-4/21-23: de la noche}
patterns:
  number:
    - {pattern: "{amount} bajo cero", sign: minus}
  ordinal: ["{rank}{th}", "{nth}"]
  percent: ["[{sign}]{amount} por ciento"]
  discount: ["{amount}<%| por ciento> de descuento"]
  measure:
    - {pattern: "{amount} {unit} bajo cero", sign: minus}
  money: ["{amount} de {currency}"]
  duration: ["{amount} {span} y {amount2} {span2}"]
  date: ["[{weekday}[,] ]{day}[{th}] de {month}[ <de|del> {year}]"]
  clock:
    - {pattern: "{hour}<:|.>{mm} <h|horas>", look: 24-hour}
    - {pattern: "{hour} <h|horas>", look: 24-hour}
    - {pattern: mediodía, hour: 12}
    - {pattern: medianoche, hour: 0}
styles:
  number: {digits: [3 a 5, "3, 4 y 5", 3 o 4]}
  ordinal: {digits: [21.º]}
  discount: {symbol: ["20 % de descuento"]}
  date: {long: ["lunes, 9 de febrero de 2026", 9 de febrero, febrero de 2026, 3 al 5 de mayo]}

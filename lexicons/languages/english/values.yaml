# How English writes values. docs/values.md has the notation. Model-written.
hours: 12
numerals:
  number:
    {0: zero|nought, 1: one, 2: two, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight, 9: nine, 10: ten,
     11: eleven, 12: twelve, 13: thirteen, 14: fourteen, 15: fifteen, 16: sixteen, 17: seventeen, 18: eighteen,
     19: nineteen, 20: twenty, 30: thirty, 40: forty, 50: fifty, 60: sixty, 70: seventy, 80: eighty, 90: ninety}
  ordinal:
    {1: first, 2: second, 3: third, 4: fourth, 5: fifth, 6: sixth, 7: seventh, 8: eighth, 9: ninth, 10: tenth,
     11: eleventh, 12: twelfth, 13: thirteenth, 14: fourteenth, 15: fifteenth, 16: sixteenth, 17: seventeenth,
     18: eighteenth, 19: nineteenth, 20: twentieth, 30: thirtieth, 40: fortieth, 50: fiftieth, 60: sixtieth,
     70: seventieth, 80: eightieth, 90: ninetieth, 100: hundredth}
  multiplier:
    {12: dozen, 100: hundred, 1000: thousand, 1000000: million|mn, 1000000000: billion|bn, 1000000000000: trillion}
  article: {1: a, 0.5: half a}
  half: {0.5: and a half}
  link: {0: and|-}
  point: {0: point}
  vague: {0: several|a few|few|many}
read-bare: [100, 1000]
scales: [1000000, 1000000000, 1000000000000]
# Numbers up to this in words are as often articles and pronouns, and need not be translated as numbers.
small: 2
over: "over {}"
endings: {11: th, 12: th, 13: th, 1: st, 2: nd, 3: rd, other: th}
# Also ordinary words or names. Alone they may be no value, and in lower case they are none.
ambiguous: [may, march, mar, august, april, june, jan, sun, sat, wed, mon, second, noon, midnight, midday, pound, pounds]
before-dates: [in, "on", every, from, until, by, since, "("]
ignore: [no one, one another, plus or minus, "24/7"]
words:
  sign:
    word: {minus: minus|negative}
  link:
    word: {to: to|through|till|until|thru, and: "and|, and", or: "or|, or"}
  month:
    long: [January, February, March, April, May, June, July, August, September, October, November, December]
    short: [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep|Sept, Oct, Nov, Dec]
    dotted: [Jan., Feb., Mar., Apr., May, Jun., Jul., Aug., Sept.|Sep., Oct., Nov., Dec.]
  weekday:
    long: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
    short: [Mon, Tue|Tues, Wed, Thu|Thur|Thurs, Fri, Sat, Sun]
  weekdays:
    long: [Mondays, Tuesdays, Wednesdays, Thursdays, Fridays, Saturdays, Sundays]
  part:
    name:
      {3: third/thirds, 4: fourth/fourths, 5: fifth/fifths, 6: sixth/sixths, 7: seventh/sevenths, 8: eighth/eighths,
       9: ninth/ninths, 10: tenth/tenths}
  # The hours that a word can mean, and after a slash those that it is written for.
  daypart:
    plain: {0-11: am, 12-23: pm, 12/: noon|nn|midday, 0/: midnight|mn}
    dotted: {0-11: a.m.|a.m, 12-23: p.m.|p.m}
    words: {0-11: in the morning, 12-23/12-17: in the afternoon, 16-23/18-21: in the evening, 18-23 0-4/22-23: at night}
  unit:
    name:
      mm: millimetre/millimetres|millimeter/millimeters
      cm: centimetre/centimetres|centimeter/centimeters
      m: metre/metres|meter/meters
      km: kilometre/kilometres|kilometer/kilometers
      in: inch/inches
      ft: foot/feet
      yd: yard/yards
      mi: mile/miles
      nmi: nautical mile/nautical miles
      km/h: kilometre per hour/kilometres per hour|kilometers per hour|km per hour|kilometres an hour|kilometers an hour
      mph: mile per hour/miles per hour|miles an hour
      m/s: metre per second/metres per second|meters per second
      kn: knot/knots
      m2: square metre/square metres|square meter/square meters
      km2: square kilometre/square kilometres|square kilometer/square kilometers|square km
      cm2: square centimetre/square centimetres|square centimeter/square centimeters
      ft2: square foot/square feet
      mi2: square mile/square miles
      ha: hectare/hectares
      acre: acre/acres
      m3: cubic metre/cubic metres|cubic meter/cubic meters
      l: litre/litres|liter/liters
      ml: millilitre/millilitres|milliliter/milliliters
      gal: gallon/gallons
      mg: milligram/milligrams
      g: gram/grams
      kg: kilogram/kilograms|kilo/kilos
      t: tonne/tonnes|ton/tons
      lb: pound/pounds
      oz: ounce/ounces
      deg: degree/degrees
      degC: degree Celsius/degrees Celsius|degrees C|degrees centigrade
      degF: degree Fahrenheit/degrees Fahrenheit|degrees F
      hPa: hectopascal/hectopascals
      kPa: kilopascal/kilopascals
      mbar: millibar/millibars
      mW: milliwatt/milliwatts
      W: watt/watts
      kW: kilowatt/kilowatts
      MW: megawatt/megawatts
      kWh: kilowatt hour/kilowatt hours|kilowatt-hours
      V: volt/volts
      Hz: hertz
      MHz: megahertz
      GHz: gigahertz
      MB: megabyte/megabytes
      GB: gigabyte/gigabytes
      dB: decibel/decibels
  span:
    name:
      {second: second/seconds, minute: minute/minutes, hour: hour/hours, day: day/days, week: week/weeks,
       month: month/months, year: year/years}
    short: {second: sec/secs, minute: min/mins, hour: hr/hrs, week: wk/wks, year: yr/yrs}
  currency:
    name:
      $: dollar/dollars
      USD: US dollar/US dollars|U.S. dollars
      HKD: Hong Kong dollar/Hong Kong dollars|HK dollars
      TWD: New Taiwan dollar/New Taiwan dollars|Taiwan dollars
      AUD: Australian dollar/Australian dollars
      CAD: Canadian dollar/Canadian dollars
      SGD: Singapore dollar/Singapore dollars
      NZD: New Zealand dollar/New Zealand dollars
      MOP: pataca/patacas
      CNY: yuan|renminbi
      GBP: pound sterling/pounds sterling|pound/pounds
      EUR: euro/euros
      JPY: yen|Japanese yen
      CHF: Swiss franc/Swiss francs
      INR: rupee/rupees
      KRW: Korean won
      RUB: rouble/roubles|ruble/rubles
      BRL: Brazilian real/Brazilian reais
patterns:
  number:
    - {pattern: "{amount} below zero", sign: minus}
  ordinal: ["{rank}{th}", "{nth}"]
  fraction:
    - "{numerator}[-]{part}"
    - {pattern: "[one|a][-]half", amount: 1, denominator: 2, soft: yes}
    - {pattern: "{numerator}[-]<quarter|quarters>", denominator: 4}
    - {pattern: "a quarter", amount: 1, denominator: 4, soft: yes}
    - {pattern: "a {part}", amount: 1, soft: yes}
  percent: ["[{sign}]{amount}[-]<percent|per cent>"]
  discount: ["{amount}<%| percent| per cent> <off|discount>"]
  measure:
    - {pattern: "{amount} {unit} below zero", sign: minus}
  money:
    - {pattern: "{currency}{millions}m"}
  duration:
    - "{amount} {span}[,] and {amount2} {span2}"
    - {pattern: "half an hour", amount: 30, unit: minute}
    - {pattern: "<a|an|one> {span} and a half", amount: "1.5"}
    - {pattern: "an hour", amount: 1, unit: hour, soft: yes}
  weekday:
    - "{weekday}"
    - {pattern: "{weekdays}", look: plural}
  date:
    - "[{weekday}[,] ][the ]<{day}[{th}]|{nth-day}> [of ]{month}[[,| of| in] {year}][ ({weekday})]"
    - "[{weekday}[,] ]{month} [the ]<{day}[{th}]|{nth-day}>[[,] {year}][ ({weekday})]"
    - "{day}[{th}] {month} {year}[,] {weekday}"
    - "{day}<-|/>{month}<-|/>{year}"
    - "{month}<-|/>{day}<-|/>{year}"
    - "{year}<-|/|.| >{month}<-|/|.| >{day}"
    - "{month}[[,|-|/| of] {year}]"
    - {pattern: "[{weekday}[,] ]{day}/{m}[/<{year}|{yy}>][ ({weekday})]", look: numeric, order: day-first}
    - {pattern: "[{weekday}[,] ]{m}/{day}[/<{year}|{yy}>][ ({weekday})]", look: numeric, order: month-first}
    - {pattern: "{day}<-|.>{m}<-|.>{year}[ ({weekday})]", look: numeric, order: day-first}
    - {pattern: "{m}<-|.>{day}<-|.>{year}[ ({weekday})]", look: numeric, order: month-first}
    - {pattern: "{early-year} <BC|BCE|B.C.>", sign: minus}
    - {pattern: "<{early-year} <AD|CE|A.D.>|AD {early-year}>", look: era}
    - {pattern: "{year}", look: bare}
  decade: ["[the ][']{decade}[']s"]
  century:
    - "[the ]<{rank}{th}|{nth}>[-]century"
    - {pattern: "[the ]<{rank}{th}|{nth}>[-]century <BC|BCE|B.C.>", sign: minus}
  clock:
    - {pattern: "{hour} {daypart.words}", soft: yes, look: prose}
    - "{hour}[<:|.>{mm}[:{ss}]][ o'clock] {daypart}"
    - "{daypart.words} at {hour}[<:|.>{mm}]"
    - "{hour} o'clock"
    - {pattern: "half past {hour}[ {daypart}]", minute: 30}
    - {pattern: "[a ]quarter past {hour}[ {daypart}]", minute: 15}
    - {pattern: "<noon|midday>", hour: 12}
    - {pattern: "midnight", hour: 0}
    - {pattern: "{hhmm} <hrs|hours|h>", look: 24-hour}
fragments:
  date: ["{day}{th}", "{day}[{th}], {year}"]
  clock: ["{hour}<:|.>{mm}"]
# Each style is a few examples, and the first of each kind is the default.
styles:
  number: {digits: ["3 to 5", "3, 4 and 5", "3 or 4"], words: [twenty-five]}
  ordinal: {digits: [21st], words: [third]}
  fraction: {digits: ["2/3", "1 2/3"]}
  percent: {symbol: ["5%", "3% to 5%"], words: [5 per cent]}
  discount: {symbol: ["20% off"]}
  measure:
    symbol: ["5 km", "5°C", "5°F", 5 degrees, 5 square metres, 5 knots, 5 miles, 5 feet]
    words: [5 kilometres]
  duration: {words: [5 hours, 2 hours 30 minutes], short: [5 hrs, 2 hrs 30 mins]}
  money:
    symbol: ["$5", "5 yuan", "CHF 5", "MOP 5", "$3 to $5"]
    words: [5 dollars]
  weekday: {long: [Monday], short: [Mon]}
  date:
    day-first: ["Monday, 9 February 2026", "2026", "44 BC", "AD 79"]
    month-first: ["Monday, February 9, 2026"]
    short: ["Mon 9 Feb 2026"]
    iso: ["2026-02-09"]
  decade: {digits: [the 1980s]}
  century: {digits: [the 19th century, the 3rd century BC]}
  clock:
    12-hour: ["3 pm", "3:30 pm", "3:30:15 pm", noon, midnight, "15:30", "15:30:15", "3:30", "9 am to 11 am"]
    dotted: ["3 p.m.", "3:30 p.m.", noon, midnight]
    24-hour: ["15:30", "15:30:15"]

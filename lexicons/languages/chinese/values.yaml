# How Chinese writes values. Either script is read. docs/values.md has the notation. Model-written.
hours: 12
numerals:
  number:
    {0: 零|〇|○, 1: 一|壹, 2: 二|兩|貳|弍|倆, 3: 三|叁|參, 4: 四|肆, 5: 五|伍, 6: 六|陸, 7: 七|柒, 8: 八|捌, 9: 九|玖,
     20: 廿, 30: 卅}
  multiplier: {10: 十|拾, 100: 百|佰, 1000: 千|仟, 10000: 萬, 100000000: 億|萬萬}
  point: {0: 點}
  over: {0: 多|餘|幾}
  vague: {0: 幾|數}
  # These begin as a number does.
  unit: {0: 千克|千米|千瓦|千卡|千焦|千赫|千伏|千帕|百帕|百分|萬聖}
bare: [10]
scales: [10000, 100000000, 1000000000000]
small: 10
over: "超過{}"
ambiguous: [中午, 正午, 午夜]
# The forms for cheques. Alone and with no currency they are more often parts of words and names, as in 陸克文.
soft-numerals: [壹, 貳, 叁, 參, 肆, 伍, 陸, 柒, 捌, 玖, 拾]
ignore:
  [十分, 千萬不, 千萬別, 千萬要, 萬一, 一一, 十足, 十字, 一時, 一點點, 一點兒, 一度, 一日遊, 三三兩兩, 七七八八, 九龍, 大陸, 內陸, 登陸,
   陸續, 陸地, 着陸, 參加, 參與, 參考, 參觀, 參閱, 隊伍, 收拾, 零售, 零件, 零散, 凋零, 一五一十, 獨一無二, 數一數二,
   伊爾-, 米格-, 雅克-, 波音-, 殲-, 轟-]
words:
  sign:
    word: {minus: 負}
    cold: {minus: 零下}
  link:
    word: {to: 至|到, and: 及|和|與|以及|同, or: 或|或者}
  weekday:
    long: [星期一, 星期二, 星期三, 星期四, 星期五, 星期六, 星期日|星期天]
    short: [週一, 週二, 週三, 週四, 週五, 週六, 週日]
    spoken: [禮拜一, 禮拜二, 禮拜三, 禮拜四, 禮拜五, 禮拜六, 禮拜日|禮拜天]
  bare-weekday:
    bare: [一, 二, 三, 四, 五, 六, 日]
  # The hours that a word can mean, and after a slash those that it is written for.
  daypart:
    formal:
      0-6/0-4: 凌晨
      1-11/5-11: 上午|早上|早晨|清晨|朝早|上晝
      11-14/12: 中午|正午
      12-23/13-18: 下午|下晝|午後
      17-23 0-4/19-23: 晚上|晚間|夜晚|夜間|夜裡
      16-20/: 傍晚|黃昏
      22-23 0-3/: 午夜|半夜|深夜
    latin: {0-11: am|a.m., 12-23: pm|p.m., 12/: nn}
  unit:
    name:
      {mm: 毫米|公釐, cm: 厘米|釐米|公分, m: 米|公尺, km: 公里|千米, in: 英寸|英吋|吋, ft: 英尺|英呎|呎, yd: 碼, mi: 英里|英哩|哩,
       nmi: 海里|浬, km/h: 公里/小時|公里每小時|千米/小時|千米每小時|公里/時, mph: 英里/小時|英里每小時, m/s: 米/秒|米每秒, kn: 節,
       m2: 平方米|平方公尺, km2: 平方公里|平方千米, cm2: 平方厘米|平方公分, ft2: 平方英尺|平方呎, mi2: 平方英里, ha: 公頃, acre: 英畝,
       m3: 立方米|立方公尺, l: 公升|升, ml: 毫升, gal: 加侖, mg: 毫克, g: 克|公克, kg: 公斤|千克, t: 噸|公噸, lb: 磅, oz: 盎司|安士,
       deg: 度, degC: 攝氏度, degF: 華氏度, hPa: 百帕斯卡|百帕, kPa: 千帕, mbar: 毫巴, mW: 毫瓦, W: 瓦|瓦特, kW: 千瓦, MW: 兆瓦,
       kWh: 千瓦時, V: 伏特|伏, Hz: 赫茲, MHz: 兆赫, GHz: 吉赫, dB: 分貝}
  span:
    name:
      {second: 秒|秒鐘, minute: 分鐘, hour: 小時|個小時|個鐘頭|個鐘|鐘頭, day: 天|日, week: 星期|個星期|週|個禮拜, month: 個月, year: 年}
  currency:
    name:
      {$: 元|圓|塊錢|蚊, USD: 美元|美金, HKD: 港元|港幣, TWD: 新台幣|新臺幣|台幣, AUD: 澳元|澳幣, CAD: 加元|加幣, SGD: 新加坡元,
       NZD: 新西蘭元|紐元, MOP: 澳門元|澳門幣, CNY: 人民幣, GBP: 英鎊|鎊, EUR: 歐元, JPY: 日元|日圓, CHF: 瑞士法郎, INR: 盧比,
       KRW: 韓元|韓圜, RUB: 盧布, BRL: 巴西雷亞爾}
patterns:
  ordinal: ["第{rank}"]
  fraction:
    - "[{whole}又]{denominator}分之{numerator}"
    - {pattern: "[一]半", amount: 1, denominator: 2, soft: yes}
  percent:
    - "[{sign}]百分之{amount}"
    - "百分之{sign}{amount}"
    - {pattern: "百分[之]百", amount: 100, soft: yes}
    - {pattern: "{tenths}成", soft: yes}
    - "{amount}[個]百分點"
  discount:
    - "{price}折"
    - {pattern: 半價, amount: 50}
  measure:
    - {pattern: "攝氏[{sign}]{amount}度", unit: degC}
    - {pattern: "華氏[{sign}]{amount}度", unit: degF}
    - {pattern: "<每小時|時速>{amount}<公里|千米>", unit: km/h}
    - {pattern: "<每小時|時速>{amount}<英里|英哩>", unit: mph}
    - {pattern: "每秒{amount}<米|公尺>", unit: m/s}
  money:
    - "{currency}{amount}<元|圓>"
    - "{amount}元{currency}"
  duration:
    - "{amount}{span}[零|又]{amount2}{span2}"
    - {pattern: "{amount}{span}{amount2}分", unit2: minute}
    - {pattern: "{and-a-half}[個]半<小時|鐘頭|鐘>", unit: hour}
    - {pattern: "{and-a-half}個半月", unit: month}
    - {pattern: "{and-a-half}{span}半"}
    - {pattern: "半[個]<小時|鐘頭>", amount: 30, unit: minute}
  weekday: ["{weekday}"]
  date:
    - "[[公元|西元]{year}年|[中華]民國{republic-year}年]{m}月{day}<日|號>[({weekday})|({bare-weekday})|{weekday}]"
    - "[[公元|西元]{year}年|[中華]民國{republic-year}年]{m}月[份]"
    - "<[公元|西元]{year}年|[中華]民國{republic-year}年>"
    - {pattern: "{m}月{year}", look: reversed}
    - {pattern: "[中華]民國元年", year: 1912}
    - {pattern: "<公元|西元>前[約]{early-year}年", sign: minus}
    - {pattern: "<公元|西元>{early-year}年", look: era}
    - {pattern: "{day}<日|號>", soft: yes}
    - {pattern: "{year}<-|/|.>{m}<-|/|.>{day}({bare-weekday})", look: numeric}
    - {pattern: "{day}/{m}[/{year}][({weekday})|({bare-weekday})]", look: numeric, order: day-first}
    - {pattern: "{m}/{day}[/{year}][({weekday})|({bare-weekday})]", look: numeric, order: month-first}
    - {pattern: "{day}<-|.>{m}<-|.>{year}[({weekday})|({bare-weekday})]", look: numeric, order: day-first}
  decade: ["{decade}年代", "{hundreds}世紀{decade}年代"]
  century:
    - "[公元|西元]{rank}世紀"
    - {pattern: "<公元|西元>前{rank}世紀", sign: minus}
  clock:
    - "{daypart}{hour}<時|點>[鐘|正|整]"
    - "{daypart}{hour}<時|點>[零]{minute}[分[{second}秒]]"
    - "{daypart}{hour}<:|.>{mm}[:{ss}][分]"
    - "{hour}[:{mm}]{daypart.latin}"
    - {pattern: "[{daypart}]{hour}<時|點>半", minute: 30}
    - {pattern: "[{daypart}]{hour}<時|點>一刻", minute: 15}
    - "{hour}<時|點鐘|時正|點整>"
    - {pattern: "{hour}點", soft: yes}
    - "{hour}<時|點>[零]{minute}分[{second}秒]"
    - {pattern: "{hhmm}時", look: 24-hour}
    - {pattern: "<中午|正午>", hour: 12}
    - {pattern: "午夜", hour: 0}
fragments:
  weekday: ["{bare-weekday}"]
  date: ["[{year}年]{m}月{day}", "{m}", "{year}", "{year}年{m}"]
  clock: ["{daypart}{hour}"]
  measure:
    - {pattern: "攝氏[{sign}]{amount}", unit: degC}
    - {pattern: "華氏[{sign}]{amount}", unit: degF}
    - {pattern: "<每小時|時速>{amount}", unit: km/h}
    - {pattern: "<每小時|時速>{amount}", unit: mph}
# Each style is a few examples, and the first of each kind is the default.
styles:
  number: {digits: [3至5, 3、4及5, 3或4], words: [二十五]}
  ordinal: {digits: [第21], words: [第二十一]}
  fraction: {digits: ["2/3", 1又3分之2], words: [三分之二]}
  percent: {symbol: ["5%", "3%至5%"], words: [百分之五, 百分之負五]}
  discount: {digits: [8折], words: [八折]}
  measure:
    words: [5公里, 零下5度, 零下5攝氏度, 零下5華氏度]
    formal: [5公里, 每小時60公里, 每小時60英里, 攝氏5度, 攝氏零下5度, 華氏5度, 華氏零下5度]
    symbol: [5km]
  duration: {words: [5小時, 2小時30分鐘]}
  money:
    words: [5元, 新台幣500元, 500元人民幣, 3元至5元]
    symbol: [$5]
  weekday: {long: [星期一], short: [週一]}
  date:
    digits: [2026年2月9日（星期一）, 公元前44年, 公元79年]
    words: [二〇二六年二月九日（星期一）]
    republic: [民國115年2月9日（星期一）]
    iso: ["2026-02-09"]
  decade: {digits: [1980年代]}
  century: {digits: [19世紀, 公元前3世紀]}
  clock:
    12-hour: [下午3時, 下午3時30分, 下午3時30分15秒, 午夜12時, 凌晨12時, 下午12時30分, "15:30", "15:30:15", "3:30", 上午9時至上午11時]
    spoken: [下午3點, 下午3點30分, 午夜12點, 凌晨12點]
    colon: ["下午3:30"]
    24-hour: ["15:30", "15:30:15"]

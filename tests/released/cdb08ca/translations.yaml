# What cdb08ca wrote with each folder. Every sentence is model-written.
#
# A row is the source, the translation, and the route of each segment. A segment needs review if and only if its route
# is neither `memory` nor `domain`. Where the shipped weather grammar or models write part of a sentence, the row has
# `contains`: only the words that the folder decides.
ferries:
  en > zh-Hant:
    - [The fast ferry from Central to Cheung Chau will leave in 15 minutes., 由中環往長洲的高速船將於15分鐘後開出。, domain]
    - [The boat to Mui Wo leaves., 往梅窩的渡輪將開出。, domain]
    - [The ferry to Tai O will leave., 往大澳的渡輪將開出。, memory]
    - [The hydrofoil to Tai O is 1 hour late., 往大澳的水翼船延誤1小時。, domain]
    - [The ferry to Peng Chau is cancelled because of strong winds., 由於強風，往坪洲的渡輪現已取消。, domain]
    - [The ferry to Cheung Chau is cancelled. Please wait at pier 5., 往長洲的渡輪現已取消，請在5號碼頭等候。, domain domain]
    - [The ferry to Central will resume on regatta day at 8 bells., 往中環的渡輪將於賽艇日8響鐘時恢復服務。, domain]
    - [The ferry to Zorbia will leave., 往Zorbia的渡輪將開出。, partial]
    - [The purser saw the gangway., {contains: [艙務員, 跳板]}, transfer]
  en > zh-Hans:
    - [The fast ferry to Tai O will leave in 2 hours., 往大澳的快船将于2小时后开出。, domain]
  en > yue:
    - [The ferry to Central is cancelled., 去中環嘅渡輪取消咗。, domain]
    - [Please wait at pier 2., 唔該喺2號碼頭等。, domain]
  zh-Hant > en:
    - [往大澳的水翼船延誤1分鐘。, The hydrofoil to Tai O is 1 minute late., domain]
    - [由於有霧，往坪洲的渡輪現已取消。, The ferry to Peng Chau is cancelled due to fog., domain]
    - [往中環的渡輪將在2小時後開出。, The ferry to Central will leave in 2 hours., domain]
    - [今日停航。, There is no service today., domain]
    - [艙務員看見了跳板。, {contains: [purser, gangway]}, transfer]
  zh-Hans > en:
    - [往长洲的快船将于1小时后开出。, The fast ferry to Cheung Chau will leave in 1 hour., domain]
  yue > en:
    - [去中環嘅渡輪取消咗。, The ferry to Central is cancelled., domain]

library:
  en > zh-Hant:
    - [Riverside Library is closed due to a power cut., 因停電，河畔圖書館暫停開放。, domain]
    - [Each reader may borrow 10 magazines., 每名讀者可借10本雜誌。, domain]
    - [Hillside Library will reopen on 9 October., 山邊圖書館將於10月9日重開。, domain]
    - [Please return your books within 21 days., 請於21天內還書。, domain]
    - [Zorbia Library is closed due to repairs., {contains: [因維修工程，Zorbia, 暫停開放。]}, partial]
    - [We apologise for the inconvenience., 不便之處，敬請原諒。, domain]
  en > zh-Hans:
    - [Harbour Library is closed due to a power cut., 因停电，海港图书馆暂停开放。, domain]
  zh-Hant > en:
    - [因水浸，河畔圖書館暫停開放。, Riverside Library is closed due to flooding., domain]
    - [每名讀者可借5本書。, Each reader may borrow 5 books., domain]
    - [海港圖書館將於12月2日重開。, Harbour Library will reopen on 2 December., domain]

house-style:
  en > zh-Hant:
    - [Mainly cloudy with a few showers., {contains: [多雲, 陣陣雨]}, domain]
    - [The beach at Gull Island is closed., 海鷗島的泳灘已關閉。, domain]
    - [The beach at Lantau is closed., 大嶼山的泳灘已關閉。, domain]
    - [The kite festival is postponed., 風箏節延期舉行。, memory]
    - [East force 4., {contains: [東風, 4級]}, domain]
  zh-Hant > en:
    - [大致多雲，有幾陣陣雨。, {contains: [showers]}, domain]
    - [海鷗島的泳灘已關閉。, The beach at Gull Island is closed., domain]
    - [風箏節延期舉行。, The kite festival is postponed., domain]

# The shipped models write 渡轮 for "ferry".
transfer-models:
  en > zh-Hans:
    - [They like the ferry., 他们喜欢渡船。, transfer]
    - [The captain drinks tea., 船长喝茶。, transfer]
  zh-Hans > en:
    - [我们喝茶。, We drink tea., transfer]
    - [船长很忙。, The captain is very busy., transfer]

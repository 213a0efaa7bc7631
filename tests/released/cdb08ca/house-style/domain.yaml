format: 1
description: A house style over the weather domain
extends: weather

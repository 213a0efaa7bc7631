# What the release offered, as printed by test_surface.py.

commands:
  mt:
  - --help
  mt translate:
  - argument 1
  - argument 1 may be repeated
  - --to VALUE
  - --from VALUE
  - --domain VALUE
  - --glossary VALUE
  - --memory VALUE
  - --route VALUE
  - --models VALUE
  - -o VALUE
  - --output VALUE
  - --fields VALUE
  - --encoding VALUE
  - --jobs VALUE
  - --scheduler VALUE
  - --reflow
  - --json
  - --strict
  - --help
  mt evaluate:
  - argument 1
  - --to VALUE
  - --from VALUE
  - --domain VALUE
  - --glossary VALUE
  - --memory VALUE
  - --route VALUE
  - --models VALUE
  - --encoding VALUE
  - --source VALUE
  - --reference VALUE
  - --reference-column VALUE
  - --reverse
  - --hypothesis VALUE
  - --compare
  - --ter
  - --no-ter
  - --worst VALUE
  - --json
  - --html VALUE
  - --min-bleu VALUE
  - --help
  mt explain:
  - argument 1
  - --to VALUE
  - --from VALUE
  - --domain VALUE
  - --glossary VALUE
  - --memory VALUE
  - --route VALUE
  - --models VALUE
  - --encoding VALUE
  - --html VALUE
  - --help
  mt analyze:
  - argument 1
  - --lang VALUE
  - --input VALUE
  - --split
  - --domain VALUE
  - --glossary VALUE
  - --encoding VALUE
  - --help
  mt serve:
  - --domain VALUE
  - --glossary VALUE
  - --memory VALUE
  - --encoding VALUE
  - --host VALUE
  - --port VALUE
  - --api-key VALUE
  - --allow-host VALUE
  - --allow-origin VALUE
  - --char-limit VALUE
  - --jobs VALUE
  - --help
  mt domain:
  - --help
  mt domain learn:
  - argument 1
  - --from VALUE
  - --to VALUE
  - -o VALUE
  - --output VALUE
  - --terms VALUE
  - --encoding VALUE
  - --help
  mt domain teach:
  - argument 1
  - argument 2
  - --source VALUE
  - --target VALUE
  - --from VALUE
  - --to VALUE
  - --class VALUE
  - --exception
  - --tree VALUE
  - --trees VALUE
  - --parses VALUE
  - --encoding VALUE
  - --help
  mt domain parse:
  - argument 1
  - argument 2
  - --help
  mt domain list:
  - --help
  mt domain new:
  - argument 1
  - --help
  mt domain check:
  - argument 1
  - --help
  mt domain coverage:
  - argument 1
  - argument 2
  - --from VALUE
  - --to VALUE
  - --json
  - --interactive
  - --encoding VALUE
  - --help
  mt domain install:
  - argument 1
  - --name VALUE
  - --replace
  - --help
  mt domain remove:
  - argument 1
  - --help
  mt train:
  - --help
  mt train domain:
  - argument 1
  - argument 2
  - --from VALUE
  - --to VALUE
  - --text VALUE
  - --encoding VALUE
  - --help
  mt train dictionary:
  - --data VALUE
  - --help
  mt train segmenter:
  - --data VALUE
  - -o VALUE
  - --output VALUE
  - --help
  mt train tagger:
  - --lang VALUE
  - --data VALUE
  - -o VALUE
  - --output VALUE
  - --help
  mt train morphology:
  - --data VALUE
  - -o VALUE
  - --output VALUE
  - --help
  mt train parser:
  - --lang VALUE
  - --data VALUE
  - -o VALUE
  - --output VALUE
  - --help
  mt train roles:
  - --lang VALUE
  - --data VALUE
  - -o VALUE
  - --output VALUE
  - --help
  mt train grids:
  - --data VALUE
  - -o VALUE
  - --output VALUE
  - --help
  mt train countability:
  - --data VALUE
  - --help
  mt train transfer:
  - --data VALUE
  - --pairs VALUE
  - -o VALUE
  - --output VALUE
  - --jobs VALUE
  - --help

required:
  mt: []
  mt translate: [--to]
  mt evaluate: [--to]
  mt explain: [--to]
  mt analyze: [--lang]
  mt serve: []
  mt domain: []
  mt domain learn: [argument 1, --from, --to, --output]
  mt domain teach: [argument 1]
  mt domain parse: [argument 1, argument 2]
  mt domain list: []
  mt domain new: [argument 1]
  mt domain check: [argument 1]
  mt domain coverage: [argument 1, argument 2]
  mt domain install: [argument 1]
  mt domain remove: [argument 1]
  mt train: []
  mt train domain: [argument 1, argument 2, --from, --to]
  mt train dictionary: [--data]
  mt train segmenter: [--data]
  mt train tagger: [--lang, --data]
  mt train morphology: [--data]
  mt train parser: [--lang, --data]
  mt train roles: [--lang, --data]
  mt train grids: [--data]
  mt train countability: [--data]
  mt train transfer: []

statuses:
  an unknown command: [2]
  an unknown flag: [2]
  translate, with review needed: [0]
  translate --strict, with no review needed: [0]
  translate --strict, with review needed: [3]
  translate, a missing file: [1]
  translate, a broken domain: [1]
  translate, an unknown domain: [2]
  translate, an unknown language: [2]
  evaluate, above --min-bleu: [0]
  evaluate, below --min-bleu: [3]
  evaluate, a missing file: [1]
  evaluate, no input: [2]
  explain: [0]
  domain check, a broken domain: [1]
  domain list: [0]
  domain new: [0]
  domain teach, against an example: [1]
  translate, interrupted: [130]

names:
  mt.DataError:
  - inherits from MtError
  - inherits from Exception
  - inherits from BaseException
  mt.InputError:
  - inherits from MtError
  - inherits from Exception
  - inherits from BaseException
  mt.MtError:
  - inherits from Exception
  - inherits from BaseException
  mt.Segment:
  - takes source
  - takes source at position 1
  - takes translation
  - takes translation at position 2
  - takes route
  - takes route at position 3
  - takes unknown
  - takes unknown at position 4
  - takes unknown=()
  - takes warnings
  - takes warnings at position 5
  - takes warnings=()
  - has .needs_review
  - has .route
  - has .source
  - has .translation
  - has .unknown
  - has .warnings
  mt.Translation:
  - takes source
  - takes source at position 1
  - takes translation
  - takes translation at position 2
  - takes segments
  - takes segments at position 3
  - takes segments=()
  - has .needs_review
  - has .segments
  - has .source
  - has .translation
  mt.Translator:
  - takes source
  - takes source=None
  - takes target
  - takes domain
  - takes domain=None
  - takes glossary
  - takes glossary=None
  - takes memory
  - takes memory=None
  - takes route
  - takes route=None
  - takes models
  - takes models=None
  - has .translate
  - .translate takes text
  - .translate takes text at position 1
  - .translate takes reflow
  - .translate takes reflow=False
  mt.UsageError:
  - inherits from MtError
  - inherits from Exception
  - inherits from BaseException
  mt.translate:
  - takes text
  - takes text at position 1
  - takes source
  - takes source=None
  - takes target
  - takes domain
  - takes domain=None
  - takes glossary
  - takes glossary=None
  - takes memory
  - takes memory=None

json:
  mt translate --json:
  - .segments is a list
  - .segments[].route is a string
  - .segments[].source is a string
  - .segments[].translation is a string
  - .segments[].unknown is a list
  - .segments[].unknown[] is a string
  - .segments[].warnings is a list
  - .source is a string
  - .translation is a string
  mt evaluate --json:
  - .bleu is a number
  - .bootstrap.resamples is a number
  - .bootstrap.seed is a number
  - .chrf is a number
  - .kept_by_reference.numbers.kept is a number
  - .kept_by_reference.numbers.missing is a list
  - .kept_by_reference.numbers.missing[].line is a number
  - .kept_by_reference.numbers.missing[].text is a string
  - .kept_by_reference.numbers.total is a number
  - .kept_by_reference.terms.kept is a number
  - .kept_by_reference.terms.missing is a list
  - .kept_by_reference.terms.missing[].line is a number
  - .kept_by_reference.terms.missing[].text is a string
  - .kept_by_reference.terms.total is a number
  - .lines is a number
  - .references is a number
  - .routes.ROUTE is a number
  - .signatures.bleu is a string
  - .signatures.chrf is a string
  - .signatures.ter is a string
  - .systems is a list
  - .systems[].bleu.ci is a number
  - .systems[].bleu.mean is a number
  - .systems[].bleu.p_value is a number
  - .systems[].bleu.score is a number
  - .systems[].bleu.significant is a boolean
  - .systems[].by_route.ROUTE.bleu is a number
  - .systems[].by_route.ROUTE.chrf is a number
  - .systems[].by_route.ROUTE.exact is a number
  - .systems[].by_route.ROUTE.lines is a number
  - .systems[].by_route.ROUTE.same_words is a number
  - .systems[].by_route.ROUTE.ter is a number
  - .systems[].chrf.ci is a number
  - .systems[].chrf.mean is a number
  - .systems[].chrf.p_value is a number
  - .systems[].chrf.score is a number
  - .systems[].chrf.significant is a boolean
  - .systems[].exact is a number
  - .systems[].name is a string
  - .systems[].numbers.kept is a number
  - .systems[].numbers.missing is a list
  - .systems[].numbers.missing[].line is a number
  - .systems[].numbers.missing[].text is a string
  - .systems[].numbers.total is a number
  - .systems[].ter.ci is a number
  - .systems[].ter.mean is a number
  - .systems[].ter.p_value is a number
  - .systems[].ter.score is a number
  - .systems[].ter.significant is a boolean
  - .systems[].terms.kept is a number
  - .systems[].terms.missing is a list
  - .systems[].terms.missing[].line is a number
  - .systems[].terms.missing[].text is a string
  - .systems[].terms.total is a number
  - .systems[].unread.bleu is a number
  - .systems[].unread.chrf is a number
  - .systems[].unread.exact is a number
  - .systems[].unread.lines is a number
  - .systems[].unread.same_words is a number
  - .systems[].unread.ter is a number
  - .systems[].unread.worst is a list
  - .systems[].unread.worst[].chrf is a number
  - .systems[].unread.worst[].line is a number
  - .systems[].unread.worst[].references is a list
  - .systems[].unread.worst[].references[] is a string
  - .systems[].unread.worst[].source is a string
  - .systems[].unread.worst[].translation is a string
  - .systems[].worst is a list
  - .systems[].worst[].chrf is a number
  - .systems[].worst[].line is a number
  - .systems[].worst[].references is a list
  - .systems[].worst[].references[] is a string
  - .systems[].worst[].source is a string
  - .systems[].worst[].translation is a string
  - .ter is a number
  - .unknown is a list
  - .unknown[].count is a number
  - .unknown[].text is a string
  mt domain coverage --json:
  - .failures is a list
  - .failures[].expected is a list
  - .failures[].expected[] is a string
  - .failures[].lines is a list
  - .failures[].lines[] is a number
  - .failures[].read is a string
  - .failures[].rest is a string
  - .failures[].route is a string
  - .failures[].sentence is a string
  - .routes.ROUTE.segments is a number
  - .routes.ROUTE.share is a number
  - .source is a string
  - .statistics.complete_sentence_length is a number
  - .statistics.complete_sentences is a number
  - .statistics.different_words is a number
  - .statistics.incomplete_sentence_length is a number
  - .statistics.samples is a number
  - .statistics.sentence_length is a number
  - .statistics.sentences is a number
  - .statistics.sentences_per_sample is a number
  - .statistics.words is a number
  - .statistics.words_per_sample is a number
  - .target is a string
  - .unknown_phrases is a list
  - .unknown_phrases[].count is a number
  - .unknown_phrases[].text is a string
  - .unknown_words is a list
  - .unknown_words[].count is a number
  - .unknown_words[].text is a string

http:
  POST /translate:
  - status 200
  - type application/json
  - header X-Needs-Review 1
  - .translatedText is a string
  POST /translate with source=auto and alternatives:
  - status 200
  - type application/json
  - header X-Needs-Review 1
  - .alternatives is a list
  - .alternatives[] is a string
  - .detectedLanguage.confidence is a number
  - .detectedLanguage.language is a string
  - .translatedText is a string
  POST /translate with a list:
  - status 200
  - type application/json
  - header X-Needs-Review 1
  - .alternatives is a list
  - .alternatives[] is a list
  - .alternatives[][] is a string
  - .detectedLanguage is a list
  - .detectedLanguage[].confidence is a number
  - .detectedLanguage[].language is a string
  - .translatedText is a list
  - .translatedText[] is a string
  POST /translate with format and domain:
  - status 200
  - type application/json
  - header X-Needs-Review 0
  - .translatedText is a string
  POST /translate with an unknown domain:
  - status 400
  - type application/json
  - .error is a string
  POST /translate with no key:
  - status 400
  - type application/json
  - .error is a string
  POST /translate with a wrong key:
  - status 403
  - type application/json
  - .error is a string
  POST /explain:
  - status 200
  - type application/json
  - .domain is a string
  - .lines is a list
  - .lines[] is a list
  - .lines[][].explanation is a string
  - .lines[][].needsReview is a boolean
  - .lines[][].route is a string
  - .lines[][].source is a string
  - .lines[][].text is a string
  - .lines[][].unknown is a list
  - .lines[][].unknown[] is a string
  - .lines[][].warnings is a list
  - .source is a string
  POST /detect:
  - status 200
  - type application/json
  - . is a list
  - '[].confidence is a number'
  - '[].language is a string'
  POST /translate as a form:
  - status 200
  - type application/json
  - header X-Needs-Review 1
  - .translatedText is a string
  POST /translate as a query string:
  - status 200
  - type application/json
  - header X-Needs-Review 1
  - .translatedText is a string
  GET /languages:
  - status 200
  - type application/json
  - . is a list
  - '[].code is a string'
  - '[].name is a string'
  - '[].targets is a list'
  - '[].targets[] is a string'
  - offers en to en
  - offers en to zh-Hans
  - offers en to zh-Hant
  - offers en to yue
  - offers en to es
  - offers en to de
  - offers zh-Hans to en
  - offers zh-Hans to zh-Hans
  - offers zh-Hans to es
  - offers zh-Hans to de
  - offers zh-Hant to en
  - offers zh-Hant to zh-Hant
  - offers zh-Hant to es
  - offers zh-Hant to de
  - offers yue to en
  - offers yue to yue
  - offers es to en
  - offers es to zh-Hans
  - offers es to zh-Hant
  - offers es to es
  - offers es to de
  - offers de to en
  - offers de to zh-Hans
  - offers de to zh-Hant
  - offers de to es
  - offers de to de
  POST /languages:
  - status 200
  - type application/json
  - . is a list
  - '[].code is a string'
  - '[].name is a string'
  - '[].targets is a list'
  - '[].targets[] is a string'
  GET /frontend/settings:
  - status 200
  - type application/json
  - .apiKeys is a boolean
  - .charLimit is a number
  - .domains is a list
  - .domains[].description is a string
  - .domains[].name is a string
  - .domains[].sources is a list
  - .domains[].sources[] is a string
  - .domains[].targets is a list
  - .domains[].targets[] is a string
  - .filesTranslation is a boolean
  - .frontendTimeout is a number
  - .keyRequired is a boolean
  - .language.source.code is a string
  - .language.source.name is a string
  - .language.target.code is a string
  - .language.target.name is a string
  - .suggestions is a boolean
  - .supportedFilesFormat is a list
  GET /health:
  - status 200
  - type application/json
  - .status is a string
  HEAD /health:
  - status 200
  - type application/json
  GET /:
  - status 200
  - type text/html
  GET /page.js:
  - status 200
  - type text/javascript
  GET /page.css:
  - status 200
  - type text/css
  GET /icon.svg:
  - status 200
  - type image/svg+xml
  GET /explanation.css:
  - status 200
  - type text/css
  GET /no-such-address:
  - status 404
  - type application/json
  - .error is a string
  GET /translate:
  - status 405
  - type application/json
  - .error is a string

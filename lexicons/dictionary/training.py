"""Choosing one translation for each attested word, and writing the tables."""

from collections import defaultdict
from pathlib import Path

from lexicons.dictionary import chinese, english, tables
from lexicons.dictionary.association import associations
from lexicons.dictionary.counting import PairCounter
from lexicons.dictionary.evidence import EVERYDAY, Evidence
from lexicons.dictionary.negation import Negation

_CREDIT = "Candidates from CC-CEDICT (CC BY-SA 4.0), chosen by train_dictionary from parallel text; do not edit."
_BASE_SHARE = 0.5  # how much the other forms of a word count towards the translation of one form
_PHRASE_RATE = 0.3  # a phrase hides its words from longest match, so this share of its uses must bear it out
_WORD_RATE = 0.005  # the same for a single word; low, because law and software text swamp its everyday uses
_FALSE_RATE = 0.15  # a disputed string whose glosses are borne out less often than this is not a word
_FALSE_USES = 3
_LOOSE_RATE = 0.04  # the same for two characters that are each a function word
_LOOSE_USES = 8


def train(parallel: Path, output: Path) -> None:
    """Write the trained tables to `output`, from the corpora in `parallel` that `corpora.tsv` gives a weight."""
    weights = tables.read_written(tables.DATA / "corpora.tsv", "file", "weight")
    corpora = {path: float(weight) for name, weight in weights.items() if (path := parallel / name).is_file()}
    if not corpora:
        raise FileNotFoundError(f"no corpus in {parallel}; expected some of: {', '.join(weights)}")
    counter, evidence = PairCounter(), Evidence()
    for path, weight in corpora.items():
        evidence.add(counter.count(path), weight)
    false_words = _false_words(evidence, counter.candidates)
    chinese_pairs = [
        pair for pair in _chinese_pairs(evidence, counter.candidates).items() if pair[0] not in false_words
    ]
    english_pairs = _english_pairs(evidence)
    english_pairs |= _associated_pairs(counter, corpora, english_pairs)
    output.mkdir(parents=True, exist_ok=True)
    tables.write_rows(output / tables.ENGLISH_PAIRS, _CREDIT, english_pairs.items())
    tables.write_rows(output / tables.CHINESE_PAIRS, _CREDIT, chinese_pairs)
    tables.write_rows(output / tables.FALSE_WORDS, _CREDIT, ([word] for word in false_words))


def _best(scores: dict[str, float]) -> str:
    return max(sorted(scores), key=scores.__getitem__)


def _english_pairs(evidence: Evidence) -> dict[str, str]:
    function_words = tables.read_written(english.FUNCTION_WORDS, "word", "translation")
    negation = Negation()
    pairs: dict[str, str] = {}
    for form, attested in evidence.by_form.items():
        words = form.split()
        # Function words are settled; as parts of a phrase they stay only after a word of content ("give up").
        if words[0] in function_words or function_words.get(words[-1]) == "" or any(map(str.isdigit, form)):
            continue
        bases = dict(english.phrase_bases(form))
        # A comparative is built from its base, or it would lose its degree.
        if len(form) == 1 or any(template != "{}" for template in bases.values()):
            continue
        least = evidence.total.forms[form] * (_PHRASE_RATE if len(words) > 1 else _WORD_RATE)
        scores = {
            word: score + _BASE_SHARE * max(evidence.gloss_score(base, word) for base in (form, *bases))
            for word, score in attested.items()
            if score and evidence.total.form_pairs[form, word] >= least and not negation.lost_in_chinese(form, word)
        }
        if scores:
            pairs[form] = _best(scores)
    # A base that was seen only inflected still needs an entry, for the forms that were not seen.
    for gloss, attested in evidence.by_gloss.items():
        if (
            gloss.isalpha()
            and gloss not in evidence.total.forms
            and gloss not in function_words
            and any(attested.values())
        ):
            pairs[gloss] = _best(attested)
    return pairs


def _associated_pairs(counter: PairCounter, corpora: dict[Path, float], known: dict[str, str]) -> dict[str, str]:
    dictionary, negation = english.EnglishDictionary(known), Negation()
    settled = known.keys() | tables.read_written(english.FUNCTION_WORDS, "word", "translation").keys()
    scores: defaultdict[str, defaultdict[str, float]] = defaultdict(lambda: defaultdict(float))
    for path, weight in corpora.items():
        if weight >= EVERYDAY:
            for form, word, strength in associations(counter.sentences(path), settled):
                if dictionary.by_base(form) is None and not negation.lost_in_chinese(form, word):
                    scores[form][word] += weight * strength
    return {form: _best(words) for form, words in scores.items()}


def _chinese_pairs(evidence: Evidence, candidates: dict[str, dict[str, str]]) -> dict[str, str]:
    function_words = tables.read_written(chinese.FUNCTION_WORDS, "word", "translation")
    negation = Negation()
    pairs = {}
    for word, uses in evidence.total.words.items():
        scores = {
            spelling: score
            for gloss, spelling in candidates.get(word, {}).items()
            if (score := evidence.gloss_score(gloss, word))
            and evidence.total.gloss_pairs[gloss, word] >= _WORD_RATE * uses
            and not negation.lost_in_english(word, spelling)
        }
        if scores and word not in function_words:
            # Candidates are in the order of the senses, so a tie goes to the earlier sense.
            pairs[word] = max(scores, key=scores.__getitem__)
    return pairs


def _false_words(evidence: Evidence, candidates: dict[str, dict[str, str]]) -> set[str]:
    """Find headwords that longest match mostly cuts out of two other words, as 在下 from 在下雨."""
    total, function_words = evidence.everyday, tables.read_written(chinese.FUNCTION_WORDS, "word", "translation")
    false_words = set()
    for word, uses in total.words.items():
        if len(word) == 1 or word in function_words:
            continue
        rate = sum(total.gloss_pairs[gloss, word] for gloss in candidates[word]) / uses
        disputed = uses >= _FALSE_USES and 2 * total.disputed[word] > uses
        # Such as 我去, which is "I go" far more often than the oath that CC-CEDICT lists.
        loose = uses >= _LOOSE_USES and len(word) == 2 and all(character in function_words for character in word)
        if (disputed and rate < _FALSE_RATE) or (loose and rate < _LOOSE_RATE):
            false_words.add(word)
    return false_words

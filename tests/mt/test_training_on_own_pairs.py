from concurrent.futures import ThreadPoolExecutor
from itertools import product

import numpy as np

import mt
from generation.lexical.tables import EVIDENCE
from generation.lexical.tuning import Candidate, tune
from transfer.training import corpora

PEOPLE = {"pilot": "引水员", "captain": "船长", "cook": "厨师", "sailor": "水手", "doctor": "医生"}
VERBS = {"checks": "查验", "cleans": "清洗", "repairs": "修理", "paints": "油漆"}
THINGS = {"boat": "小艇", "door": "舱门", "engine": "轮机", "window": "舷窗"}
PLACES = {"harbour": "港口", "city": "城市"}


def test_a_model_learns_the_words_and_order_of_the_pairs(cli, tmp_path, monkeypatch):
    for written in ("written_sentences", "written_entries", "written_collocations"):
        monkeypatch.setattr(corpora, written, tuple)
    monkeypatch.setattr("mt.training.transfer.ProcessPoolExecutor", ThreadPoolExecutor)
    unseen, *pairs = [
        (f"The {who} {does} the {what} in the {where}.", f"{PEOPLE[who]}在{PLACES[where]}{VERBS[does]}{THINGS[what]}。")
        for who, does, what, where in product(PEOPLE, VERBS, THINGS, PLACES)
    ]
    (path := tmp_path / "pairs.tsv").write_text("".join(f"{one}\t{other}\n" for one, other in pairs), encoding="utf-8")
    assert cli("train", "transfer", "--pairs", path, "-o", tmp_path / "models").status == 0
    for source, target, (text, translation) in (("en", "zh", unseen), ("zh", "en", unseen[::-1])):
        result = mt.Translator(source=source, target=target, models=tmp_path / "models").translate(text)
        assert result.translation == translation


def test_own_pairs_never_replace_the_shipped_models(cli, tmp_path):
    outcome = cli("train", "transfer", "--pairs", tmp_path / "pairs.tsv")
    assert outcome.status == 2
    assert "-o" in outcome.err


def test_tuning_finds_weights_that_prefer_the_better_translations():
    good, bad = np.eye(len(EVIDENCE), dtype=np.float32)[:2]
    candidates = [Candidate(good, [4, 4, 4, 3, 2, 1, 4, 3, 2, 1]), Candidate(bad, [4, 4, 2, 1, 1, 1, 4, 3, 2, 1])]

    def translate(weights):
        return [min(candidates, key=lambda candidate: candidate.evidence @ weights)]

    assert translate(tune(translate, [0], 0.1 * good, lambda: None)) == [candidates[0]]

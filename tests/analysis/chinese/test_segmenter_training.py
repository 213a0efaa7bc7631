import pytest

from analysis.chinese.segmentation import counting, training
from analysis.chinese.segmenter import FILE, Segmenter
from analysis.trained.conllu import read_conllu
from lexicons.errors import InputError

SENTENCES = ["我們 喜歡 貓", "貓 喜歡 牛奶", "他們 喝 牛奶", "我們 喝 茶"] * 5


def tree(sentence):
    rows = (f"{i}\t{form}\t_\tNOUN\t_\t_\t0\t_\t_\tSpaceAfter=No" for i, form in enumerate(sentence.split(), start=1))
    return next(read_conllu(rows))


def test_training_learns_and_repeats(tmp_path, monkeypatch):
    monkeypatch.setattr(counting, "_jieba_entries", lambda: [("牛奶", 50, 1), ("咖啡", 50, 1)])
    monkeypatch.setattr(counting.Cedict, "entries", lambda self: [])
    for name in "ab":
        text = counting.count_text("他們每天早上都喝牛奶。\n")
        training.learn_segmenter([tree(sentence) for sentence in SENTENCES], text).save(tmp_path / name / FILE)
    assert len(text.keys) == 1, "a listed word that the text lacks stays out of the table"
    assert (tmp_path / "a" / FILE).read_bytes() == (tmp_path / "b" / FILE).read_bytes()
    assert [word.form for word in Segmenter.load(tmp_path / "a").words("他們喜歡茶")] == ["他們", "喜歡", "茶"]


def test_missing_data_is_reported(tmp_path):
    with pytest.raises(InputError, match="zh_gsd"):
        training.train_segmenter(tmp_path, tmp_path)

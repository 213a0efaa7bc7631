"""Quality and coverage of the weather domain on the held-out month."""

import json
import tempfile
from pathlib import Path

from measuring import data_folder, print_table, run_mt

TO_CHINESE = ("--from", "en", "--to", "zh-Hant", "--domain", "weather")
TO_ENGLISH = ("--from", "zh-Hant", "--to", "en", "--domain", "weather", "--reverse")


def evaluate(rows: list[str], options: tuple[str, ...]) -> tuple[str, str]:
    """BLEU, and the share of segments that take the route `domain`."""
    with tempfile.TemporaryDirectory() as folder:
        pairs = Path(folder, "pairs.tsv")
        pairs.write_text("\n".join(rows), encoding="utf-8")
        report = json.loads(run_mt("evaluate", pairs, *options, "--json").output)
    return f"{report['bleu']:.1f}", f"{report['routes'].get('domain', 0) / sum(report['routes'].values()):.1%}"


def main() -> None:
    weather = data_folder(__doc__) / "weather"
    rows = (weather / "dev.tsv").read_text(encoding="utf-8").splitlines()
    to_chinese, covered = evaluate(rows, TO_CHINESE)
    situations, _ = evaluate([row for row in rows if row.split("\t")[2] == "situation"], TO_CHINESE)
    to_english, covered_back = evaluate(rows, TO_ENGLISH)
    macau = run_mt("translate", weather / "macau.en.txt", *TO_CHINESE, "--json").records()
    routes = [segment["route"] for line in macau for segment in line["segments"]]

    print_table(
        ["On `dev.tsv`", "mt", "Moses, untuned", "Must", "Aim"],
        [
            ["English to Chinese, BLEU", to_chinese, 79.1, 84, 90],
            ["the same, `situation` rows", situations, 75.7, 81, 88],
            ["Chinese to English, BLEU", to_english, 71.7, 78, 85],
            ["Segments with route `domain`", covered, "", "90%", "98%"],
            ["The same, Chinese to English", covered_back, "", "", ""],
            ["The same, on `macau.en.txt`", f"{routes.count('domain') / len(routes):.1%}", "", "97%", ""],
        ],
    )


if __name__ == "__main__":
    main()

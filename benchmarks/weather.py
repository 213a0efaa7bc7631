"""Quality and coverage of the weather domain on text that its rules were not written from."""

import gzip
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


def english_lines(path: Path) -> list[str]:
    content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    return [line.split("\t")[0] for line in content.decode().splitlines()]


def last_fifth(lines: list[str]) -> list[str]:
    return lines[len(lines) * 4 // 5 :]


def coverage(lines: list[str]) -> list[object]:
    """How many sentences there are, the share on the route `domain`, and the share that needs no review."""
    records = run_mt("translate", *TO_CHINESE, "--json", text="\n".join(lines)).records()
    segments = [segment for record in records for segment in record["segments"]]
    in_domain = [segment for segment in segments if segment["route"] == "domain"]
    publishable = [segment for segment in in_domain if not segment["warnings"]]
    return [f"{len(segments):,}", f"{len(in_domain) / len(segments):.1%}", f"{len(publishable) / len(segments):.1%}"]


def main() -> None:
    data = data_folder(__doc__)
    rows = (data / "weather/dev.tsv").read_text(encoding="utf-8").splitlines()
    to_chinese, covered = evaluate(rows, TO_CHINESE)
    situations, _ = evaluate([row for row in rows if row.split("\t")[2] == "situation"], TO_CHINESE)
    to_english, covered_back = evaluate(rows, TO_ENGLISH)
    print_table(
        ["Hong Kong, `dev.tsv`", "mt", "Moses, untuned"],
        [
            ["English to Chinese, BLEU", to_chinese, 79.1],
            ["the same, `situation` rows", situations, 75.7],
            ["Chinese to English, BLEU", to_english, 71.7],
            ["Segments with route `domain`", covered, ""],
            ["The same, Chinese to English", covered_back, ""],
        ],
    )
    print()
    texts = {
        "United States, last fifth": last_fifth(english_lines(data / "weather/nws.en.txt.gz")),
        "Canada, last fifth of spring 2016": last_fifth(english_lines(data / "canada/train.tsv.gz")),
        "Canada, winter 2018": english_lines(data / "canada/dev.tsv"),
        "Sea areas, last fifth": last_fifth(english_lines(data / "weather/shipping.en.txt.gz")),
        "Macau": english_lines(data / "weather/macau.en.txt"),
    }
    print_table(
        ["From English", "Sentences", "Route `domain`", "No review"],
        [[name, *coverage(lines)] for name, lines in texts.items()],
    )


if __name__ == "__main__":
    main()

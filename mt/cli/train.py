"""`mt train`"""

from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import InputError, UsageError
from lexicons.languages import find_language
from lexicons.languages.detection import detect_among
from mt.cli.common import Encoding, Target, complain
from mt.files.reading import read_lines
from mt.files.writing import replacing
from mt.recipes.recipe import find_recipe

app = typer.Typer(help="Rebuild a model.", no_args_is_help=True, rich_markup_mode=None)

Data = Annotated[Path, typer.Option(metavar="DIR", exists=True, file_okay=False, help="The folder of corpora.")]
Analysed = Annotated[str, typer.Option("--lang", metavar="LANG", help="en or zh.")]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="DIR", help="Replaces the shipped one if left out.")
]


@app.command()
def domain(
    name: Annotated[str, typer.Argument(metavar="NAME|DIR")],
    pairs: Annotated[Path, typer.Argument(metavar="PAIRS.tsv", help="Source, tab, reference.")],
    source: Annotated[str, typer.Option("--from", metavar="LANG", help="The language of column 1.")],
    target: Target,
    text: Annotated[list[Path] | None, typer.Option(metavar="FILE", help="More text in either language.")] = None,
    encoding: Encoding = None,
) -> None:
    """Count a domain's wordings and n-grams, for both directions, into its models folder."""
    from mt.files.bilingual import read_pairs
    from sublanguages.format.catalogue import find_domain
    from sublanguages.format.loading import load_domain
    from sublanguages.format.models import model_files
    from sublanguages.format.vocabulary import vocabularies
    from sublanguages.learning.training import train_domain

    first, second = find_language(source), find_language(target)
    find_recipe(first, second)
    folder = find_domain(name)
    loaded, rows = load_domain(folder), read_pairs(pairs, first, second, encoding, ordered=True, warn=complain)
    if not loaded.rules:
        raise UsageError(f"the domain '{loaded.manifest.name}' has no rules to count; see 'mt train transfer --pairs'")
    for language in (first, second):
        if not loaded.manifest.reads(language):
            raise UsageError(f"the domain '{loaded.manifest.name}' has no {language.code}")
    first, second = loaded.manifest.variety(first), loaded.manifest.variety(second)
    known = vocabularies(folder)
    if detect_among("\n".join(row[0] for row in rows), known).family != first.family:
        raise InputError(f"{pairs}: column 1 does not seem to be {first.name}; --from names its language")
    texts = [read_lines(path, encoding) for path in text or []]
    for one, other, examples in ((first, second, rows), (second, first, [(b, a) for a, b in rows])):
        more = [
            line for lines in texts if detect_among("\n".join(lines), known).family == other.family for line in lines
        ]
        models = train_domain(loaded, one, other, examples, more)
        for path, content in model_files(folder, one.family, other.family, models).items():
            with replacing(path) as file:
                file.write(content.encode())
            print(path)


@app.command()
def dictionary(data: Data) -> None:
    """Rank the general dictionary's translations by the parallel corpora."""
    from lexicons.dictionary import train_dictionary

    train_dictionary(data)


@app.command()
def segmenter(data: Data, output: Output = None) -> None:
    """Train the Chinese word segmenter."""
    from analysis.chinese.segmentation.training import train_segmenter

    train_segmenter(data, output)


@app.command()
def tagger(language: Analysed, data: Data, output: Output = None) -> None:
    """Train a part-of-speech tagger."""
    from analysis.trained.tagging.training import train_tagger

    train_tagger(find_language(language).family, data, output)


@app.command()
def morphology(data: Data, output: Output = None) -> None:
    """Train English lemmas and features."""
    from analysis.english.morphology_training import train_morphology

    train_morphology(data, output)


@app.command()
def parser(language: Analysed, data: Data, output: Output = None) -> None:
    """Train a dependency parser."""
    from analysis.trained.dependency.training import train_parser

    train_parser(find_language(language).family, data, output)


@app.command()
def roles(language: Analysed, data: Data, output: Output = None) -> None:
    """Train a case-role labeller."""
    from analysis.trained.roles.training import train_roles

    train_roles(find_language(language).family, data, output)


@app.command()
def grids(data: Data, output: Output = None) -> None:
    """Learn the theta grids of Chinese verbs."""
    from analysis.reanalysers.theta_grids.training import train_grids

    train_grids(data, output)


@app.command()
def countability(data: Data) -> None:
    """Learn the classes of English words, and which nouns are counted."""
    from generation.english.training import train

    train(data)


@app.command()
def transfer(
    data: Annotated[Path | None, typer.Option(metavar="DIR", exists=True, file_okay=False, help="The corpora.")] = None,
    pairs: Annotated[list[Path] | None, typer.Option(metavar="FILE", help="Your own sentence pairs.")] = None,
    output: Output = None,
    jobs: Annotated[int, typer.Option(metavar="N", min=1, max=256, help="Processes to train with.")] = 2,
) -> None:
    """Train the models that translate open text, in both directions."""
    if pairs and not output:
        raise UsageError("name a folder for your models with -o, and translate with --models DIR")
    from mt.training.transfer import train_transfer

    print(*train_transfer(data, pairs or [], output, jobs), sep="\n")

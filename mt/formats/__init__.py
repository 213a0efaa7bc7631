"""File formats. Each is imported only when a file needs it."""

from collections.abc import Callable
from importlib import import_module
from typing import BinaryIO

from mt.formats.document import BilingualDocument, Document, Options

Format = Callable[[BinaryIO, Options], Document | BilingualDocument]

_FORMATS = {
    "text.PlainText": (".txt", ".text"),
    "markdown.page.Markdown": (".md", ".markdown"),
    "markdown.page.Mdx": (".mdx",),
    "html.page.Html": (".html", ".htm", ".xhtml"),
    "subtitles.SubRip": (".srt",),
    "subtitles.WebVtt": (".vtt",),
    "subtitles.SubStation": (".ass", ".ssa"),
    "po.Catalogue": (".po", ".pot"),
    "xliff.Xliff": (".xlf", ".xliff", ".sdlxliff", ".mxliff"),
    "xml.kinds.open_xml": (".xml", ".rss", ".atom", ".rdf", ".cap"),
    "docx.package.Docx": (".docx", ".docm", ".dotx", ".dotm"),
    "xlsx.workbook.Xlsx": (".xlsx", ".xlsm", ".xltx", ".xltm"),
    "pptx.Pptx": (".pptx", ".pptm", ".potx", ".potm", ".ppsx", ".ppsm"),
    "odt.document.Odt": (".odt", ".ott"),
    "table.Csv": (".csv",),
    "table.Tsv": (".tsv",),
    "json.Json": (".json",),
    "yaml.Yaml": (".yaml", ".yml"),
    "properties.Properties": (".properties",),
}
SUFFIXES = {suffix: name for name, suffixes in _FORMATS.items() for suffix in suffixes}


def format_of(suffix: str) -> Format:
    """The format for a file name's ending. Any unknown ending is plain text."""
    module, _, name = SUFFIXES.get(suffix.lower(), SUFFIXES[".txt"]).rpartition(".")
    found: Format = getattr(import_module(f"{__name__}.{module}"), name)
    return found

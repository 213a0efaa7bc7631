"""Alerts in the Common Alerting Protocol. The translation is a further `info` block, in its own language."""

from copy import deepcopy

from lxml.etree import _Element as Element

from mt.files.bilingual.request import language_of_tag
from mt.formats.document import Options
from mt.formats.xml.slots import XmlDocument
from mt.formats.xml.tree import Tree, add_after, add_before, name_of, namespace_of, place_of

FOR_READERS = (
    *("event", "audience", "senderName", "headline", "description", "instruction", "contact"),
    *("resourceDesc", "areaDesc"),
)
"""The other elements hold codes."""
_DEFAULT_LANGUAGE = "en-US"
_WORDS_IN_A_SENTENCE = 4


def is_alert(element: Element) -> bool:
    namespace = namespace_of(element)
    return name_of(element) == "alert" and (":emergency:cap:" in namespace or "/cap/1.0" in namespace)


def holds_sentence(element: Element) -> bool:
    """Rather than a code, a name or a date."""
    words = (word.rstrip(".,;:!?") for word in (element.text or "").split())
    return sum(map(str.isalpha, words)) >= _WORDS_IN_A_SENTENCE


class Alerts(XmlDocument):
    """One alert, or an envelope of them."""

    def __init__(self, tree: Tree, options: Options) -> None:
        super().__init__(tree, options)
        for alert in list(filter(is_alert, tree.root.iter())):
            self._add_alert(alert)

    def _add_alert(self, alert: Element) -> None:
        infos = alert.findall(f"{namespace_of(alert)}info")
        others = [info for info in infos if not self._options.is_target(_language(info))]
        sources = self._in_source_language(others)
        if len(others) < len(infos) or (others and not sources):
            if len(infos) - len(others) < max(len(sources), 1):
                cause = "only some <info> blocks are in the target language" if sources else "no <info> is in --from"
                self.skipped.append(f"{place_of(alert)}: {cause}")
            return
        for info in sources:
            infos.append(deepcopy(info))
            add_after(infos[-2], infos[-1])
            self._add_info(infos[-1], info)
        for note in filter(holds_sentence, alert.iterfind("{*}note")):
            self.skipped.append(f"{place_of(note)}: the alert's note, which serves all its languages")
        if sources and any(name_of(child) == "Signature" for child in alert):
            self.doubts.append(f"{place_of(alert)}: the alert is signed, and has to be signed again")

    def _in_source_language(self, infos: list[Element]) -> list[Element]:
        """That of `--from`, or else of the first block in another language, English and Chinese first."""
        languages = {_language(info): language_of_tag(_language(info)) for info in infos}
        source = self._options.source
        usable = [tag for tag, each in languages.items() if not source or (each and each.family == source.family)]
        usable.sort(key=lambda tag: (tag.startswith(self._options.target.family), not tag.startswith(("en", "zh"))))
        return [info for info in infos if _language(info) in usable[:1]]

    def _add_info(self, info: Element, original: Element) -> None:
        tag = f"{namespace_of(info)}language"
        language = info.find(tag)
        if language is None:
            language = info.makeelement(tag)
            if len(info):
                add_before(info[0], language)
        language.text = self._options.locale_tag
        for element in list(info.iter()):
            if name_of(element) in (*FOR_READERS, *self._options.fields):
                self._add_content(element)
        for value in original.iterfind("{*}parameter/{*}value") if "value" not in self._options.fields else ():
            if holds_sentence(value):
                self.skipped.append(f"{place_of(value)}: the value of a parameter; add --fields value to translate it")


def _language(info: Element) -> str:
    return (info.findtext(f"{namespace_of(info)}language") or "").strip().lower() or _DEFAULT_LANGUAGE

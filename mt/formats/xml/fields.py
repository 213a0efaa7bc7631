"""XML of any kind, by the names in `--fields`."""

from lxml.etree import _Element as Element

from mt.formats.document import Options
from mt.formats.fields import Fields, NothingChosenError, fields_error, has_letters
from mt.formats.xml.slots import AttributeSlot, XmlDocument, is_kept
from mt.formats.xml.tree import XML, Tree, name_of


class AnyXml(XmlDocument):
    def __init__(self, tree: Tree, options: Options) -> None:
        super().__init__(tree, options)
        self._fields = Fields(options.fields, spelling=_dotted)
        self._with_text: dict[str, None] = {}
        self._visit(tree.root, (), is_inside=False)
        if not self._fields.found:
            raise NothingChosenError(fields_error(options.fields, "names that hold text", self._with_text))
        self.missing_fields = self._fields.missing
        self._relabel(tree.root)

    def _visit(self, element: Element, parents: tuple[str, ...], is_inside: bool) -> None:
        keys = (*parents, name_of(element))
        is_chosen = self._fields.choose(keys)
        if is_kept(element) and not is_chosen:
            return
        for attribute, value in element.items():
            name = "@" + str(attribute).rpartition("}")[2]
            if self._fields.choose((*keys, name), by_star=False):
                self._slots.append(AttributeSlot(element, str(attribute)))
            elif " " in value and has_letters(str(value)) and name != "@schemaLocation":
                self._with_text[name] = None
        if has_letters(element.text or ""):
            self._with_text[keys[-1]] = None
        if is_chosen and not is_inside:
            if element.getparent() is not None and self._options.is_target(element.get(f"{XML}lang", "")):
                return  # A twin that is in the target language already.
            self._add_content(element)
        for child in element:
            if name_of(child):
                self._visit(child, keys, is_inside or is_chosen)


def _dotted(field: str) -> str:
    """`item/dc:title` is `item.title`, and `img@alt` is `img.@alt`."""
    steps = filter(None, field.replace("@", "/@").split("/"))
    return ".".join(("@" if step.startswith("@") else "") + step.lstrip("@").rpartition(":")[2] for step in steps)

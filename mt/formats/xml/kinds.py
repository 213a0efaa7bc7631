"""Telling the kind of an XML file by its root, since most kinds share one ending."""

from typing import BinaryIO

from mt.formats.document import BilingualDocument, Document, Options
from mt.formats.xliff import Xliff
from mt.formats.xml.alerts import Alerts, is_alert
from mt.formats.xml.android import AndroidStrings, is_android
from mt.formats.xml.feeds import Feed, is_feed
from mt.formats.xml.fields import AnyXml
from mt.formats.xml.tree import Tree, name_of


def open_xml(file: BinaryIO, options: Options) -> Document | BilingualDocument:
    tree = Tree(file, options)
    if name_of(tree.root) == "xliff":
        return Xliff(tree, options)
    if is_feed(tree.root):
        return Feed(tree, options)
    if any(map(is_alert, tree.root.iter("{*}alert"))):
        return Alerts(tree, options)
    if is_android(tree.root):
        return AndroidStrings(tree, options)
    return AnyXml(tree, options)

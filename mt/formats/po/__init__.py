"""gettext catalogues."""

from mt.formats.po.catalogue import Catalogue

__all__ = ["Catalogue"]

"""Languages as data: their tags, how each is written, and telling them apart."""

from lexicons.languages.tags import Language, all_languages, find_language, varieties

__all__ = ["Language", "all_languages", "find_language", "varieties"]

"""Everything that is written down, rather than learned, about one language's roles."""

from analysis.trained.folders import language_folder
from analysis.trained.roles.clauses import ClauseFinder
from analysis.trained.roles.marking import Marking
from analysis.trained.roles.tables import RoleRules, WordClasses, read_lists


class Knowledge:
    def __init__(self, language: str) -> None:
        folder = language_folder(language)
        self.lists = read_lists(folder / "roles_words.tsv")
        self.verb_classes = WordClasses(folder / "roles_verbs.tsv")
        self.finder = ClauseFinder(self.lists, WordClasses(folder / "roles_classes.tsv"))
        self.inner = RoleRules(folder / "roles_inner.tsv")
        self.outer = RoleRules(folder / "roles_outer.tsv")
        self.marking = Marking(folder / "roles_marking.tsv", self.lists)

"""What loading does with a mistake: a translator stops at the first, and a check reads on."""

from lexicons.errors import DataError


class Mistakes:
    """A context that holds one rule, row or file. If `tolerant`, a mistake is kept and costs only that piece."""

    def __init__(self, tolerant: bool = False) -> None:
        self._tolerant = tolerant
        self.found: list[DataError] = []
        self.classes: dict[str, set[str]] = {}
        """The classes of the rules that were lost, and those that they use, so that no other rule is blamed."""
        self.lost_a_file = False

    def add(self, error: DataError) -> None:
        if not self._tolerant:
            raise error
        self.found.append(error)

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if self._tolerant and isinstance(error, DataError):
            self.found.append(error)
            return True
        return False

from typing import Any


class Rules:
    def __init__(self, bench: Any) -> None: ...
    def listed(self) -> list[Any]:
        return []

    def confirm(self, key: str) -> None: ...
    def undo(self, key: str) -> None: ...

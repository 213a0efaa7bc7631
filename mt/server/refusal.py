"""The one kind of error whose words reach a client."""


class Refusal(Exception):
    """Other errors may name a file of this machine, so they go only to the server's log.

    Where LibreTranslate has a message for the same fault, ours begins with it: clients tell errors apart by the words.
    """

    def __init__(self, message: str, status: int = 400) -> None:
        super().__init__(message, status)
        self.message, self.status = message, status


def quoted(value: object) -> str:
    """A client's value, short enough for a message."""
    text = str(value)
    return text if len(text) <= 40 else text[:40] + "…"

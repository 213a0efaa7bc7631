"""Messages between the server and its own workers: a length, then a pickle."""

import pickle

HEADER = 8


def packed(message: object) -> bytes:
    data = pickle.dumps(message)
    return len(data).to_bytes(HEADER) + data

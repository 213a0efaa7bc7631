import io
import os

from mt.files.pipes import has_arrived


def test_only_a_whole_line_or_the_end_has_arrived():
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as file:
        with os.fdopen(writing, "wb", buffering=0) as writer:
            assert not has_arrived(file, b"\n")
            writer.write(b"Fine")
            assert not has_arrived(file, b"\n")
            assert file.read1() == b"Fine"
            writer.write(b".\nDry")
            assert has_arrived(file, b"\n")
            assert file.read1() == b".\nDry"
        assert has_arrived(file, b"\n")


def test_a_stream_that_cannot_be_asked_is_not_waited_for():
    assert not has_arrived(io.BytesIO(b"Fine.\n"), b"\n")

"""Two hundred model-written sentences with protected spans and glossary terms: fifty frames, each filled four ways."""

import re
from itertools import cycle
from pathlib import Path
from typing import NamedTuple

GLOSSARY = Path(__file__).with_name("terms.tsv")
_FILLINGS = 4
_SPANS = {
    "URL": ["https://example.org/a_b?id=7&x=1", "www.example.com/fares", "http://example.net/~ann/2026/"],
    "MAIL": ["help@example.org", "j.chan+ferry@example.com", "no_reply@mail.example.net"],
    "NAME": ["{0}", "%s", "{{user}}", "${name}", "%(guest)s", "{first_name}", "%1$s"],
    "COUNT": ["%d", "{count}", "{1}", "%2$d", "{{total}}"],
    "FILE": ["report_2026.xlsx", "/etc/ferry/fares.conf", "C:\\Users\\ann\\form.pdf", "~/notes/today.txt"],
    "CODE": ["`ferry --sync`", "`max_seats = 40`", "`GET /v2/piers`"],
    "PHONE": ["+852 2345 6789", "(030) 123 4567", "+44 20 7946 0123"],
}
_FRAMES = """\
Hello NAME, your TERM is ready.
Your TERM expires in COUNT days.
Visit URL to learn more about the TERM.
Write to MAIL if you cannot find the TERM.
Call PHONE and ask about your TERM.
The TERM was saved as FILE.
Run CODE before you open the TERM.
NAME has sent COUNT messages about the TERM.
We could not read FILE, so the TERM was not updated.
Questions about the TERM go to MAIL or PHONE.
The new TERM replaces the old TERM on 1 May.
If NAME asks for a TERM, send the link URL.
COUNT people are waiting for the TERM.
Did NAME receive the TERM?
Please copy FILE to FILE and check the TERM.
The TERM costs 25 euros, and you can pay at URL.
Dear NAME, thank you for asking about the TERM.
Only NAME can change the TERM.
Do not share your TERM with NAME.
The command CODE lists every TERM.
See URL for the TERM and URL for the TERM.
Your TERM has been sent to MAIL.
NAME and NAME both use the same TERM.
There are COUNT errors in FILE.
Sign in at URL, choose the TERM, and enter the code that we sent to PHONE.
The TERM is described in FILE, which NAME wrote last year.
Why was the TERM removed by NAME?
To cancel the TERM, type CODE.
A copy of the TERM is kept in FILE for 30 days.
The TERM (see URL) is free for children.
NAME said: "The TERM is not available today."
Error in FILE: the TERM is missing
Contact: MAIL
Download the TERM from URL
Page COUNT of COUNT
After the storm, the TERM was moved, and visitors were told to call PHONE.
We have received COUNT requests for a TERM since Monday.
You need a TERM and a TERM to enter.
The TERM of NAME was checked at 9:30.
Unless you reply to MAIL, we will close your TERM.
Open FILE and look for the line CODE.
Welcome back, NAME!
The TERM is not ready yet, but NAME will tell you when it is.
Send the TERM, the TERM and a photo to MAIL.
More than COUNT users have tried the TERM at URL.
If the TERM does not load, run CODE and try again.
Our staff at the TERM answer PHONE every day.
NAME moved FILE to the archive.
Is the TERM at URL still valid?
Although the TERM was approved by NAME, it cannot be used until COUNT further documents have been sent to MAIL.
"""


class Notice(NamedTuple):
    text: str
    spans: list[str]
    terms: list[str]
    """What the glossary's terms must become."""


def notices():
    glossary = dict(line.split("\t") for line in GLOSSARY.read_text(encoding="utf-8").splitlines()[1:])
    fillers = {slot: cycle(values) for slot, values in {**_SPANS, "TERM": glossary}.items()}
    found = []
    for frame in _FRAMES.splitlines() * _FILLINGS:
        pieces = re.split(f"({'|'.join(fillers)})", frame)
        pieces[1::2] = used = [next(fillers[slot]) for slot in pieces[1::2]]
        spans = [each for each in used if each not in glossary]
        found.append(Notice("".join(pieces), spans, [glossary[each] for each in used if each in glossary]))
    return found

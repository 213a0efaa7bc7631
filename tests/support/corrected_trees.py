"""Corrected trees that the trained stages get wrong, and a short way to write more."""


def conllu(words):
    """`form/UPOS/head/relation` for each word."""
    rows = (word.split("/") for word in words.split())
    lines = (f"{n}\t{form}\t_\t{tag}\t_\t_\t{head}\t{rel}\t_\t_\n" for n, (form, tag, head, rel) in enumerate(rows, 1))
    return "".join(lines) + "\n"


BOATS = conllu("The/DET/2/det old/NOUN/3/nsubj man/VERB/0/root the/DET/5/det boats/NOUN/3/obj ./PUNCT/3/punct")
STUDENTS = "S(agent:NP(Head:Nab:學生)|deontics:Dbab:會|Head:VC2:修|goal:NP(Head:Nab:船))#。(PERIODCATEGORY)\n"

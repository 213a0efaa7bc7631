"""Reading and compiling each shipped domain once in a process. Hundreds of tests use them, and none changes them."""

from functools import cache

from mt.recipes import assembling
from sublanguages.engine import engine
from sublanguages.format import loading
from sublanguages.format.catalogue import shipped_domains


def share_shipped_domains(patch):
    read_grammar, compile_grammar = loading._read_grammar, engine.CompiledGrammar
    shipped = set(shipped_domains().values())
    read, domains, grammars = {}, [], {}

    def rules_of(folder, columns, mistakes):
        """For a domain that extends a shipped one too. A check, which collects mistakes, reads afresh."""
        if folder not in shipped or mistakes._tolerant:
            return read_grammar(folder, columns, mistakes)
        key = (folder, *columns)
        if key not in read:
            read[key] = read_grammar(folder, columns, mistakes)
        return list(read[key])

    @cache
    def shipped_domain(folder):
        domains.append(loading.load_domain(folder))
        return domains[-1]

    def domain_of(folder):
        return shipped_domain(folder) if folder in shipped else loading.load_domain(folder)

    def grammar_of(rules, goal, direction):
        if not any(rules is domain.rules for domain in domains):
            return compile_grammar(rules, goal, direction)
        key = (id(rules), direction.source, direction.target)
        if key not in grammars:
            grammars[key] = compile_grammar(rules, goal, direction)
        return grammars[key]

    patch.setattr(loading, "_read_grammar", rules_of)
    patch.setattr(assembling, "load_domain", domain_of)
    patch.setattr(engine, "CompiledGrammar", grammar_of)

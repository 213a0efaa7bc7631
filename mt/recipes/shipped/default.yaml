# What every pair starts from. Routes are tried in order, and one that lacks what it needs, such as a domain, is left out.
format: 1
routes: [domain, partial, neural, gloss]
glosser: copy

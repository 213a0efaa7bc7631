"""Parsing by Government-Binding principles: X-bar structure from a language's parameters, then the filters."""

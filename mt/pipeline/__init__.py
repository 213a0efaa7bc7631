"""The way of a paragraph: masks, segments, routes, checks and the placing of markup."""

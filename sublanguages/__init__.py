"""Loading, running, learning and teaching a domain. The shipped ones are in `domains`."""

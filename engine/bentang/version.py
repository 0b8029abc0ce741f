"""The software version, named in every record."""

__version__ = "0.3.1"

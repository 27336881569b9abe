"""Self-contained HTML reports, from the templates beside this file. Every value is escaped."""

from jinja2 import Environment, PackageLoader, StrictUndefined

TEMPLATES = Environment(
    loader=PackageLoader("callcode.training"), autoescape=True, undefined=StrictUndefined, trim_blocks=True
)

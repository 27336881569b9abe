"""The text of a note, which is an HTML fragment or, from many senders, whatever was typed."""

import html
import re

_BLOCKS = (
    "address|article|aside|blockquote|body|br|caption|center|dd|details|div|dl|dt|fieldset|figcaption|figure|"
    "footer|h[1-6]|head|header|hr|html|legend|li|main|nav|ol|p|pre|section|summary|table|tbody|tfoot|thead|"
    "title|tr|ul"
)
_SPACED = "td|th|img"
_INLINE = (
    "a|abbr|b|bdi|bdo|big|cite|code|col|colgroup|del|em|font|i|ins|kbd|label|link|mark|meta|nobr|o:p|q|s|"
    "samp|small|span|strike|strong|sub|sup|time|tt|u|var|wbr"
)
_ATTRIBUTE = r"""[\w:-]++\s*+=\s*+(?:"[^"<]*+"|'[^'<]*+'|[^\s<>]++)|nowrap|hidden|open|reversed|noshade"""
# An HTML parser would drop "<male with a gun>" as a tag, and all that follows "<unk". Only a known name with
# well-formed attributes is one here.
_TAG = re.compile(
    rf"</?(?:(?P<block>{_BLOCKS})|(?P<spaced>{_SPACED})|{_INLINE})(?:\s++(?:{_ATTRIBUTE}))*+\s*+/?>", re.I
)
_HIDDEN = re.compile(
    r"<!--(?:(?!<!--).)*?-->|<(script|style)\b[^<>]*+>(?:(?!<\1).)*?</\1\s*>|<!doctype[^<>]*+>|<\?xml[^<>]*+>",
    re.I | re.DOTALL,
)
# Without its semicolon, "gun&notebook" would hold the entity "&not".
_ENTITY = re.compile(r"&(?:#?\w{1,32};|(?:amp|nbsp|lt|gt|quot)\b)")


def html_text(fragment: str) -> str:
    """A line for each block. Where no tag makes a block, the fragment's own line breaks stand."""
    fragment = _HIDDEN.sub("", fragment)
    blocks = {tag["block"].lower() for tag in _TAG.finditer(fragment) if tag["block"]}
    if blocks and "pre" not in blocks:
        fragment = " ".join(fragment.split())
    text = _TAG.sub(lambda tag: "\n" if tag["block"] else " " if tag["spaced"] else "", fragment)
    text = _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)
    return "\n".join(filter(None, (" ".join(line.split()) for line in text.splitlines())))

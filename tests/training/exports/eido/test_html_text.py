import html

import pytest
from hypothesis import given
from hypothesis import strategies as st

from callcode.training.exports.eido.html_text import html_text


@pytest.mark.parametrize(
    ("fragment", "text"),
    [
        ("<p>not hurt</p><p>gun seen</p>", "not hurt\ngun seen"),
        ("<UL><LI>no<LI>knife</UL>gone<BR/>north<hr>", "no\nknife\ngone\nnorth"),
        ("has a <b>kn</b><span style='a>b' class=x>ife</span>", "has a knife"),
        ("<table><tr><td nowrap>Weapon</td><td>bat</td></tr></table>", "Weapon bat"),
        ("<p>no\n   weapons</p>", "no weapons"),
        ("NO INJ\r\nHAS <b>GUN</b>", "NO INJ\nHAS GUN"),
        ("<pre>NO INJ\nHAS GUN</pre>", "NO INJ\nHAS GUN"),
        ("can&rsquo;t&nbsp;move &lt;5 min &#x26; B&E gun&notebook", "can’t move <5 min & B&E gun&notebook"),
        ("<style>p {}</style><!-- gun --><script>shoot()</script>party", "party"),
        ("left <5 min ago, <a man with a gun> <unk race", "left <5 min ago, <a man with a gun> <unk race"),
        ("<!-- he has a gun", "<!-- he has a gun"),
    ],
)
def test_markup_goes_and_every_typed_word_stays(fragment, text):
    assert html_text(fragment) == text


@given(st.lists(st.text("ab <>&;/p!-\"'", min_size=1).map(str.split).filter(bool).map(" ".join)))
def test_escaped_paragraphs_come_back_as_lines(lines):
    assert html_text("".join(f"<p>{html.escape(line)}</p>" for line in lines)) == "\n".join(lines)
